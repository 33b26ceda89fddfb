#include "core/terrain/rivers/courses.h"

#include <numbers>

#include "core/jobs/threads.h"
#include "core/raster/field_math.h"
#include "core/terrain/rivers/hydraulics.h"
#include "core/terrain/seeds.h"
#include "core/terrain/vectors/pieces.h"

namespace talweg {
namespace {

constexpr int kMostPointsPerCell = 4;
/// In the portrayed metres.
constexpr double kLeastPointSpacing = 3;
constexpr double kStreamWidth = 8;
constexpr double kFloorRelief = 3;
constexpr double kAboveSea = 0.02;
/// A meander's wavelength in widths, and the least in cells; and how far it swings, in wavelengths.
constexpr double kMeanderWidths = 12;
constexpr double kMeanderCells = 3.5;
constexpr double kMeanderSwing = 0.38;
/// Meanders fade out between these valley slopes.
constexpr float kFreeSlope = 0.012F;
constexpr float kTorrentSlope = 0.04F;
/// A meander takes at most this share of the way to other water, which is looked for this many cells around.
constexpr double kClearShare = 0.42;
constexpr int kMostClearCells = 8;
/// Of the mean rise to the neighbouring cells.
constexpr double kNotchShare = 0.2;

/// A stem as a line. Cell i of the stem has point i * RiverShaper::perCell_.
struct RiverLine {
  Polyline points;
  std::vector<float> levels;
  std::vector<float> widths;
  float base = kDry;  ///< the level of the water that it ends in
};

class RiverShaper {
 public:
  RiverShaper(const Tract& tract, const std::vector<Stem>& stems)
      : tract_(tract),
        stems_(stems),
        settings_(tract.scene.project->landscape.rivers),
        cell_(tract.land.cell),
        scale_(tract.land.worldScale),
        // A river that was shrunk with its world would be a trickle beside a house.
        widthScale_(std::clamp(settings_.width, 0.01, 100.0) * std::max(scale_, std::sqrt(scale_))),
        perCell_(static_cast<int>(std::clamp(cell_ / scale_ / kLeastPointSpacing, 1.0, 1.0 * kMostPointsPerCell))),
        owner_(tract.surface.width(), tract.surface.height(), -1) {
    for (int stem = static_cast<int>(stems.size()) - 1; stem >= 0; --stem)
      for (const ChannelCell& channel : stems[stem].cells) owner_[channel.cell] = stem;
  }

  std::vector<Waterway> shape(const Progress& progress) {
    const int count = static_cast<int>(stems_.size());
    lines_.resize(count);
    parallelFor(count, [&](int stem) {
      progress.throwIfStopped();
      lines_[stem] = draw(stem);
    });
    for (int stem = 0; stem < count; ++stem) attach(stem);
    for (int stem = count - 1; stem >= 0; --stem) sink(stem);
    progress.throwIfStopped();
    std::vector<Waterway> rivers;
    for (int stem = 0; stem < count; ++stem) {
      if (stems_[stem].parent >= 0) lines_[stem].levels.back() = junctionLevel(stems_[stem]);
      cutByOrder(stem, rivers);
    }
    return rivers;
  }

 private:
  float& junctionLevel(const Stem& stem) { return lines_[stem.parent].levels[stem.junction * perCell_]; }
  double floorRelief(double width) const { return kFloorRelief * scale_ + 0.1 * width; }

  /// The cells' centres, and the map's edge if it ends there.
  Polyline centresOf(const Stem& stem) const {
    Polyline centres{tract_.centreOf(stem.cells.front().cell)};
    for (std::size_t index = 1; index < stem.cells.size(); ++index)
      centres.push_back(tract_.nextTo(tract_.centreOf(stem.cells[index].cell), centres.back()));
    const Point outward = centres.back() - tract_.inside(centres.back(), cell_);
    if (stem.parent < 0 && !tract_.isWet(stem.cells.back().cell) && outward.length() > cell_ / 4)
      centres.push_back(centres.back() + outward * 0.999);
    return centres;
  }

  /// How far below a cell's mean height its river runs. In a narrow or steep valley, finer cells will show a notch.
  float incisionAt(Point centre, float width) const {
    if (tract_.isWet(centre)) return 0;
    double relief = 0;
    for (const Point side : {Point{cell_, 0}, {-cell_, 0}, {0, cell_}, {0, -cell_}})
      relief += std::abs(tract_.surface[tract_.cellAt(centre + side)] - tract_.surface[tract_.cellAt(centre)]) / 4;
    return freeboard(channelDepth(width)) + static_cast<float>(kNotchShare * relief);
  }

  /// Takes out the grid's steps everywhere, and its longer straights where the floor has room for that.
  void straighten(Polyline& line, const std::vector<float>& grounds) const {
    relax(line, 1);
    for (int round = 0; round < 4; ++round) {
      Polyline smooth = line;
      relax(smooth, 1);
      for (std::size_t index = 1; index + 1 < line.size(); ++index)
        if (std::abs(tract_.heightAt(smooth[index]) - grounds[index]) < 2 * floorRelief(0) &&
            tract_.isDryAround(smooth[index], cell_ / 2))
          line[index] = smooth[index];
    }
  }

