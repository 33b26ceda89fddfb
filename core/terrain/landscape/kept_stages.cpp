#include "core/terrain/landscape/kept_stages.h"

#include "core/terrain/generator.h"

namespace talweg {
namespace {

// Each of these takes out what has no say in a stage, so a new member of Project counts until it is listed here.

Project forFeatures(Project project) {
  project.reference.reset();
  project.exportChoices.clear();
  project.styleChecksums.clear();
  project.landscape.cover = {};
  return project;
}

Project forErosion(Project project) {
  project.landscape = {.erosion = project.landscape.erosion};
  for (Hex& hex : project.sketch.hexes) hex.cover = CoverClass::Unknown;
  project.sketch.towns.clear();
  std::erase_if(project.sketch.lines, [](const SketchLine& line) { return line.kind == LineKind::Road; });
  return project;
}

Project forGroundwork(Project project) {
  project.landscape = {};
  return project;
}

}  // namespace

void KeptStages::keepFor(const Project& project, const StyleSet& styles, const std::shared_ptr<const Terrain>& place) {
  if (styles != styles_ || place != place_) dropAll();
  Project now = forFeatures(project);
  if (now != project_) features.reset();
  if (forErosion(now) != forErosion(project_)) eroded.reset();
  if (forGroundwork(forErosion(now)) != forGroundwork(forErosion(project_))) groundwork.reset();
  project_ = std::move(now);
  styles_ = styles;
  place_ = place;
}

void KeptStages::dropAll() {
  groundwork.reset();
  eroded.reset();
  features.reset();
}

StageCache::StageCache() : stages_(std::make_unique<KeptStages>()) {}
StageCache::~StageCache() = default;

}  // namespace talweg
