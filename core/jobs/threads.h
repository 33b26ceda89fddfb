#pragma once

#include <functional>

namespace talweg {

/// Sets how many threads the parallel loops started from this thread use. Results never depend on it.
void setThreadCount(int count);
int threadCount();

/// Calls `work(index)` for each index in [0, count), on all threads, from inside another such loop too. The first
/// exception is thrown on.
void parallelFor(int count, const std::function<void(int)>& work);

}  // namespace talweg
