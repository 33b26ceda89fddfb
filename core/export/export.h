#pragma once

#include "core/export/plan.h"

namespace talweg {

/// The last stage that an export reports, and the only one whose length grows with its size.
inline constexpr std::string_view kWritingStage = "writing";

struct ExportReport {
  std::vector<std::filesystem::path> files;
  /// Not those that the plan has already.
  std::vector<std::string> warnings;
  /// What the file at the plan's instructionsPath() says, if there is one.
  std::string instructions;
};

/// Makes the land and writes the plan's files, in one pass of strips. Before any land is made, it throws FileError if
/// they could not be written. The old files are replaced only once all the new ones are complete, so they outlive a
/// failure or a stop. Runs that write other tiles into the same folder may go on meanwhile.
ExportReport runExport(const ExportPlan& plan, const ExportableLand& land, const Progress& progress = {});

}  // namespace talweg