  /// The distance to the edge, standing water or another river, up to `most`.
  double clearance(int stem, Point place, double most) const {
    const int reach = std::min(static_cast<int>(most / cell_) + 1, kMostClearCells);
    const int x = static_cast<int>(std::floor(place.x / cell_));
    const int y = static_cast<int>(std::floor(place.y / cell_));
    double clear = std::min(most, reach * cell_);
    clear -= (tract_.inside(place, clear) - place).length();
    for (int row = y - reach; row <= y + reach; ++row)
      for (int column = x - reach; column <= x + reach; ++column)
        if (const int cell = tract_.cellAt(column, row);
            tract_.isWet(cell) || (owner_[cell] >= 0 && owner_[cell] != stem))
          clear = std::min(clear, (Point{column + 0.5, row + 0.5} * cell_ - place).length() - cell_ / 2);
    return std::max(clear, 0.0);
  }

  double wavelength(double width) const { return std::max(kMeanderWidths * width, kMeanderCells * cell_); }

  /// How far the river may swing at each cell: x to its left and y to its right.
  Polyline swings(int stem, const Polyline& line, const std::vector<float>& grounds,
                  const std::vector<float>& widths) const {
    constexpr std::size_t kSight = 5;
    Polyline room(line.size());
    for (std::size_t index = 1; index + 1 < line.size(); ++index) {
      const std::size_t above = index - std::min(index, kSight);
      const std::size_t below = std::min(index + kSight, line.size() - 1);
      const double slope = (grounds[above] - grounds[below]) / (static_cast<double>(below - above) * 1.2 * cell_);
      double wanted = std::clamp(settings_.meanders, 0.0, 2.0) * kMeanderSwing * wavelength(widths[index]) *
                      smoothStep(kTorrentSlope, kFreeSlope, static_cast<float>(slope));
      if (wanted <= 0) continue;
      wanted = kClearShare * clearance(stem, line[index], wanted / kClearShare);
      const Point right = rightOf(directionAt(line, index));
      const auto roomTowards = [&](Point side) {
        int quarters = 0;
        while (quarters < 4 && std::abs(tract_.heightAt(line[index] + side * (wanted * (quarters + 1) / 4)) -
                                        grounds[index]) < floorRelief(widths[index]))
          ++quarters;
        return wanted * quarters / 4;
      };
      room[index] = {roomTowards(right * -1), roomTowards(right)};
    }
    relax(room, 1);
    return room;
  }

  /// Bends of uneven length and size, each drawn out along the valley at its tip, as loops are. Runs of loops
  /// alternate with nearly straight reaches.
  void meander(RiverLine& river, const Polyline& room, std::uint64_t seed) const {
    constexpr double kBendsInRun = 3.7;
    const Polyline axis = river.points;
    const auto chance = [seed](double number, int purpose) {
      return uniformFrom(hashAt(seed, static_cast<int>(number), purpose));
    };
    double bends = 0;
    for (std::size_t index = 1; index + 1 < axis.size(); ++index) {
      const double vigour = std::lerp(chance(bends / kBendsInRun, 0), chance(bends / kBendsInRun + 1, 0),
                                      std::fmod(bends / kBendsInRun, 1.0));
      const double size = chance(bends, 1);
      const double length = wavelength(river.widths[index]) * (0.65 + 1.3 * size * size) * (1.9 - 1.2 * vigour);
      bends += 2 * (axis[index] - axis[index - 1]).length() / length;
      const Point sides = valueAt(room, static_cast<double>(index) / perCell_);
      const double wave = std::sin(std::numbers::pi * bends);
      const double swing = (wave < 0 ? sides.x : sides.y) * (0.35 + 0.65 * chance(bends, 1)) *
                           (0.2 + 0.8 * smoothStep(0.15F, 0.7F, static_cast<float>(vigour)));
      const Point along = directionAt(axis, index);
      river.points[index] = axis[index] + rightOf(along) * (swing * wave) -
                            along * (0.3 * swing * std::sin(2 * std::numbers::pi * bends));
    }
    relax(river.points, 1);
  }

  RiverLine draw(int index) const {
    const Stem& stem = stems_[index];
    Polyline line = centresOf(stem);
    std::vector<float> grounds;
    std::vector<float> widths;
    std::vector<float> levels;
    for (std::size_t place = 0; place < line.size(); ++place) {
      const ChannelCell& channel = stem.cells[std::min(place, stem.cells.size() - 1)];
      const float ground = tract_.surface[channel.cell];
      grounds.push_back(grounds.empty() ? ground : std::min(ground, grounds.back()));
      widths.push_back(static_cast<float>(channelWidth(channel.catchment) * widthScale_));
      levels.push_back(grounds.back() - incisionAt(line[place], widths.back()));
    }
    std::vector<float> even = levels;
    relax(even, 2);
    for (std::size_t place = 0; place < line.size(); ++place)
      if (!tract_.isWet(line[place])) levels[place] = even[place];
    straighten(line, grounds);
    RiverLine river;
    for (int point = 0; point <= (std::ssize(line) - 1) * perCell_; ++point) {
      const double at = 1.0 * point / perCell_;
      river.points.push_back(valueAt(line, at));
      river.levels.push_back(valueAt(levels, at));
      river.widths.push_back(valueAt(widths, at));
    }
    relax(river.points, perCell_ + 1);
    const Point source = (line.front() - tract_.scene.placement.origin) / cell_;
    meander(river, swings(index, line, grounds, widths),
            hashAt(seedFor(tract_.scene.project->seed, SeedUse::Meanders), static_cast<int>(std::floor(source.x)),
                   static_cast<int>(std::floor(source.y))));
    for (Point& point : river.points) point = tract_.inside(point, 1e-4 * cell_);
    return river;
  }

