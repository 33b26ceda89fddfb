#include "core/terrain/rivers/mapped_water.h"

#include <map>
#include <set>

#include "core/terrain/rivers/hydraulics.h"
#include "core/terrain/vectors/lines.h"

namespace talweg {
namespace {

/// Metres.
constexpr float kDeepestCut = 40;
constexpr float kUnknownWidth = 2;
constexpr double kLeastMappedSpacing = 3;

using PlaceKey = std::pair<double, double>;

/// Whether it could be given levels.
bool giveLevels(const Tract& tract, Waterway& way) {
  const Polyline points = densified(way.points, std::max(tract.land.cell / 3, kLeastMappedSpacing));
  const float width = way.width > 0 ? way.width : kUnknownWidth;
  const float depth = way.depth > 0 ? way.depth : channelDepth(width);
  std::vector<float> levels;
  for (const Point point : points) {
    const float ground = tract.isWet(point) ? tract.surface[tract.cellAt(point)] : tract.heightAt(point);
    float level = ground - (tract.isWet(point) ? 0 : freeboard(depth));
    if (ground >= 0) level = std::max(level, std::max(ground / 20, 0.01F));
    levels.push_back(levels.empty() ? level : std::min(level, levels.back()));
    if (ground - levels.back() > kDeepestCut * tract.land.worldScale) return false;
  }
  way.points = points;
  way.levels = std::move(levels);
  way.widths.assign(points.size(), width);
  way.width = width;
  way.depth = depth;
  return true;
}

/// Below a junction the water stands no higher than that of any way which ends there.
void lowerBelowJunctions(const std::vector<Waterway*>& ways) {
  std::multimap<PlaceKey, std::pair<Waterway*, std::size_t>> onward;
  std::set<PlaceKey> ends;
  for (const Waterway* way : ways) ends.emplace(way->points.back().x, way->points.back().y);
  for (Waterway* way : ways)
    for (std::size_t index = 0; index + 1 < way->points.size(); ++index)
      if (const PlaceKey key{way->points[index].x, way->points[index].y}; ends.contains(key))
        onward.insert({key, {way, index}});
  for (std::vector<Waterway*> open = ways; !open.empty();) {
    const Waterway& way = *open.back();
    open.pop_back();
    const float end = way.levels.back();
    const auto found = onward.equal_range({way.points.back().x, way.points.back().y});
    for (auto entry = found.first; entry != found.second; ++entry) {
      std::vector<float>& levels = entry->second.first->levels;
      if (levels.back() > end) open.push_back(entry->second.first);
      for (std::size_t index = entry->second.second; index < levels.size(); ++index)
        levels[index] = std::min(levels[index], end);
    }
  }
}

/// The commonest level of the water along its shore, if there is any.
std::optional<float> mappedLakeLevel(const Tract& tract, const Lake& lake) {
  std::map<float, int> counts;
  for (const Polygon& part : lake.parts)
    for (const Point point : part.outer)
      if (tract.isWet(point)) ++counts[tract.surface[tract.cellAt(point)]];
  if (counts.empty()) return std::nullopt;
  return std::max_element(counts.begin(), counts.end(),
                          [](const auto& one, const auto& other) { return one.second < other.second; })
      ->first;
}

}  // namespace

void levelMappedWater(const Tract& tract, Features& features) {
  std::vector<Waterway*> levelled;
  for (Waterway& way : features.waterways) {
    const bool natural = way.kind == WaterwayKind::River || way.kind == WaterwayKind::Stream;
    if (natural && !way.tunnel && way.levels.empty() && way.points.size() > 1 && giveLevels(tract, way))
      levelled.push_back(&way);
  }
  lowerBelowJunctions(levelled);
  for (Lake& lake : features.lakes)
    if (!lake.level) lake.level = mappedLakeLevel(tract, lake);
}

}  // namespace talweg
