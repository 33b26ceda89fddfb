#include "core/terrain/world/sheet.h"

#include "core/raster/joined.h"

namespace talweg {
namespace {

/// The terrain without its rasters and features.
Terrain bare(const Terrain& land) {
  return {.cell = land.cell, .style = land.style, .worldScale = land.worldScale, .corner = land.corner};
}

float mixOf(float under, float over, float share) {
  return under + share * (over - under);
}

Rgb mixOf(Rgb under, Rgb over, float share) {
  const auto channel = [share](float one, float other) {
    return static_cast<std::uint8_t>(std::lround(mixOf(one, other, share)));
  };
  return {channel(under.red, over.red), channel(under.green, over.green), channel(under.blue, over.blue)};
}

/// The running sums are rounded, so the whole stays 255 and a layer that neither has stays 0.
CoverWeights mixOf(const CoverWeights& under, const CoverWeights& over, float share) {
  CoverWeights weights{};
  float sumUnder = 0;
  float sumOver = 0;
  long given = 0;
  for (std::size_t layer = 0; layer < weights.size(); ++layer) {
    const long due = std::max(given, std::lround(mixOf(sumUnder += under[layer], sumOver += over[layer], share)));
    weights[layer] = static_cast<std::uint8_t>(due - given);
    given = due;
  }
  return weights;
}

/// One piece on its way into the target.
struct Laying {
  int width;
  int height;
  Window place;
  FadeIn fade;

  /// `mix(under, over, share, x, y)` gives the cells of the fade.
  template <typename T, typename Mix>
  void lay(Raster<T>& target, const Raster<T>& piece, const Mix& mix) const {
    if (piece.empty()) return;
    if (target.empty()) target = tabulate(width, height, [](int, int) { return T{}; });
    const Window shared = place.within({0, 0, width, height});
    parallelFor(shared.height, [&](int row) {
      const int y = shared.top + row;
      const int plain = fade.downwards ? (y < fade.end ? shared.right() : shared.left)
                                       : std::clamp(fade.end, shared.left, shared.right());
      const T* from = &piece(shared.left - place.left, y - place.top);
      for (int x = shared.left; x < plain; ++x, ++from) {
        const auto along = static_cast<float>((fade.downwards ? y : x) - fade.begin) + 0.5F;
        target(x, y) = mix(target(x, y), *from, smoothStep(0, static_cast<float>(fade.end - fade.begin), along), x, y);
      }
      std::copy_n(from, shared.right() - plain, target.row(y) + plain);
    });
  }

  template <typename T>
  void blend(Raster<T>& target, const Raster<T>& piece) const {
    lay(target, piece, [](const T& under, const T& over, float share, int, int) { return mixOf(under, over, share); });
  }

  template <typename T>
  void choose(Raster<T>& target, const Raster<T>& piece) const {
    lay(target, piece, [](T under, T over, float share, int, int) { return share < 0.5F ? under : over; });
  }
};

}  // namespace

Terrain cutOut(const Terrain& land, const Window& window, Joins joins) {
  Terrain part = bare(land);
  part.corner = land.corner + Point{1.0 * window.left, 1.0 * window.top} * land.cell;
  for (Field Terrain::*field : {&Terrain::heights, &Terrain::waterLevel, &Terrain::drainedArea, &Terrain::sediment})
    part.*field = cutOut(land.*field, window, joins);
  part.cover = cutOut(land.cover, window, joins);
  part.groundColour = cutOut(land.groundColour, window, joins);
  if (land.coverClasses.size() == land.heights.size()) part.coverClasses = cutOut(land.coverClasses, window, joins);
  if (land.colour.size() == land.heights.size()) part.colour = cutOut(land.colour, window, joins);
  return part;
}

Sheet cutOut(const Sheet& sheet, const Window& window, Joins joins) {
  return {cutOut(sheet.land, window, joins), cutOut(sheet.outflow, window, joins)};
}

void layInto(Sheet& target, int width, int height, const Sheet& piece, const Window& place, const FadeIn& fade) {
  Terrain& land = target.land;
  if (land.heights.empty()) land = bare(piece.land);
  const Laying laying{width, height, place, fade};
  laying.blend(land.heights, piece.land.heights);
  laying.lay(land.waterLevel, piece.land.waterLevel, [&](float under, float over, float, int x, int y) {
    const float level = std::max(under, over);
    return under == over || land.heights(x, y) <= level ? level : kDry;
  });
  if (piece.outflow.empty())
    laying.blend(land.drainedArea, piece.land.drainedArea);
  else
    laying.choose(land.drainedArea, piece.land.drainedArea);  // it must stay with its outflow
  laying.choose(target.outflow, piece.outflow);
  laying.blend(land.sediment, piece.land.sediment);
  laying.blend(land.cover, piece.land.cover);
  laying.blend(land.groundColour, piece.land.groundColour);
  laying.choose(land.coverClasses, piece.land.coverClasses);
  laying.choose(land.colour, piece.land.colour);
}

}  // namespace talweg
