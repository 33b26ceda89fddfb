#include <numeric>

#include "core/raster/field_math.h"
#include "core/shading/tint.h"
#include "render/patterns/patterns.h"
#include "render/patterns/stamps.h"

namespace talweg::render {
namespace {

constexpr int kDetailSide = 512;

/// A dome on each of many scattered points.
Field crowns() {
  constexpr int kSpacing = 4;
  constexpr int kRows = kDetailSide / kSpacing;
  Field domes(kDetailSide, kDetailSide);
  for (int tree = 0; tree < kRows * kRows; ++tree) {
    const int row = tree / kRows;
    const float centreX = (tree % kRows + uniformFrom(subSeed(tree, 0))) * kSpacing;
    const float centreY = (row + uniformFrom(subSeed(tree, 1))) * kSpacing;
    const float top = 0.6F + 0.4F * uniformFrom(subSeed(tree, 2));
    for (int y = static_cast<int>(centreY) - 3; y <= static_cast<int>(centreY) + 3; ++y) {
      for (int x = static_cast<int>(centreX) - 3; x <= static_cast<int>(centreX) + 3; ++x) {
        float& dome = domes((x + kDetailSide) % kDetailSide, (y + kDetailSide) % kDetailSide);
        dome = std::max(dome, top - ((x - centreX) * (x - centreX) + (y - centreY) * (y - centreY)) / 10);
      }
    }
  }
  return domes;
}

TexelMap paintDetail() {
  Field patches(kDetailSide, kDetailSide);
  Field crags(kDetailSide, kDetailSide);
  for (int spacing = 2; spacing <= 16; spacing *= 2) {
    const Field octave = repeatingNoise(kDetailSide, spacing);
    for (int index = 0; index < octave.size(); ++index) {
      patches[index] += 0.17F * octave[index];
      crags[index] -= 0.2F * spacing * std::abs(octave[index]);
    }
  }
  const Field trees = crowns();
  const auto meanCrown = static_cast<float>(std::accumulate(trees.begin(), trees.end(), 0.0) / trees.size());
  return tabulate(kDetailSide, kDetailSide, [&](int x, int y) -> Texel {
    return {toByte(0.5F + patches(x, y)), toByte(0.5F + (repeated(crags, x + 1, y) - repeated(crags, x - 1, y)) / 2),
            toByte(0.5F + (repeated(crags, x, y + 1) - repeated(crags, x, y - 1)) / 2),
            toByte(0.5F + trees(x, y) - meanCrown)};
  });
}

/// A block of land whose parcels all run one way.
struct Furlong {
  Point centre;
  Point axis;
  double strip = 0;  ///< a parcel's width
};

}  // namespace

Field repeatingNoise(int side, int spacing, std::uint64_t seed) {
  constexpr int kMargin = 3;
  const int period = side / spacing;
  const Field lattice = tabulate(period + 2 * kMargin, period + 2 * kMargin, [&](int x, int y) {
    return normalFrom(hashAt(spacing + 1000 * seed, x % period, y % period));
  });
  return resample(lattice, {side, side, {kMargin, kMargin}, 1.0 / spacing}, Kernel::Spline);
}

const TexelMap& detailPattern() {
  static const TexelMap kPattern = paintDetail();
  return kPattern;
}

/// Voronoi blocks, each cut into a grid of its own.
TexelMap fieldPattern() {
  constexpr int kSide = 512;
  constexpr int kBlock = 64;
  Dice dice(1);
  Raster<Furlong> furlongs(kSide / kBlock, kSide / kBlock);
  for (Furlong& furlong : furlongs) {
    const float angle = dice(0, kFullTurn);
    furlong = {Point{dice(0.1F, 0.9F), dice(0.1F, 0.9F)} * kBlock, {std::cos(angle), std::sin(angle)}, dice(12, 24)};
  }
  return tabulate(kSide, kSide, [&](int x, int y) -> Texel {
    const Furlong* own = furlongs.data();
    Point offset;
    double nearest = kSide;
    double second = kSide;
    for (int block = 0; block < 9; ++block) {
      const int column = x / kBlock + block % 3 - 1;
      const int row = y / kBlock + block / 3 - 1;
      const Furlong& furlong = repeated(furlongs, column, row);
      const Point away = Point{1.0 * x - column * kBlock, 1.0 * y - row * kBlock} - furlong.centre;
      const double distance = away.length();
      second = std::min(second, std::max(nearest, distance));
      if (distance >= nearest) continue;
      nearest = distance;
      own = &furlong;
      offset = away;
    }
    const double across = offset.dot(own->axis) / own->strip;
    const int strip = static_cast<int>(std::floor(across));
    const double length = own->strip * (1.5 + 1.5 * uniformFrom(hashAt(2, strip, 0)));
    const double along = offset.dot({-own->axis.y, own->axis.x}) / length + uniformFrom(hashAt(3, strip, 0));
    const std::uint64_t parcel = hashAt(own - furlongs.data(), strip, static_cast<int>(std::floor(along)));
    const auto toEdge = [](double parcels) { return std::abs(parcels - std::round(parcels)); };
    const double hedge = std::max(1.2 - (second - nearest) / 1.5,
                                  0.6 * (1 - std::min(toEdge(across) * own->strip, toEdge(along) * length)));
    return {toByte(uniformFrom(subSeed(parcel, 0))), toByte(uniformFrom(subSeed(parcel, 1))),
            toByte(static_cast<float>(hedge)), toByte(uniformFrom(subSeed(parcel, 2)))};
  });
}

}  // namespace talweg::render
