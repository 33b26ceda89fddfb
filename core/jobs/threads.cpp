#include "core/jobs/threads.h"

#include <omp.h>

#include <algorithm>
#include <atomic>
#include <exception>

namespace talweg {

void setThreadCount(int count) {
  omp_set_num_threads(std::max(count, 1));
}

int threadCount() {
  return omp_get_max_threads();
}

void parallelFor(int count, const std::function<void(int)>& work) {
  std::exception_ptr failure;
  std::atomic<bool> failed = false;
#pragma omp parallel for schedule(dynamic, std::max(1, count / (8 * threadCount()))) if (count > 1)
  for (int index = 0; index < count; ++index) {
    if (failed) continue;
    try {
      work(index);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace talweg
