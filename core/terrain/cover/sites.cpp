#include "core/terrain/cover/sites.h"

#include <bit>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/row_math.h"
#include "core/raster/smoothing.h"

namespace talweg {
namespace {

constexpr int kMostSitePasses = 4;
/// Slopes are given as cells of this size would measure them. Larger cells see the same land as gentler.
constexpr double kSlopeLength = 90;

int surroundingPasses(int passes) {
  return std::min(passes + 2, kMostSitePasses + 1);
}

/// Cells from a site to the ground that sheds stones on it.
int uphillCells(int passes) {
  return std::min(2 << passes, 16);
}

/// To within 0.01, and the same on every processor.
inline float quickLog(float value) {
  const auto bits = std::bit_cast<std::int32_t>(value);
  const float fraction = static_cast<float>(bits & 0x7FFFFF) * 0x1p-23F;
  return 0.693147F * (static_cast<float>((bits >> 23) - 127) + fraction + 0.343F * fraction * (1 - fraction));
}

/// A run of central differences, one-sided at the edge.
struct RunGradient {
  Run east;
  Run south;

  RunGradient(const Field& field, int left, int y) {
    const int up = std::max(y - 1, 0);
    const int down = std::min(y + 1, field.height() - 1);
    Run before;
    loadRun(field, left - 1, y, before);
    loadRun(field, left + 1, y, east);
    for (int x = 0; x < kRunLength; ++x) east[x] = (east[x] - before[x]) / 2;
    if (left == 0) east[0] *= 2;
    if (const int last = field.width() - 1 - left; last < kRunLength) east[last] *= 2;
    loadRun(field, left, up, before);
    loadRun(field, left, down, south);
    const float perRows = down - up == 2 ? 0.5F : 1;
    for (int x = 0; x < kRunLength; ++x) south[x] = (south[x] - before[x]) * perRows;
  }
};

/// Factors from a terrain's own units to a site's.
struct SiteUnits {
  float height;
  float slope;
  float steepness;
  float ridge;
  float catchment;
  float ownCatchment;
};

/// `sites` comes with raw values: the smoothed height in `slope`, and that of the surroundings in `ridge`.
TALWEG_VECTORISED void convertSites(const RunGradient& rise, const RunGradient& fineRise, SiteUnits units,
                                    Sites& sites) {
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x) {
    const float east = rise.east[x] * units.slope;
    const float south = rise.south[x] * units.slope;
    const float slope = std::sqrt(east * east + south * south);
    const float fine = std::sqrt(fineRise.east[x] * fineRise.east[x] + fineRise.south[x] * fineRise.south[x]);
    const float perLength = 1 / std::sqrt(1 + slope * slope);
    const float catchment = std::max(sites.wetness[x] * units.catchment + units.ownCatchment, 1.0F);
    sites.height[x] *= units.height;
    sites.ridge[x] = softLimit((sites.slope[x] - sites.ridge[x]) * units.ridge, 1);
    sites.slope[x] = slope;
    sites.steepness[x] = 0.4F * slope + 0.6F * fine * units.steepness;
    sites.slopeAbove[x] *= units.slope;
    sites.north[x] = south * perLength;
    sites.east[x] = -east * perLength;
    sites.wetness[x] = std::min(quickLog(catchment / (slope + 0.01F)) - 8, 9.0F);
    sites.sediment[x] = smoothStep(0, 1, sites.sediment[x] * units.height);
  }
}

}  // namespace

void loadRun(const Field& field, int left, int y, Run& run) {
  if (field.empty()) return run.fill(0);
  const float* row = field.row(y);
  if (left >= 0 && left + kRunLength <= field.width())
    std::copy_n(row + left, kRunLength, run.begin());
  else
    for (int x = 0; x < kRunLength; ++x) run[x] = row[std::clamp(left + x, 0, field.width() - 1)];
}

Survey::Survey(const Terrain& land, double siteCells)
    : land_(land),
      passes_(passesFor(siteCells, kMostSitePasses)),
      length_((1 << passes_) * land.cell / land.worldScale),
      site_(siteCells * land.cell / land.worldScale),
      ground_(smoothed(land.heights, 0, passes_, Edge::Extend)),
      slope_(slopeOf(ground_, 1)),
      surroundings_(smoothed(ground_, passes_, surroundingPasses(passes_), Edge::Extend)),
      // Smoothing keeps the water that crosses a contour, however many cells it is spread over.
      water_(smoothed(land.drainedArea, 0, std::min(passes_ + 1, kMostSitePasses + 1), Edge::Mirror)) {
  if (std::find(land.waterLevel.begin(), land.waterLevel.end(), 0.0F) == land.waterLevel.end()) return;
  sea_ = smoothed(combine([](float level) { return level == 0 ? 1.0F : 0.0F; }, land.waterLevel), 0, passes_ + 1,
                  Edge::Mirror);
}

int Survey::reach(double siteCells) {
  const int passes = passesFor(siteCells, kMostSitePasses);
  return std::max(smoothingReach(surroundingPasses(passes)), smoothingReach(passes) + 1 + uphillCells(passes));
}

void Survey::read(int left, int y, Sites& sites) const {
  const RunGradient rise(ground_, left, y);
  loadRun(land_.heights, left, y, sites.height);
  loadRun(ground_, left, y, sites.slope);
  loadRun(surroundings_, left, y, sites.ridge);
  loadRun(water_, left, y, sites.wetness);
  loadRun(sea_, left, y, sites.shore);
  loadRun(land_.sediment, left, y, sites.sediment);

  const auto uphill = static_cast<float>(uphillCells(passes_));
  std::array<int, kRunLength> above;
  const int lastColumn = slope_.width() - 1;
  const int lastRow = slope_.height() - 1;
  for (int x = 0; x < kRunLength; ++x) {
    const float step = uphill / std::sqrt(rise.east[x] * rise.east[x] + rise.south[x] * rise.south[x] + 1e-12F);
    const int column = left + x + static_cast<int>(rise.east[x] * step + 64.5F) - 64;
    const int row = y + static_cast<int>(rise.south[x] * step + 64.5F) - 64;
    above[x] = std::min(std::max(row, 0), lastRow) * (lastColumn + 1) + std::min(std::max(column, 0), lastColumn);
  }
  for (int x = 0; x < kRunLength; ++x) sites.slopeAbove[x] = slope_[above[x]];

  const double cell = land_.cell / land_.worldScale;
  const auto steepening = [](double length) {
    return std::clamp(std::sqrt(std::sqrt(length / kSlopeLength)), 0.82, 2.0);
  };
  const double span = (1 << surroundingPasses(passes_)) * land_.cell / 3;
  convertSites(rise, passes_ == 0 ? rise : RunGradient(land_.heights, left, y),
               {.height = static_cast<float>(1 / land_.worldScale),
                .slope = static_cast<float>(steepening(length_) / land_.cell),
                .steepness = static_cast<float>(steepening(cell) / land_.cell),
                .ridge = static_cast<float>(steepening(length_) / span),
                .catchment = static_cast<float>(1 / (land_.cell * land_.worldScale)),
                .ownCatchment = static_cast<float>(site_ - cell)},
               sites);
}

}  // namespace talweg
