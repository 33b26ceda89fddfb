#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace talweg::test {

struct CommandResult {
  int status = 0;  ///< The exit status, or minus the signal that ended the program.
  std::string output;
  std::string errors;
};

struct CommandLimits {
  std::optional<std::uint64_t> fileBytes;    ///< Writing past this size fails, as it does on a full disk.
  std::optional<std::uint64_t> memoryBytes;  ///< Allocating past this fails.
};

/// Runs a program from PATH, with no shell and no display.
CommandResult runProgram(const std::vector<std::string>& words, const CommandLimits& limits = {});

/// Runs the `talweg` of this build.
CommandResult runTalweg(std::vector<std::string> arguments, const CommandLimits& limits = {});

std::filesystem::path talwegProgram();

}  // namespace talweg::test
