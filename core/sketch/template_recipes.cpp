#include "core/sketch/template_recipes.h"

#include <numbers>

#include "core/raster/noise.h"
#include "core/sketch/lines.h"

namespace talweg::templates {
namespace {

class Dice {
 public:
  explicit Dice(std::uint64_t seed) : seed_(seed) {}
  std::uint64_t bits() { return subSeed(seed_, throws_++); }
  double between(double low, double high) { return low + (high - low) * uniformFrom(bits()); }
  Point direction() {
    const double angle = between(0, 2 * std::numbers::pi);
    return {std::cos(angle), std::sin(angle)};
  }

 private:
  std::uint64_t seed_;
  std::uint64_t throws_ = 0;
};

/// Fractal value noise, mostly within 1 of 0, with about `bumps` bumps to a unit.
Score fractalNoise(Dice& dice, double bumps, int octaves = 5) {
  return [seed = dice.bits(), turn = dice.direction(), bumps, octaves](Point place) {
    const auto ease = [](double share) { return share * share * (3 - 2 * share); };
    double sum = 0;
    double weight = 0.55;
    place = place * bumps;
    for (int octave = 0; octave < octaves; ++octave) {
      place = Point{place.dot(turn) + 0.37, place.dot({-turn.y, turn.x}) + 0.61};
      const int x = static_cast<int>(std::floor(place.x));
      const int y = static_cast<int>(std::floor(place.y));
      const auto along = [&](int row) {
        return std::lerp(normalFrom(hashAt(seed + octave, x, row)), normalFrom(hashAt(seed + octave, x + 1, row)),
                         ease(place.x - x));
      };
      sum += weight * std::lerp(along(y), along(y + 1), ease(place.y - y));
      place = place * 2.1;
      weight *= 0.55;
    }
    return sum;
  };
}

/// The distance to a mountain range: an arc through `middle`.
Score rangeThrough(Point middle, Point heading, double reach, double bend) {
  std::vector<Point> arc;
  for (int step = -4; step <= 4; ++step) {
    const double along = step / 4.0;
    arc.push_back(middle + (heading * along + Point{-heading.y, heading.x} * bend * (along * along - 0.4)) * reach);
  }
  return [arc](Point place) { return distanceToLine(arc, place); };
}

/// Falls steeply near the map's edge, so that no coast is cut off straight.
double awayFromEdge(Point place) {
  return -std::pow(place.x, 8) - std::pow(place.y, 8);
}

Recipe islandRecipe(Dice& dice) {
  const Point heading = dice.direction();
  const Point aside{-heading.y, heading.x};
  const Score spine = rangeThrough({}, heading, 0.55, dice.between(-0.6, 0.6));
  const Score lowland = rangeThrough(aside * 0.3 + heading * dice.between(-0.3, 0.3), dice.direction(), 0.25, 0);
  const Point islet = aside * -0.68 + heading * dice.between(-0.4, 0.4);
  const Score shore = fractalNoise(dice, 3);
  const Score rough = fractalNoise(dice, 4);
  return {
      .land =
          [=](Point place) {
            return -std::min({spine(place), lowland(place) + 0.06, 1.4 * (place - islet).length() + 0.17}) +
                   0.2 * shore(place) + 0.5 * awayFromEdge(place);
          },
      .upland =
          [=](Point place) { return -std::min(spine(place), (place - islet).length() + 0.12) + 0.14 * rough(place); },
      .landShare = 0.42,
      .mountainShare = 0.2};
}

Recipe continentRecipe(Dice& dice) {
  const Point heading = dice.direction();
  const Point aside{-heading.y, heading.x};
  const Score cordillera = rangeThrough(aside * 0.42, heading, 0.62, dice.between(-0.5, -0.1));
  const Score oldRange = rangeThrough(aside * -0.42 + heading * dice.between(-0.3, 0.3), dice.direction(), 0.28, 0.4);
  const Point gulf = aside * -0.15 + heading * (dice.between(0, 1) < 0.5 ? 0.75 : -0.75);
  const Score shore = fractalNoise(dice, 2.6);
  const Score rough = fractalNoise(dice, 4.5);
  return {
      .land =
          [=](Point place) {
            return -0.45 * place.length() - 0.5 * std::min(cordillera(place), oldRange(place)) + 0.3 * shore(place) +
                   0.6 * awayFromEdge(place) - std::max(0.0, 0.4 - (place - gulf).length());
          },
      .upland = [=](Point place) { return -std::min(cordillera(place), oldRange(place) + 0.07) + 0.15 * rough(place); },
      .landShare = 0.53,
      .mountainShare = 0.15,
      .hillShare = 0.28,
      .lakes = 2};
}

Recipe archipelagoRecipe(Dice& dice) {
  struct Isle {
    Point middle;
    Score spine;
    double radius;
  };
  std::vector<Isle> isles;
  for (int index = 0; index < 8; ++index) {
    // The roomiest of a few tries (Mitchell 1991) spreads them without a pattern.
    Point middle;
    double mostRoom = -1;
    for (int attempt = 0; attempt < 12; ++attempt) {
      const Point tried = dice.direction() * (index == 0 ? 0.3 : 0.76 * std::sqrt(dice.between(0, 1)));
      double room = 9;
      for (const Isle& isle : isles) room = std::min(room, (isle.middle - tried).length() - isle.radius);
      if (room > mostRoom) middle = tried;
      mostRoom = std::max(mostRoom, room);
    }
    const double radius = 0.3 / std::pow(index + 1, 0.5);
    const Point heading = dice.direction();
    isles.push_back({middle, rangeThrough(middle, heading, radius, dice.between(-0.8, 0.8)), radius});
  }
  // How far inside the nearest isle's shore a place lies, and inside the next one's.
  const auto depths = [isles](Point place) {
    std::pair best{-9.0, -9.0};
    for (const Isle& isle : isles) {
      const double depth = isle.radius - isle.spine(place);
      best = {std::max(best.first, depth), std::max(best.second, std::min(best.first, depth))};
    }
    return best;
  };
  const Score shore = fractalNoise(dice, 5);
  const Score rough = fractalNoise(dice, 6);
  return {.land =
              [=](Point place) {
                const auto depth = depths(place);
                const double strait = std::max(0.0, 0.16 - (depth.first - depth.second));
                return depth.first - 2 * strait + 0.09 * shore(place) + 0.2 * awayFromEdge(place);
              },
          .upland = [=](Point place) { return depths(place).first + 0.1 * rough(place); },
          .landShare = 0.3,
          .mountainShare = 0.13,
          .hillShare = 0.42};
}

/// A river winds between two ranges, from the north to a bay in the south.
Recipe valleyRecipe(Dice& dice) {
  const double lean = dice.between(-0.3, 0.3);
  const double phase = dice.between(0, 2 * std::numbers::pi);
  const auto course = [=](double y) { return lean * y + 0.2 * std::sin(3.2 * y + phase); };
  std::vector<Point> river;
  for (int step = 0; step <= 40; ++step) river.push_back({course(-0.8 + 0.044 * step), -0.8 + 0.044 * step});
  std::vector<Score> sideValleys;
  for (int index = 0; index < 4; ++index) {
    const double y = -0.45 + 0.3 * index + dice.between(-0.08, 0.08);
    const Point heading{index % 2 == 0 ? 0.85 : -0.85, -0.5};
    sideValleys.push_back(rangeThrough(Point{course(y), y} + heading * 0.36, heading, 0.36, dice.between(-0.3, 0.3)));
  }
  const Score shore = fractalNoise(dice, 3);
  const Score rough = fractalNoise(dice, 4);
  return {.land = [=](Point place) { return 0.3 * std::abs(place.x - course(1)) - place.y + 0.15 * shore(place); },
          .upland =
              [=](Point place) {
                double distance = distanceToLine(river, place);
                for (const Score& side : sideValleys) distance = std::min(distance, 0.16 + 1.1 * side(place));
                return distance * (1 + 0.3 * rough(place)) * (1 - 0.4 * place.y) + std::max(0.0, -0.5 - place.y);
              },
          .landShare = 0.92,
          .mountainShare = 0.42,
          .hillShare = 0.32,
          .ringedBySea = false,
          .river = river};
}

/// A piece of a larger world, with ranges where a second noise crosses zero.
Recipe randomRecipe(Dice& dice) {
  const Score shore = fractalNoise(dice, dice.between(1.4, 2.4));
  const Score faults = fractalNoise(dice, 1.3, 2);
  const Score rough = fractalNoise(dice, 4);
  return {.land = shore,
          .upland = [=](Point place) { return 0.6 * shore(place) - std::abs(faults(place)) + 0.2 * rough(place); },
          .landShare = dice.between(0.5, 0.8),
          .mountainShare = dice.between(0.12, 0.26),
          .ringedBySea = false,
          .lakes = 1};
}

}  // namespace

Recipe recipeFor(MapTemplate kind, std::uint64_t seed) {
  Dice dice(seed);
  switch (kind) {
    case MapTemplate::Island:
      return islandRecipe(dice);
    case MapTemplate::Continent:
      return continentRecipe(dice);
    case MapTemplate::Archipelago:
      return archipelagoRecipe(dice);
    case MapTemplate::Valley:
      return valleyRecipe(dice);
    default:
      return randomRecipe(dice);
  }
}

}  // namespace talweg::templates
