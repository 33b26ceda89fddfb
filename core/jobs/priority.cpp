#include "core/jobs/priority.h"

#include <sys/resource.h>
#include <unistd.h>

namespace talweg {

ThreadTeam::ThreadTeam() {
#pragma omp parallel
#pragma omp critical
  ids_.push_back(gettid());
}

void ThreadTeam::giveWay(int niceness) const {
  const int wanted = getpriority(PRIO_PROCESS, getpid()) + niceness;
  for (const int id : ids_)  // on Linux each thread has a niceness of its own
    if (getpriority(PRIO_PROCESS, id) < wanted) setpriority(PRIO_PROCESS, id, wanted);
}

}  // namespace talweg
