#include "core/project/region_project.h"

namespace talweg {

Project projectOfRegion(const std::filesystem::path& region) {
  return {.style = "", .landscape = untouchedLandscape(), .region = std::filesystem::absolute(region)};
}

Terrain openRegionOf(const Project& project, const SourceSettings& settings, const Progress& progress,
                     SourceReport* report) {
  std::error_code unreadable;
  if (!std::filesystem::exists(project.region, unreadable) && !unreadable)
    throw FileError(project.region, "the project's region is missing: it has been moved, renamed or deleted");
  return openSource({project.region}, settings, progress, report);
}

}  // namespace talweg
