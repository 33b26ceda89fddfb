#include "core/terrain/vectors/tract.h"

#include "core/raster/field_math.h"
#include "core/raster/resample.h"

namespace talweg {
namespace {

Field waterOrGround(const Terrain& land) {
  if (land.waterLevel.empty()) return land.heights;
  return combine([](float ground, float water) { return water == kDry ? ground : water; }, land.heights,
                 land.waterLevel);
}

}  // namespace

Tract::Tract(const Terrain& terrain, const LandScene& landScene)
    : land(terrain),
      scene(landScene),
      joins{landScene.placement.period.width > 0, landScene.placement.period.height > 0},
      extent(terrain.extent()),
      surface(waterOrGround(terrain)) {
  for (int cell = 0; cell < land.waterLevel.size() && !isReal(); ++cell) {
    const float level = land.waterLevel[cell];
    if (!(level > 0)) continue;
    const Point place = centreOf(cell);
    const auto pool =
        std::find_if(pools_.rbegin(), pools_.rend(), [level](const Pool& one) { return one.level == level; });
    if (pool == pools_.rend())
      pools_.push_back({level, place, place});
    else
      *pool = {level, {std::min(pool->first.x, place.x), pool->first.y}, {std::max(pool->last.x, place.x), place.y}};
  }
}

bool Tract::isFloodProne(Point place) const {
  constexpr double kFloodHeight = 0.75;
  if (isReal()) return false;
  const float height = surface[cellAt(place)];
  const auto isJustAbove = [&](float level) {
    return height >= level && height < level + kFloodHeight * land.worldScale;
  };
  return isJustAbove(0) || std::any_of(pools_.begin(), pools_.end(), [&](const Pool& pool) {
           const Point nearest{std::clamp(place.x, pool.first.x, pool.last.x),
                               std::clamp(place.y, pool.first.y, pool.last.y)};
           return isJustAbove(pool.level) && (place - nearest).length() < scene.placement.hexSize;
         });
}

bool Tract::isDryAround(Point place, double reach) const {
  const auto whole = [this](double metres) { return static_cast<int>(std::floor(metres / land.cell)); };
  const int left = whole(place.x - reach);
  const int right = whole(place.x + reach);
  for (int y = whole(place.y - reach), bottom = whole(place.y + reach); y <= bottom; ++y)
    for (int x = left; x <= right; ++x)
      if (isWet(cellAt(x, y))) return false;
  return true;
}

float Tract::heightAt(Point place) const {
  const Point position = place / land.cell - Point{0.5, 0.5};
  const int x = static_cast<int>(std::floor(position.x));
  const int y = static_cast<int>(std::floor(position.y));
  const auto along = [&](int row) {
    const float west = surface[cellAt(x, row)];
    return west + (surface[cellAt(x + 1, row)] - west) * (position.x - x);
  };
  const double north = along(y);
  return static_cast<float>(north + (along(y + 1) - north) * (position.y - y));
}

Point Tract::gradientAt(Point place, double reach) const {
  const auto rise = [&](Point step) { return heightAt(place + step) - heightAt(place - step); };
  return Point{rise({reach, 0}), rise({0, reach})} / (2 * reach);
}

Point Tract::inside(Point place, double margin) const {
  const auto held = [margin](double position, double size) {
    const double least = std::min(margin, size / 2);
    return std::clamp(position, least, size - least);
  };
  return {joins.across ? place.x : held(place.x, extent.x), joins.down ? place.y : held(place.y, extent.y)};
}

Point Tract::nextTo(Point place, Point other) const {
  return place - lapOf(place - other + extent / 2);
}

Point Tract::lapOf(Point place) const {
  return {joins.across ? std::floor(place.x / extent.x) * extent.x : 0,
          joins.down ? std::floor(place.y / extent.y) * extent.y : 0};
}

double Tract::blend(Point place, const std::function<double(const Style*)>& valueOf) const {
  double sum = 0;
  double total = 0;
  for (const StyleShare& share : scene.styles) {
    const Field& field = share.weight;
    const double weight =
        field.empty() ? 1 : sampleAt(field, {place.x / extent.x * field.width(), place.y / extent.y * field.height()});
    sum += weight * valueOf(share.style);
    total += weight;
  }
  return total > 0 ? sum / total : valueOf(nullptr);
}

}  // namespace talweg
