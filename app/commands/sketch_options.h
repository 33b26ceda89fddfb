#pragma once

#include <CLI/CLI.hpp>
#include <filesystem>
#include <optional>

#include "app/console.h"
#include "core/terrain/generator.h"

namespace talweg::app {

/// Adds `--size N|WxH`.
CLI::Option* addSizeOption(CLI::App& command, std::optional<GridSize>& size, const std::string& description);

/// Adds `--cell METRES`.
CLI::Option* addCellOption(CLI::App& command, std::optional<double>& cell, const std::string& description);

/// Adds `--threads N`, which takes effect as it is parsed.
void addThreadsOption(CLI::App& command);

/// Adds `--report FILE.json`, which is written when the command has succeeded.
void addReportOption(CLI::App& command, Console& console);

/// What every command that takes a SKETCH needs.
struct SketchOptions {
  std::optional<std::string> style;
  std::optional<std::uint64_t> seed;
  std::string backend = "auto";

  /// Adds --style, --seed and --backend.
  void addTo(CLI::App& command);
  /// Opens the sketch and its styles. Says what was guessed, and warns if the land has changed since it was saved.
  std::pair<Project, StyleSet> open(const std::filesystem::path& sketch, Console& console) const;
  NetworkRunner runner() const;
  Terrain generate(const Project& project, const StyleSet& styles, const GridRequest& request, Console& console) const;
  Terrain generate(const std::filesystem::path& sketch, const GridRequest& request, Console& console) const;
};

}  // namespace talweg::app
