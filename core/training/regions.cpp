#include "core/training/regions.h"

#include "core/geo/source.h"
#include "core/raster/field_math.h"

namespace talweg {
namespace {

/// Land rounded to whole metres is level here and there by chance, but seldom across 7 x 7 cells.
constexpr int kLevelReach = 3;
constexpr float kLevelTolerance = 0.02F;

bool isLevel(const Field& heights, int x, int y) {
  for (int down = -kLevelReach; down <= kLevelReach; ++down)
    for (int across = -kLevelReach; across <= kLevelReach; ++across)
      if (std::abs(heights.clamped(x + across, y + down) - heights(x, y)) > kLevelTolerance) return false;
  return true;
}

}  // namespace

Mask findLand(const Field& heights, const Mask& water) {
  return tabulate(heights.width(), heights.height(),
                  [&](int x, int y) -> std::uint8_t { return water(x, y) == 0 && !isLevel(heights, x, y) ? 1 : 0; });
}

TrainingData openTrainingData(const std::vector<std::filesystem::path>& sources, std::optional<double> cell,
                              const Progress& progress) {
  TrainingData data;
  for (const std::filesystem::path& source : sources) {
    SourceReport report;
    Terrain terrain = openSource({source}, {cell}, progress, &report);
    cell = data.cell = terrain.cell;
    if (showsLandscape(terrain)) data.landscapes.push_back({source.filename(), terrain});
    Mask land = findLand(terrain.heights,
                         tabulate(terrain.heights.width(), terrain.heights.height(),
                                  [&](int x, int y) { return static_cast<std::uint8_t>(terrain.isWet(x, y)); }));
    data.regions.push_back(
        {source.filename(), std::move(terrain.heights), std::move(report.measured), std::move(land)});
    for (const std::string& credit : terrain.credits)
      if (std::find(data.credits.begin(), data.credits.end(), credit) == data.credits.end())
        data.credits.push_back(credit);
  }
  return data;
}

}  // namespace talweg
