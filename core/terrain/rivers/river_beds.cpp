#include "core/terrain/rivers/river_beds.h"

#include <unordered_map>

#include "core/terrain/rivers/hydraulics.h"
#include "core/terrain/vectors/corridor.h"
#include "core/terrain/vectors/lines.h"

namespace talweg {
namespace {

/// Banks reach this many steps of the line, which is about a cell of the plan, and are shaped in cells up to half that.
constexpr double kBankSteps = 4;
constexpr float kBankSlope = 0.6F;
constexpr float kFloorSlope = 0.01F;
constexpr float kRubbleSlope = 5;
/// Where lines share a cell, the lower level holds for this many cells downstream. The limit keeps parts alike.
constexpr int kMostCarriedCells = 256;

bool isCarved(const Waterway& river) {
  return river.points.size() > 1 && river.levels.size() == river.points.size() &&
         river.widths.size() == river.points.size() && river.width > 0 && !river.tunnel;
}

float depthFor(const Waterway& river, float width) {
  return river.depth * channelDepth(width) / channelDepth(river.width);
}

/// Above the sea a bed stays above 0, or it would be taken for sea.
float bedUnder(float level, float depth) {
  return level > 0 ? std::max(level - depth, level / 20) : level - depth;
}

void addRiverStrips(const Terrain& land, const Waterway& river, float reach, std::vector<BedStrip>& strips) {
  for (std::size_t index = 0; index + 1 < river.points.size(); ++index) {
    const float width = river.widths[index];
    if (!comesNear(land, river.points[index], river.points[index + 1], width / 2 + reach)) continue;
    const auto run = static_cast<float>(std::max((river.points[index + 1] - river.points[index]).length(), 1e-6));
    strips.push_back({river.points[index], river.points[index + 1], river.levels[index], river.levels[index + 1],
                      width / 2, reach, kBankSlope, depthFor(river, width),
                      (river.levels[index] - river.levels[index + 1]) / run});
  }
}

/// The cells that the rivers' lines cross, in and around a terrain.
class Talwegs {
 public:
  struct Cell {
    int x = 0;
    int y = 0;
    float height = 0;
    float water = kDry;
  };

  Talwegs(const Terrain& land, const std::vector<Waterway>& rivers) {
    const double margin = (kMostCarriedCells + 2) * land.cell;
    for (const Waterway& river : rivers) {
      if (!isCarved(river)) continue;
      for (std::size_t first = 0; first + 1 < river.points.size(); ++first) {
        std::size_t last = first;
        while (last + 1 < river.points.size() && comesNear(land, river.points[last], river.points[last + 1], margin))
          ++last;
        if (last > first) add(river, passagesOf(river.points, land.cell, first, last), land.cell);
        first = last;
      }
    }
    carryDownstream();
  }

  const std::vector<Cell>& cells() const { return cells_; }

 private:
  void add(const Waterway& river, const std::vector<Passage>& passages, double cell) {
    int before = -1;
    for (const Passage& passage : passages) {
      const float level = valueAt(river.levels, passage.at);
      const float width = valueAt(river.widths, passage.at);
      const bool wide = width >= cell;
      const float height = wide ? bedUnder(level, depthFor(river, width)) : level;
      const auto key =
          std::uint64_t{static_cast<std::uint32_t>(passage.y)} << 32U | static_cast<std::uint32_t>(passage.x);
      const int index = indices_.try_emplace(key, static_cast<int>(cells_.size())).first->second;
      if (index == std::ssize(cells_)) cells_.push_back({passage.x, passage.y, height});
      cells_[index].height = std::min(cells_[index].height, height);
      if (wide) cells_[index].water = std::max(cells_[index].water, level);
      if (before >= 0) steps_.emplace_back(before, index);
      before = index;
    }
  }

