#pragma once

#include <CLI/CLI.hpp>
#include <functional>

#include "app/commands/sketch_options.h"
#include "core/export/land.h"
#include "core/export/settings.h"
#include "core/geo/source.h"

namespace talweg::app {

/// All that `generate` and `export` share, which is all but what they take as their input.
class ExportOptions {
 public:
  void addTo(CLI::App& command, Console& console);

  /// A sketch or a project, which may be that of a region.
  void exportSketch(const std::filesystem::path& sketch, Console& console) const;
  /// A region, or elevation files.
  void exportPlace(const std::vector<std::filesystem::path>& sources, Console& console) const;
  void exportLand(const ExportableLand& land, Console& console) const;

  const ExportSettings& settings() const { return settings_; }
  const SketchOptions& generation() const { return generation_; }
  /// With the landscape that the options ask for.
  Project changed(Project project) const;

 private:
  void addLandscapeOptions(CLI::App& command);
  /// `open` gives the place before the project's landscape.
  void exportPlace(const Project& project, const std::function<Terrain(const SourceSettings&, SourceReport*)>& open,
                   Console& console) const;

  ExportSettings settings_;
  SketchOptions generation_;
  std::vector<std::function<void(Project&)>> changes_;
};

}  // namespace talweg::app
