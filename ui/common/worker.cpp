#include "ui/common/worker.h"

#include <unistd.h>

#include <tuple>
#include <utility>

namespace talweg::ui {

Worker::Worker(int niceness, int lanes) {
  while (std::ssize(lanes_) < lanes) {
    lanes_.emplace_back([this, niceness](const std::stop_token& ending) {
      std::ignore = nice(niceness);  // on Linux, of this thread and those that it starts
      serve(ending);
    });
  }
}

Worker::~Worker() {
  stop();
}

void Worker::start(Job job) {
  const std::scoped_lock lock(mutex_);
  newest_.request_stop();
  newest_ = {};
  waiting_ = std::move(job);
  wake_.notify_one();
}

void Worker::deliver(const std::stop_token& job, std::function<void()> function) {
  QMetaObject::invokeMethod(
      &receiver_,
      [job, call = std::move(function)] {
        if (!job.stop_requested()) call();
      },
      Qt::QueuedConnection);
}

void Worker::serve(const std::stop_token& ending) {
  while (true) {
    std::unique_lock lock(mutex_);
    if (!wake_.wait(lock, ending, [this] { return waiting_ != nullptr; })) return;
    const Job job = std::exchange(waiting_, nullptr);
    const std::stop_token token = newest_.get_token();
    lock.unlock();
    std::thread(job, token).join();  // a job may lower its thread's priority, which cannot be raised again
  }
}

}  // namespace talweg::ui
