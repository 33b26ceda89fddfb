#pragma once

#include <QObject>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <stop_token>
#include <thread>

namespace talweg::ui {

/// A thread that does only the newest job it was given. The thread that owns it never waits for it, except to end it.
class Worker {
 public:
  /// It must not throw.
  using Job = std::function<void(const std::stop_token&)>;

  /// A `niceness` above zero yields the processor to the UI thread.
  explicit Worker(int niceness = 0);
  ~Worker();

  /// Stops the running job, and runs this one when that has returned.
  void start(Job job);
  void stop() { start({}); }

  /// From a job: calls `function` on the owner's thread, unless the job has been stopped by then.
  void deliver(const std::stop_token& job, std::function<void()> function);

 private:
  void serve(const std::stop_token& ending);

  QObject receiver_;
  std::mutex mutex_;
  std::condition_variable_any wake_;
  Job waiting_;
  std::stop_source newest_;
  std::jthread thread_;
};

}  // namespace talweg::ui
