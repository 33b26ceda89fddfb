#pragma once

#include <functional>
#include <stop_token>
#include <string_view>

#include "core/io/error.h"

namespace talweg {

/// What long work is given: somewhere to say how far it is, and a way to be stopped.
struct Progress {
  /// Called on the working thread with a stage's name and the share of that stage that is done.
  std::function<void(std::string_view stage, double done)> sink;
  std::stop_token stop;

  void throwIfStopped() const {
    if (stop.stop_requested()) throw Cancelled();
  }

  void report(std::string_view stage, double done) const {
    throwIfStopped();
    if (sink) sink(stage, done);
  }
};

}  // namespace talweg
