#pragma once

#include <chrono>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/jobs/progress.h"

namespace talweg::app {

/// A command's voice on stderr: progress bars and warnings. It also times each stage, for --report.
class Console {
 public:
  /// Draws a bar for each stage, and stops the work on Ctrl+C so that temporary files are removed.
  Progress progress();
  void note(std::string_view text);
  void warn(std::string_view text);
  /// Where finish() is to write the seconds of each stage and the peak memory, as JSON.
  void reportTo(const std::filesystem::path& path);
  /// Ends the command's last stage, and writes the report if one was asked for.
  void finish();

 private:
  using Clock = std::chrono::steady_clock;

  void show(std::string_view stage, double done);
  void endStage();
  void clearBar();

  Clock::time_point started_ = Clock::now();
  Clock::time_point stageStarted_;
  Clock::time_point drawn_;
  std::filesystem::path report_;
  std::string stage_;
  bool barShown_ = false;
  std::vector<std::pair<std::string, double>> seconds_;
};

}  // namespace talweg::app
