#include "app/console.h"

#include <fmt/core.h>
#include <semaphore.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <thread>

#include "core/io/files.h"
#include "core/jobs/threads.h"

namespace talweg::app {
namespace {

constexpr int kBarWidth = 30;

bool onTerminal() {
  return isatty(STDERR_FILENO) != 0;
}

/// Stops on the first SIGINT or SIGTERM; a second one ends the process. A handler may post a semaphore and little
/// else, so a thread passes the request on.
std::stop_token interruption() {
  static sem_t signalled;
  static const std::stop_token kToken = [] {
    std::stop_source source;
    sem_init(&signalled, 0, 0);
    std::thread([source]() mutable {
      while (sem_wait(&signalled) != 0) continue;
      source.request_stop();
    }).detach();
    struct sigaction action {};
    action.sa_handler = [](int) { sem_post(&signalled); };
    action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
    for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &action, nullptr);
    return source.get_token();
  }();
  return kToken;
}

}  // namespace

Progress Console::progress() {
  return {[this](std::string_view stage, double done) { show(stage, done); }, interruption()};
}

void Console::note(std::string_view text) {
  clearBar();
  fmt::print(stderr, "{}\n", text);
}

void Console::warn(std::string_view text) {
  note(fmt::format("talweg: warning: {}", text));
}

void Console::endStage() {
  clearBar();
  if (stage_.empty()) return;
  auto entry = std::find_if(seconds_.begin(), seconds_.end(), [this](const auto& one) { return one.first == stage_; });
  if (entry == seconds_.end()) entry = seconds_.emplace(entry, stage_, 0);
  entry->second += std::chrono::duration<double>(Clock::now() - stageStarted_).count();
  stage_.clear();
}

void Console::reportTo(const std::filesystem::path& path) {
  requireWritable(path);
  report_ = path;
}

void Console::finish() {
  endStage();
  if (report_.empty()) return;
  std::string stages;
  for (const auto& [name, seconds] : seconds_)
    stages += fmt::format("{}\n    \"{}\": {:.4f}", stages.empty() ? "" : ",", name, seconds);
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  writeFile(report_, fmt::format("{{\n  \"version\": 1,\n  \"stages\": {{{}\n  }},\n  \"seconds\": {:.4f},\n"
                                 "  \"threads\": {},\n  \"peak_memory_bytes\": {}\n}}\n",
                                 stages, std::chrono::duration<double>(Clock::now() - started_).count(), threadCount(),
                                 usage.ru_maxrss * 1024));
}

void Console::show(std::string_view stage, double done) {
  using namespace std::chrono_literals;
  const Clock::time_point now = Clock::now();
  if (stage != stage_) {
    endStage();
    stage_ = stage;
    stageStarted_ = now;
  } else if (now - drawn_ < (onTerminal() ? 100ms : 10s)) {  // a log gets a line now and then, not a film
    return;
  }
  drawn_ = now;
  done = std::clamp(done, 0.0, 1.0);
  const std::string filled(static_cast<std::size_t>(done * kBarWidth), '#');
  barShown_ = onTerminal();
  fmt::print(stderr, "{:<12} [{:<{}}] {:3.0f}%{}", stage, filled, kBarWidth, 100 * done, barShown_ ? "\r" : "\n");
}

void Console::clearBar() {
  if (barShown_) fmt::print(stderr, "\033[K");
  barShown_ = false;
}

}  // namespace talweg::app
