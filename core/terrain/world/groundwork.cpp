#include "core/terrain/world/groundwork.h"

#include "core/raster/joined.h"
#include "core/terrain/hydrology/settle.h"
#include "core/terrain/layout/joining.h"

namespace talweg {
namespace {

/// In a level's cells.
constexpr int kLevelFade = 16;
/// In style cells. The two ends differ only by what was cut into them last.
constexpr double kDrainedFade = 16;
constexpr SettleSettings kJoinedSettling{0.4F, 0.15F};
/// Metres.
constexpr float kJustUnderWater = 0.05F;

Layout joinedLayout(const Project& project, const StyleSet& styles, const Frame& frame, double step,
                    const Progress& progress) {
  progress.report("layout", 0);
  Layout layout = layOut(project, styles, frame, step);
  joinEnds(layout);
  return layout;
}

/// Each drawn river as far as the end of the period, and again in the periods around.
std::vector<Course> repeatedRivers(std::vector<Course> rivers, const Frame& frame) {
  const auto within = [](double position, int period) { return period == 0 || (position >= 0 && position <= period); };
  const auto inside = [&](const CoursePoint& point) {
    return within(point.position.x, frame.periodAcross) && within(point.position.y, frame.periodDown);
  };
  std::vector<Course> all;
  for (Course& river : rivers) {
    river.erase(std::find_if_not(std::find_if(river.begin(), river.end(), inside), river.end(), inside), river.end());
    for (int side = 0; side < 9; ++side) {
      const int across = side % 3 - 1;
      const int down = side / 3 - 1;
      if ((across != 0 && frame.periodAcross == 0) || (down != 0 && frame.periodDown == 0)) continue;
      for (CoursePoint& point : all.emplace_back(river))
        point.position = point.position + Point{1.0 * across * frame.periodAcross, 1.0 * down * frame.periodDown};
    }
  }
  return all;
}

/// On a map that wraps, this leaves both the drainage and the layout with one period.
Drainage drainPeriod(Layout& layout, const Project& project, const Progress& progress) {
  Drainage drainage = drain(layout, project, progress);
  const Frame& frame = layout.frame;
  const Sampling period = onePeriod(frame, layout.grid);
  if (!period.joins.any()) return drainage;

  drainage.heights = folded(drainage.heights, frame, layout.grid, kDrainedFade);
  drainage.lakes = {period, folded(drainage.lakes.inside, frame, layout.grid, 0),
                    folded(drainage.lakes.level, frame, layout.grid, 0)};
  drainage.rivers = repeatedRivers(std::move(drainage.rivers), frame);
  keepOnePeriod(layout);
  // Water that ran off the frame's ends must now find another way.
  const auto run = static_cast<float>(frame.cell * period.cell);
  const Field lakeLevel = drainage.lakes.flood(drainage.heights, period);
  settle(drainage.heights, combine([run](float slope) { return slope * run; }, layout.ruggedness), lakeLevel,
         {kJoinedSettling.filledShare, kJoinedSettling.tolerance, period.joins});
  return drainage;
}

Window coarseCellsOf(const Window& fine) {
  const int left = fine.left >> 1;
  const int top = fine.top >> 1;
  return {left, top, ((fine.right() + 1) >> 1) - left, ((fine.bottom() + 1) >> 1) - top};
}

Window shownOf(const Layer& coarse, const Window& fine) {
  return coarse.clipped(coarseCellsOf(fine).grown(Surface::kMargin));
}

/// The next level is made from the drowned land, not from the sea's floor.
Sheet withDrownedLand(Sheet sheet, const Field& before) {
  const auto chosen = [](float height, float drowned) {
    return height > 0 ? height : -std::max(std::abs(drowned), kJustUnderWater);
  };
  sheet.land.heights = combine(chosen, sheet.land.heights, before);
  return sheet;
}

std::unique_ptr<Layer> held(const Sampling& grid, Sheet sheet) {
  return std::make_unique<HeldLayer>(grid, std::make_shared<const Sheet>(std::move(sheet)));
}

}  // namespace

Groundwork::Groundwork(const Project& project, const StyleSet& styles, const Frame& frame, double firstStep,
                       NetworkRunner runner, const BlockSettings& blocks, const Progress& progress)
    : blocks_(blocks),
      layout_(joinedLayout(project, styles, frame, firstStep, progress)),
      drainage_(drainPeriod(layout_, project, progress)),
      surface_(layout_, drainage_, project.seed, runner),
      finisher_(layout_, drainage_, project.seed) {
  levels_[firstStep] = held(layout_.grid, {{drainage_.heights}});
}

Sampling Groundwork::gridOf(double step) const {
  return step >= firstStep() ? layout_.grid : doubled(gridOf(2 * step));
}

bool Groundwork::holds(double step) const {
  const double finer = firstStep() / step;
  return finer <= 1 || finer * finer * layout_.grid.width * layout_.grid.height <= blocks_.mostHeldCells;
}

Field Groundwork::refined(const Layer& coarse, const Window& window, const Progress& progress) const {
  const Window shown = shownOf(coarse, window);
  const Window wanted = coarseCellsOf(window);
  const Field fine = surface_.refined({windowOf(coarse.grid(), shown), coarse.cut(shown).land.heights},
                                      placeIn(shown, wanted), progress);
  return cutOut(fine, {window.left & 1, window.top & 1, window.width, window.height});
}

Layer& Groundwork::level(double step, const Progress& progress) {
  if (const auto made = levels_.find(step); made != levels_.end()) return *made->second;
  if (!holds(step)) return *levels_.emplace(step, inBlocks(step, false, progress)).first->second;

  // Detail finer than the style's grows on drained land, and so keeps to the valleys that the view shows.
  const Layer& coarse = step < 1 ? drained(2 * step, progress) : level(2 * step, progress);
  const auto make = [&](const Window& window, const Progress& own) { return Sheet{{refined(coarse, window, own)}}; };
  return *levels_.emplace(step, held(gridOf(step), madeWhole(gridOf(step), kLevelFade, make, progress))).first->second;
}

Layer& Groundwork::drained(double step, const Progress& progress) {
  if (const auto made = drained_.find(step); made != drained_.end()) return *made->second;
  if (!holds(step)) return *drained_.emplace(step, inBlocks(step, true, progress)).first->second;

  const Sampling grid = gridOf(step);
  const Field heights = level(step, progress).cut({0, 0, grid.width, grid.height}).land.heights;
  const Layer* other = waterFor(step, progress);
  progress.throwIfStopped();
  Sheet sheet = withDrownedLand(finisher_.drained(heights, grid, other), heights);
  return *drained_.emplace(step, held(grid, std::move(sheet))).first->second;
}

const Layer* Groundwork::waterFor(double step, const Progress& progress) {
  return step < 1 ? &drained(2 * step, progress) : plannedWater_.get();
}

void Groundwork::keepWaterOf(std::unique_ptr<Layer> planned) {
  if (!planned && !plannedWater_) return;
  plannedWater_ = std::move(planned);
  drained_.clear();
  std::erase_if(levels_, [this](const auto& level) { return level.first < 1 || !holds(level.first); });
}

std::unique_ptr<Layer> Groundwork::inBlocks(double step, bool draining, const Progress& progress) {
  Layer& coarse = drained(2 * step, progress);
  const Sampling grid = gridOf(step);
  const auto withMargin = [grid, margin = draining ? Finisher::kMargin : 0](const Window& window) {
    return clippedTo(grid, window.grown(margin));
  };
  BlockLayer::Recipe recipe{.side = blocks_.side, .fade = kLevelFade, .joinFade = kLevelFade, .keptRows = 3};
  recipe.gather = [&coarse, withMargin](const Window& window, const Progress& own) {
    coarse.prepare(shownOf(coarse, withMargin(window)), own);
  };
  recipe.make = [this, &coarse, withMargin, grid, draining](const Window& window, const Progress& own) -> Sheet {
    const Window wide = withMargin(window);
    Field heights = refined(coarse, wide, own);
    if (!draining) return {{std::move(heights)}};
    return cutOut(withDrownedLand(finisher_.drainedWindow(heights, windowOf(grid, wide), coarse), heights),
                  placeIn(wide, window));
  };
  return std::make_unique<BlockLayer>(grid, std::move(recipe));
}

}  // namespace talweg
