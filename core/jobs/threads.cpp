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
  const auto attempt = [&](int index) {
    if (failed) return;
    try {
      work(index);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  };
  const int shares = 8 * threadCount();
  if (count == 1) {
    attempt(0);
  } else if (omp_in_parallel() != 0) {
    // As tasks, which threads that have run out of the outer loop's work take over.
#pragma omp taskloop default(shared) num_tasks(shares)
    for (int index = 0; index < count; ++index) attempt(index);
  } else {
#pragma omp parallel for schedule(dynamic, std::max(1, count / shares))
    for (int index = 0; index < count; ++index) attempt(index);
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace talweg
