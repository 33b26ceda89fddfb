#include "core/terrain/world/terrain_sources.h"

#include <fmt/core.h>

#include <utility>

#include "core/raster/field_math.h"
#include "core/terrain/landscape/mapped_ground.h"

namespace talweg {
namespace {

/// In cells: the land around a block that is filled with it, and how far that fades into the next block's.
constexpr int kFillMargin = 32;
constexpr int kFillFade = 8;
/// The leeway is never more than this share of the relief.
constexpr float kMostLeeway = 0.02F;

void requireInside(const Window& window, const OutputGrid& grid) {
  if (window.empty() || window.within({0, 0, grid.width, grid.height}) != window)
    throw UsageError(fmt::format("{} x {} cells at {}, {} do not lie inside a terrain of {} x {}", window.width,
                                 window.height, window.left, window.top, grid.width, grid.height));
}

class WholeSource final : public TerrainSource {
 public:
  WholeSource(Terrain land, Landscape landscape, OutputGrid asked)
      : land_(std::move(land)), landscape_(std::move(landscape)), asked_(asked), range_(rangeOf(land_.heights)) {}

  OutputGrid grid() const override { return asked_; }
  const Terrain& overview() const override { return land_; }
  HeightRange range() const override { return range_; }

  Terrain part(const Window& window, bool covered, const Progress& progress) override {
    requireInside(window, asked_);
    progress.throwIfStopped();
    if (covered && land_.cover.empty()) landscape_.coverWhole(land_, progress);
    Terrain part = cutOut(land_, window, landscape_.joins());
    if (covered) layMappedGround(land_, {}, window, part);
    return part;
  }

 private:
  Terrain land_;
  Landscape landscape_;
  OutputGrid asked_;
  HeightRange range_;
};

class BlockSource final : public TerrainSource {
 public:
  BlockSource(std::unique_ptr<Layer> land, Landscape landscape, OutputGrid asked, Terrain overview,
              HeightRange expected, float leeway, const BlockSettings& blocks)
      : landscape_(std::move(landscape)),
        land_(std::move(land)),
        asked_(asked),
        overview_(std::move(overview)),
        expected_(expected),
        leeway_(std::min(leeway, kMostLeeway * (expected.highest - expected.lowest))),
        range_(landscape_.withBeds({expected.lowest - leeway_, expected.highest + leeway_})),
        side_(blocks.side / 2) {}

  OutputGrid grid() const override { return asked_; }
  const Terrain& overview() const override { return overview_; }
  HeightRange range() const override { return range_; }

  Terrain part(const Window& window, bool covered, const Progress& progress) override {
    requireInside(window, asked_);
    progress.throwIfStopped();
    if (!dressed_ || (covered && !covered_)) dress(covered);
    Terrain part = dressed_->read(window, progress).land;
    part.corner = Point{1.0 * window.left, 1.0 * window.top} * asked_.cell;
    for (float& height : part.heights) height = std::clamp(height, range_.lowest, range_.highest);
    return part;
  }

 private:
  /// It keeps the order of heights, so what drained still does.
  float eased(float height) const {
    const float inside = std::clamp(height, expected_.lowest, expected_.highest);
    return height == inside || leeway_ <= 0 ? inside : inside + softLimit(height - inside, leeway_);
  }

  /// The margin is the same with cover and without, since the heights must be.
  void dress(bool covered) {
    const auto grown = [this](const Window& window, int margin) { return land_->clipped(window.grown(margin)); };
    const int coverMargin = landscape_.coverMargin();
    const int margin = std::max(coverMargin, landscape_.fills() ? kFillMargin : 0);
    BlockLayer::Recipe recipe{.side = side_, .fade = landscape_.fills() ? kFillFade : 0, .joinFade = kCoverJoinFade};
    recipe.gather = [=, this](const Window& window, const Progress& own) {
      land_->prepare(grown(window, margin), own);
    };
    recipe.make = [=, this](const Window& window, const Progress& own) {
      Window wide = grown(window, margin);
      Terrain land = land_->cut(wide).land;
      for (float& height : land.heights) height = eased(height);
      landscape_.carve(land, {}, own);
      if (covered) {
        const Window narrower = grown(window, coverMargin);
        if (narrower != wide) land = cutOut(land, placeIn(std::exchange(wide, narrower), narrower));
        landscape_.coverWindow(land, own);
      }
      return Sheet{cutOut(land, placeIn(wide, window))};
    };
    dressed_ = std::make_unique<BlockLayer>(land_->grid(), std::move(recipe));
    covered_ = covered;
  }

  Landscape landscape_;
  std::unique_ptr<Layer> land_;
  OutputGrid asked_;
  Terrain overview_;
  HeightRange expected_;
  float leeway_;
  HeightRange range_;
  int side_;
  std::unique_ptr<Layer> dressed_;
  bool covered_ = false;
};

}  // namespace

HeightRange rangeOf(const Field& heights) {
  const auto [lowest, highest] = std::minmax_element(heights.begin(), heights.end());
  return {*lowest, *highest};
}

std::unique_ptr<TerrainSource> wholeSource(Terrain land, Landscape landscape, OutputGrid asked) {
  return std::make_unique<WholeSource>(std::move(land), std::move(landscape), asked);
}

std::unique_ptr<TerrainSource> blockSource(std::unique_ptr<Layer> land, Landscape landscape, OutputGrid asked,
                                           Terrain overview, HeightRange expected, float leeway,
                                           const BlockSettings& blocks) {
  return std::make_unique<BlockSource>(std::move(land), std::move(landscape), asked, std::move(overview), expected,
                                       leeway, blocks);
}

}  // namespace talweg
