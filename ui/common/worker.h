#pragma once

#include <QObject>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <stop_token>
#include <thread>
#include <vector>

namespace talweg::ui {

/// Does the newest job that it was given, in the background. Its owner never waits for it, except to end it.
class Worker {
 public:
  /// It must not throw.
  using Job = std::function<void(const std::stop_token&)>;

  /// A `niceness` above zero yields the processor to other work. With one lane, jobs run strictly one after another.
  /// With more, a job need not wait for a stopped one to notice.
  explicit Worker(int niceness = 0, int lanes = 1);
  ~Worker();

  /// Stops the running job, and runs this one as soon as a lane is free.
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
  std::vector<std::jthread> lanes_;
};

}  // namespace talweg::ui
