#include "core/terrain/towns/buildings.h"

#include "core/terrain/towns/town_style.h"

namespace talweg {
namespace {

/// Metres.
constexpr double kWallGap = 0.6;
constexpr double kPavement = 2;
constexpr double kLeastBank = 3;
constexpr double kWidestBank = 60;
constexpr double kPlotStep = 3;
constexpr double kStoreyHeight = 3;
/// A town of this many buildings has a church, and one of this many a middle that is wholly built up.
constexpr int kChurchTown = 35;
constexpr double kUrbanTown = 700;

class PlotFiller {
 public:
  PlotFiller(const Tract& tract, const TownSite& town, const StreetPlan& plan, Obstacles& obstacles)
      : tract_(tract),
        town_(town),
        plan_(plan),
        obstacles_(obstacles),
        side_(std::sqrt(tract.blend(town.centre, [](const Style* style) { return townStyleOf(style).footprint; }))),
        height_(tract.blend(town.centre, [](const Style* style) { return townStyleOf(style).height; })) {}

  std::vector<Building> fill() {
    if (town_.buildings >= kChurchTown)
      for (const Footprint& street : plan_.frontage)
        if (addChurch(street, 1) || addChurch(street, -1)) break;
    for (const Footprint& street : plan_.frontage) {
      byRiver_ = obstacles_.anyRiver({street.from, street.to, kWidestBank + 6 * side_, kWidestBank + 4 * side_},
                                     [](const Obstacle&) { return true; });
      for (const double side : {-1, 1}) addHouses(street, side);
    }
    return std::move(buildings_);
  }

 private:
  /// `garden` is the room that it wants to each side.
  bool fits(const Footprint& walls, double garden) const {
    const Point middle = mix(walls.from, walls.to, 0.5);
    const double reach = std::hypot((walls.to - middle).length(), walls.halfWidth);
    // A river shows as water in cells up to its own width, and those stand out from it.
    const auto floods = [&](const Obstacle& other) {
      const Footprint& river = other.footprint;
      return (mix(river.from, river.to, nearestShare(river.from, river.to, middle)) - middle).length() <
             reach + river.halfWidth + std::clamp(2 * river.halfWidth, kLeastBank, kWidestBank);
    };
    return !obstacles_.blocks({walls.from, walls.to, walls.halfWidth + kWallGap, kWallGap + garden}) &&
           isBuildable(tract_, middle, reach) &&
           !(byRiver_ && obstacles_.anyRiver({middle, middle, reach + kWidestBank, reach + kWidestBank}, floods));
  }

  void add(const Footprint& walls, double height) {
    const Point side = rightOf(unit(walls.to - walls.from)) * walls.halfWidth;
    buildings_.push_back(
        {{{{walls.from - side, walls.to - side, walls.to + side, walls.from + side, walls.from - side}}},
         static_cast<float>(height)});
    obstacles_.add({walls, ObstacleKind::Building});
  }

  bool addChurch(const Footprint& street, double side) {
    const double size = town_.buildings >= kUrbanTown ? 1.5 : 1;
    const Point along = unit(street.to - street.from) * size;
    const Point door = street.from + rightOf(along) * (side * (street.halfWidth + 12));
    const Footprint tower{door, door + along * 6, 3 * size};
    const Footprint nave{door + along * 6.1, door + along * 30, 5.5 * size};
    if (!fits(tower, kPavement) || !fits(nave, kPavement)) return false;
    add(tower, 28 * size);
    add(nave, 13 * size);
    return true;
  }

  /// Tries a house every few metres, so that each begins where the last one's garden ends.
  void addHouses(const Footprint& street, double side) {
    const double length = (street.to - street.from).length();
    const Point along = unit(street.to - street.from);
    const Point key = street.from - town_.centre;
    const double out = std::min(key.length() / plan_.radius, 1.5);
    const double urban = std::max(1 - 1.6 * out, 0.0) * std::min(std::sqrt(town_.buildings / kUrbanTown), 1.0);
    std::uint64_t hash = hashAt(town_.seed + (side > 0 ? 1 : 2), static_cast<int>(key.x), static_cast<int>(key.y));
    const auto share = [&hash] { return uniformFrom(hash = subSeed(hash, 0)); };
    for (double ahead = 0; ahead < length;) {
      const bool gable = share() < 0.3 * (1 - urban);
      const double large = side_ * (0.95 + 0.45 * share() + 0.9 * urban * share());
      const double small = side_ * (0.7 + 0.2 * share() + 0.35 * urban);
      const double front = gable ? small : large;
      const double depth = gable ? large : small;
      const double rural = std::max(1 - 2 * urban, 0.0);
      const double garden = rural * (2 + (2 + 9 * out * out) * share());
      const double setback = kPavement + rural * 5 * share();
      const double storeys = std::round(0.6 * share() * share() + 4 * urban * (0.4 + share()));
      const double height = height_ * (0.85 + 0.35 * share()) + kStoreyHeight * storeys;
      const double end = std::min(ahead + front, length);
      for (; ahead < end; ahead += kPlotStep) {
        const Point middle =
            street.from + along * ahead + rightOf(along) * (side * (street.halfWidth + setback + depth / 2));
        const Footprint walls{middle - along * (front / 2), middle + along * (front / 2), depth / 2};
        if (!fits(walls, garden)) continue;
        add(walls, height);
        ahead += 0.8 * front;
        break;
      }
    }
  }

  const Tract& tract_;
  const TownSite& town_;
  const StreetPlan& plan_;
  Obstacles& obstacles_;
  double side_;  ///< of the style's median building, were it square
  double height_;
  bool byRiver_ = true;  ///< false where the street in hand is far from any
  std::vector<Building> buildings_;
};

}  // namespace

std::vector<Building> lineStreets(const Tract& tract, const TownSite& town, const StreetPlan& plan,
                                  Obstacles& obstacles) {
  return PlotFiller(tract, town, plan, obstacles).fill();
}

}  // namespace talweg
