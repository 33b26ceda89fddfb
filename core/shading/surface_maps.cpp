#include "core/shading/surface_maps.h"

#include "core/raster/field_math.h"
#include "core/shading/daylight.h"
#include "core/shading/drawing.h"
#include "core/shading/materials.h"

namespace talweg {
namespace {

/// Mapped outlines are sharper than the heights; they are painted as finely as this, in metres and in texels.
constexpr double kOutlineTexel = 6;
constexpr int kOutlineSide = 3072;

template <typename T>
const T& nearestIn(const Raster<T>& raster, float east, float south) {
  return raster.clamped(static_cast<int>(east * raster.width()), static_cast<int>(south * raster.height()));
}

/// Bilinear.
Tint photoAt(const Picture& photo, float east, float south) {
  const float x = std::max(east * photo.width() - 0.5F, 0.0F);
  const float y = std::max(south * photo.height() - 0.5F, 0.0F);
  const int left = static_cast<int>(x);
  const int top = static_cast<int>(y);
  const auto along = [&](int row) {
    return Tint::of(photo.clamped(left, row)).towards(photo.clamped(left + 1, row), x - left);
  };
  return along(top).towards(along(top + 1), y - top);
}

/// Generated lakes lie on the terrain's own grid, and have an outlet.
bool hasMappedOutlines(const Terrain& terrain) {
  const std::vector<Lake>& lakes = terrain.features.lakes;
  return terrain.style.empty() &&
         (!terrain.features.landUse.empty() ||
          std::any_of(lakes.begin(), lakes.end(), [](const Lake& lake) { return !lake.outlet; }));
}

/// How many times finer than the relief the materials are painted.
double paintScale(const Terrain& terrain, const Relief& relief, int maxSide) {
  const double side = std::max(relief.width(), relief.height());
  double scale = std::max(
      {1.0, 1.0 * terrain.colour.width() / relief.width(), 1.0 * terrain.coverClasses.width() / relief.width()});
  if (hasMappedOutlines(terrain)) scale = std::max(scale, std::min(relief.cell / kOutlineTexel, kOutlineSide / side));
  return std::min(scale, maxSide / side);
}

/// The terrain's cover, with the mapped outlines over it.
Raster<CoverClass> knownCover(const Terrain& terrain, int width, int height) {
  Raster<CoverClass> classes = tabulate(width, height, [&](int x, int y) {
    if (terrain.coverClasses.empty()) return CoverClass::Unknown;
    return nearestIn(terrain.coverClasses, (x + 0.5F) / width, (y + 0.5F) / height);
  });
  const Point scale{width / terrain.extent().x, height / terrain.extent().y};
  const auto paint = [&](const std::vector<Polygon>& parts, CoverClass cover) {
    for (const Polygon& part : parts)
      fillPolygon(part, scale, width, height,
                  [&](int y, int from, int to) { std::fill(classes.row(y) + from, classes.row(y) + to, cover); });
  };
  for (const LandUse& use : terrain.features.landUse)
    if (use.cover != CoverClass::Unknown) paint(use.parts, use.cover);
  for (const Lake& lake : terrain.features.lakes) paint(lake.parts, CoverClass::Water);
  return classes;
}

/// Lays what is known of a real place over the materials of its cells.
void paintKnown(const Terrain& terrain, double scale, SurfaceMaps& maps, const Progress& progress) {
  constexpr float kPondEdge = 1 / kShoreRange;
  constexpr float kPondDepth = 0.2F;
  const int width = static_cast<int>(std::lround(maps.soil.width() * scale));
  const int height = static_cast<int>(std::lround(maps.soil.height() * scale));
  const Raster<CoverClass> classes = knownCover(terrain, width, height);
  SurfaceMaps finer{TexelMap(width, height), TexelMap(width, height), TexelMap(width, height)};
  parallelFor(height, [&](int y) {
    progress.throwIfStopped();
    const float south = (y + 0.5F) / height;
    for (int x = 0; x < width; ++x) {
      const float east = (x + 0.5F) / width;
      const std::array<float, 4> oldSoil = sampleTexels(maps.soil, east, south);
      const std::array<float, 4> oldCover = sampleTexels(maps.cover, east, south);
      const std::array<float, 4> oldOpen = sampleTexels(maps.open, east, south);
      Material material = withCover(Material::of(oldSoil, oldCover, oldOpen), classes(x, y));
      // Black is what imagery holds where it has no data.
      if (maps.photographic && nearestIn(terrain.colour, east, south) != Rgb{})
        material.colour = photoAt(terrain.colour, east, south);
      const bool pond = classes(x, y) == CoverClass::Water;
      const float shore = std::max((oldSoil[3] - 0.5F) * static_cast<float>(scale), pond ? kPondEdge : -kPondEdge);
      material.store(finer, x, y, 0.5F + shore, pond ? std::max(oldCover[3], kPondDepth) : oldCover[3]);
    }
  });
  maps.soil = std::move(finer.soil);
  maps.cover = std::move(finer.cover);
  maps.open = std::move(finer.open);
}

}  // namespace

SurfaceMaps bakeSurface(const Terrain& terrain, const Relief& relief, int maxSide, const Progress& progress,
                        const EarlierSurface& earlier) {
  SurfaceMaps maps{.light = openSkyLight(relief, progress), .photographic = !terrain.colour.empty()};
  paintMaterials(terrain, relief, earlier, maps, progress);
  if (maps.photographic || !terrain.coverClasses.empty() || hasMappedOutlines(terrain))
    paintKnown(terrain, paintScale(terrain, relief, maxSide), maps, progress);
  return maps;
}

std::array<float, 4> sampleTexels(const TexelMap& map, float east, float south) {
  const float x = std::clamp(east * map.width() - 0.5F, 0.0F, map.width() - 1.0F);
  const float y = std::clamp(south * map.height() - 0.5F, 0.0F, map.height() - 1.0F);
  const int left = static_cast<int>(x);
  const int top = static_cast<int>(y);
  const int right = std::min(left + 1, map.width() - 1);
  const Texel* upper = map.row(top);
  const Texel* lower = map.row(std::min(top + 1, map.height() - 1));
  const float across = x - left;
  const float down = y - top;
  std::array<float, 4> sample{};
  for (int channel = 0; channel < 4; ++channel) {
    const float above = upper[left][channel] + (upper[right][channel] - upper[left][channel]) * across;
    const float below = lower[left][channel] + (lower[right][channel] - lower[left][channel]) * across;
    sample[channel] = (above + (below - above) * down) * (1.0F / 255);
  }
  return sample;
}

}  // namespace talweg
