#pragma once

#include "core/jobs/threads.h"

namespace talweg {

/// At once, if there is a thread for each. For work that is mostly serial, and shares nothing that it writes.
inline void runTogether(const std::function<void()>& one, const std::function<void()>& other) {
  parallelFor(2, [&](int part) { (part == 0 ? one : other)(); });
}

}  // namespace talweg