  /// Ends a tributary on a point of its parent.
  void attach(int index) {
    const Stem& stem = stems_[index];
    RiverLine& river = lines_[index];
    if (stem.parent < 0) {
      const int mouth = stem.cells.back().cell;
      const float level = tract_.surface[mouth];
      // Land that is at or below 0 would be taken for sea.
      const auto least = static_cast<float>(kAboveSea * scale_);
      if (tract_.isWet(mouth))
        river.base = level == 0 ? least : level;
      else if (level > 0)
        river.base = std::min(level, least);
      return;
    }
    river.base = lines_[stem.parent].base;
    const Point junction = tract_.nextTo(lines_[stem.parent].points[stem.junction * perCell_], river.points.back());
    const Point shift = junction - river.points.back();
    const std::size_t last = river.points.size() - 1;
    const std::size_t tail = std::min<std::size_t>(2 * perCell_, last);
    for (std::size_t back = 1; back < tail; ++back)
      river.points[last - back] =
          river.points[last - back] + shift * smoothStep(static_cast<float>(tail), 0, static_cast<float>(back));
    river.points.back() = junction;
  }

  /// Lowers the water until it only falls, and lies above no cell that it crosses. Its tributaries have been lowered.
  void sink(int index) {
    const Stem& stem = stems_[index];
    RiverLine& river = lines_[index];
    std::vector<float>& levels = river.levels;
    std::vector<float> excess(levels.size());
    const auto lower = [&](std::vector<float>& cuts, std::size_t point, std::size_t reach, float cut) {
      for (std::size_t other = point - std::min(point, reach); other < std::min(point + reach + 2, cuts.size());
           ++other)
        cuts[other] = std::max(cuts[other], cut);
    };
    std::vector<float> eased = excess;
    for (const Passage& passage : passagesOf(river.points, cell_)) {
      const int cell = tract_.cellAt(passage.x, passage.y);
      const float cut = valueAt(levels, passage.at) - tract_.surface[cell];
      if (cut <= 0 || tract_.isWet(cell)) continue;
      lower(excess, static_cast<std::size_t>(passage.at), 0, cut);
      lower(eased, static_cast<std::size_t>(passage.at), 2, cut);
    }
    relax(eased, 4);
    // Water that is still in its lake keeps the lake's level.
    std::size_t point = 0;
    while (point < levels.size() && excess[point] == 0 && tract_.isWet(river.points[point])) ++point;
    for (std::size_t below = point; below < levels.size(); ++below)
      levels[below] -= std::max(excess[below], eased[below]);
    for (point = 0; point < levels.size(); ++point)
      levels[point] = std::max(point > 0 ? std::min(levels[point], levels[point - 1]) : levels[0], river.base);
    if (stem.parent >= 0) junctionLevel(stem) = std::min(junctionLevel(stem), levels.back());
  }

  void cutByOrder(int index, std::vector<Waterway>& rivers) const {
    const std::vector<ChannelCell>& cells = stems_[index].cells;
    const RiverLine& line = lines_[index];
    const Waterway whole{.points = line.points, .levels = line.levels, .widths = line.widths};
    const auto end = static_cast<double>(whole.points.size() - 1);
    for (std::size_t first = 0, next = 1; next <= cells.size(); ++next) {
      if (next < cells.size() && cells[next].order == cells[first].order) continue;
      const auto from = static_cast<double>(first * perCell_);
      const double to = std::min(static_cast<double>(next * perCell_), end);
      if (from < to) {
        Waterway piece = pieceOf(whole, from, to);
        piece.order = cells[first].order;
        piece.width = piece.widths.back();
        piece.depth = channelDepth(piece.width);
        piece.kind =
            channelWidth(cells[next - 1].catchment) < kStreamWidth ? WaterwayKind::Stream : WaterwayKind::River;
        cutAtSeams(std::move(piece), tract_, rivers);
      }
      first = next;
    }
  }

  const Tract& tract_;
  const std::vector<Stem>& stems_;
  const RiverSettings& settings_;
  double cell_;
  double scale_;
  double widthScale_;
  int perCell_;
  Raster<int> owner_;  ///< each cell's stem, or -1
  std::vector<RiverLine> lines_;
};

}  // namespace

std::vector<Waterway> shapeRivers(const Tract& tract, const std::vector<Stem>& stems, const Progress& progress) {
  return RiverShaper(tract, stems).shape(progress);
}

}  // namespace talweg
