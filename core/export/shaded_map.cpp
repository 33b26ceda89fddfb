#include "core/export/shaded_map.h"

#include <cmath>

#include "core/raster/field_math.h"
#include "core/shading/daylight.h"
#include "core/shading/drawing.h"
#include "core/shading/palette.h"
#include "core/shading/strokes.h"
#include "core/shading/tint.h"

namespace talweg {
namespace {

constexpr Tint kSunlitTint{1.22F, 1.19F, 1.1F};
constexpr Tint kShadedTint{0.42F, 0.47F, 0.6F};

/// Maps are lit from the north-west, or the eye takes ridges for valleys. Gentle slopes are steepened to be seen.
Tint hillshade(const std::array<float, 4>& light, float strength) {
  const Gradient gradient = unpackGradient(light[0], light[1]);
  const float slope = std::sqrt(gradient.east * gradient.east + gradient.south * gradient.south);
  const float gain = strength * (1.3F + 0.3F / (slope + 0.1F));
  const float lit =
      (1 + gain * (0.75F * gradient.east + 0.6F * gradient.south)) / std::sqrt(1 + gain * gain * slope * slope);
  const Tint level{1, 1, 1};
  const Tint shade = lit > 1 ? level.towards(kSunlitTint, std::min((lit - 1) / 0.38F, 1.0F))
                             : level.towards(kShadedTint, std::min((1 - lit) / 1.05F, 1.0F));
  return shade * (1 - 0.25F * strength * (1 - light[3]));
}

/// The share of a pixel that is water; `sharpness` is the pixels in a texel.
float wetness(float shore, float sharpness) {
  return std::clamp(0.5F + (shore - 0.5F) * 2 * kShoreRange * sharpness, 0.0F, 1.0F);
}

Rgb mapColour(const SurfaceMaps& maps, float east, float south, float sharpness) {
  const std::array<float, 4> soil = sampleTexels(maps.soil, east, south);
  const std::array<float, 4> cover = sampleTexels(maps.cover, east, south);
  const Tint water = Tint::of(palette::kShallowWater)
                         .towards(palette::kShelfWater, smoothStep(0, 0.4F, cover[3]))
                         .towards(palette::kDeepWater, 0.7F * smoothStep(0.25F, 1, cover[3]));
  const float wet = wetness(soil[3], sharpness);
  if (wet == 1) return water.rgb();
  // Forest is lighter than life and snow darker, to leave room for the shading.
  const Tint land = Tint{soil[0], soil[1], soil[2]} * (maps.photographic ? 1 : 1 + 0.35F * cover[0] - 0.08F * cover[2]);
  return (land * hillshade(sampleTexels(maps.light, east, south), maps.photographic ? 0.4F : 1))
      .towards(water, wet)
      .rgb();
}

void drawFeatures(const Terrain& terrain, const Relief& relief, const SurfaceMaps& maps, Picture& picture,
                  const Progress& progress) {
  const Point scale{picture.width() / relief.extent.x, picture.height() / relief.extent.y};
  const float sharpness = static_cast<float>(picture.width()) / maps.soil.width();
  for (const Stroke& stroke : strokesOf(terrain)) {
    progress.throwIfStopped();
    const float opacity = smoothStep(kFaintestStroke, 1, static_cast<float>(stroke.prominence * scale.x));
    if (opacity == 0) continue;
    drawLine(picture, stroke.points, scale, std::max(1.2, stroke.width * scale.x), stroke.colour, [&](int x, int y) {
      if (!stroke.water) return opacity;
      const float shore = sampleTexels(maps.soil, (x + 0.5F) / picture.width(), (y + 0.5F) / picture.height())[3];
      return opacity * (1 - wetness(shore, sharpness));
    });
  }
  for (const Building& building : terrain.features.buildings) {
    progress.throwIfStopped();
    for (const Polygon& part : building.parts) drawPolygon(picture, part, scale, palette::kRoof);
  }
}

/// The options with both sides filled in.
MapOptions sizedFor(const Terrain& terrain, MapOptions options) {
  const double aspect = terrain.extent().x / terrain.extent().y;
  const auto rounded = [](double side) { return std::max(1, static_cast<int>(std::lround(side))); };
  if (options.width <= 0)
    options.width = options.height > 0 ? rounded(options.height * aspect) : terrain.heights.width();
  if (options.height <= 0) options.height = rounded(options.width / aspect);
  return options;
}

}  // namespace

Picture shadedMap(const Terrain& terrain, const MapOptions& options, const Progress& progress) {
  if (terrain.heights.empty()) return {};
  const MapOptions sized = sizedFor(terrain, options);
  const int side = std::max(sized.width, sized.height);
  progress.report("shading", 0);
  const Relief relief = reliefOf(terrain, side, progress);
  return shadedMap(terrain, relief, bakeSurface(terrain, relief, side, progress), sized, progress);
}

Picture shadedMap(const Terrain& terrain, const Relief& relief, const SurfaceMaps& maps, const MapOptions& options,
                  const Progress& progress) {
  const MapOptions sized = sizedFor(terrain, options);
  progress.report("shading", 0.5);
  const float sharpness = static_cast<float>(sized.width) / maps.soil.width();
  Picture picture = tabulate(sized.width, sized.height, [&](int x, int y) {
    if (x == 0) progress.throwIfStopped();
    return mapColour(maps, (x + 0.5F) / sized.width, (y + 0.5F) / sized.height, sharpness);
  });
  progress.report("shading", 0.75);
  if (options.features) drawFeatures(terrain, relief, maps, picture, progress);
  progress.report("shading", 1);
  return picture;
}

}  // namespace talweg