  void carryDownstream() {
    std::sort(steps_.begin(), steps_.end());
    std::vector<std::pair<int, float>> lowered;
    const auto offer = [&](const std::pair<int, int>& step) {
      if (cells_[step.first].height < cells_[step.second].height)
        lowered.emplace_back(step.second, cells_[step.first].height);
    };
    std::for_each(steps_.begin(), steps_.end(), offer);
    for (int round = 0; round < kMostCarriedCells && !lowered.empty(); ++round) {
      std::vector<int> changed;
      std::sort(lowered.begin(), lowered.end());
      for (const auto& [cell, height] : lowered)
        if (height < cells_[cell].height) {
          cells_[cell].height = height;
          changed.push_back(cell);
        }
      lowered.clear();
      for (const int cell : changed)
        std::for_each(std::lower_bound(steps_.begin(), steps_.end(), std::pair{cell, 0}),
                      std::lower_bound(steps_.begin(), steps_.end(), std::pair{cell + 1, 0}), offer);
    }
  }

  std::unordered_map<std::uint64_t, int> indices_;
  std::vector<Cell> cells_;
  std::vector<std::pair<int, int>> steps_;
};

}  // namespace

void shapeBanks(Terrain& land, const std::vector<Waterway>& rivers, const Progress& progress) {
  std::vector<BedStrip> strips;
  for (const Waterway& river : rivers) {
    if (!isCarved(river)) continue;
    const double planCell = kBankSteps * lengthOf(river.points) / static_cast<double>(river.points.size() - 1);
    if (land.cell <= std::max<double>(planCell / 2, river.width))
      addRiverStrips(land, river, static_cast<float>(planCell) + river.width, strips);
  }
  forCellsBeside(land, strips, progress, [&](int cell, const BedSide& side) {
    const float beyond = std::max(side.outside, 0.0F);
    const float bank = std::min(kBankSlope * beyond, freeboard(side.nearest->depth) + kFloorSlope * beyond);
    // A slow river lies in a wide floor, and a torrent only in a narrow bank of its own rubble.
    const float steep = std::clamp(kRubbleSlope * side.fall, 0.0F, 1.0F);
    const float fall = beyond * side.far * (steep + 0.1F * side.far * side.far) / (1 - side.far);
    float& height = land.heights[cell];
    height = std::min(std::max(height, side.level + bank - fall), side.level + side.slack);
  });
}

void cutChannels(Terrain& land, const std::vector<Waterway>& rivers, const Progress& progress) {
  std::vector<BedStrip> strips;
  for (const Waterway& river : rivers) {
    if (!isCarved(river) || river.width < land.cell) continue;
    addRiverStrips(land, river, 0, strips);
    if (land.waterLevel.empty()) land.waterLevel = Field(land.heights.width(), land.heights.height(), kDry);
  }
  std::erase_if(strips, [&](const BedStrip& strip) { return 2 * strip.halfWidth < land.cell; });

  const auto [left, top] = firstCellOf(land);
  std::vector<Talwegs::Cell> talwegs;
  const Talwegs all(land, rivers);
  for (const Talwegs::Cell& cell : all.cells())
    if (land.heights.contains(cell.x - left, cell.y - top) && !land.isWet(cell.x - left, cell.y - top))
      talwegs.push_back({cell.x - left, cell.y - top, cell.height, cell.water});
  progress.throwIfStopped();

  forCellsBeside(land, strips, progress, [&](int cell, const BedSide& side) {
    const float across = 1 + side.outside / side.nearest->halfWidth;
    land.heights[cell] = bedUnder(side.level, side.nearest->depth * (1 - across * across));
    land.waterLevel[cell] = side.level;
  });
  for (const Talwegs::Cell& cell : talwegs) {
    land.heights(cell.x, cell.y) = cell.height;
    if (land.waterLevel.empty()) continue;
    float& water = land.waterLevel(cell.x, cell.y);
    water = water == kDry ? cell.water : std::max(water, cell.height);
  }
}

}  // namespace talweg
