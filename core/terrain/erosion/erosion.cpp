#include "core/terrain/erosion/erosion.h"

#include "core/raster/field_math.h"
#include "core/terrain/erosion/weathering.h"
#include "core/terrain/ground_window.h"
#include "core/terrain/seeds.h"

namespace talweg {
namespace {

/// In the style's cells.
constexpr double kGullySpacing = 3;
/// Every part of a terrain needs a margin of the stride times the iterations. This many cells is the most.
constexpr double kMostSlideReach = 512;

/// An iteration slides ground by one of the style's cells, so a finer export has the slopes that the preview had.
/// A few iterations barely touch the large forms, and are not worth a wide margin.
ThermalSettings thermalSettingsOf(const LandScene& scene, double cell) {
  const ErosionSettings& settings = scene.project->landscape.erosion;
  const double iterations = std::max(settings.iterations, 1);
  const double longest = std::floor(std::min(std::max(4.0, iterations), kMostSlideReach / iterations));
  return {settings.talusDegrees, settings.iterations, settings.strength, std::min(scene.nativeCell / cell, longest)};
}

GullySettings gullySettingsOf(const LandScene& scene, double cell) {
  // At its own cell a style has all the gullies that its region showed.
  const double fineness = scene.nativeCell / cell;
  return {scene.project->landscape.erosion.gullies * smoothStep(1.2F, 2, static_cast<float>(fineness)),
          kGullySpacing * fineness, seedFor(scene.project->seed, SeedUse::Gullies)};
}

}  // namespace

int erosionReach(const LandScene& scene, double cell) {
  if (!scene.project->landscape.erosion.enabled) return 0;
  return gullyReach(gullySettingsOf(scene, cell)) + thermalReach(thermalSettingsOf(scene, cell));
}

void erode(Terrain& land, const LandScene& scene, const Progress& progress) {
  Field& heights = land.heights;
  if (!scene.project->landscape.erosion.enabled) {
    land.sediment = Field(heights.width(), heights.height());
    return;
  }
  progress.report("erosion", 0);
  land.sediment = weather(heights, land.cell, thermalSettingsOf(scene, land.cell), groundWindowOf(land, scene),
                          gullySettingsOf(scene, land.cell), progress);
}

}  // namespace talweg
