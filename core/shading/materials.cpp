#include "core/shading/materials.h"

#include <cmath>

#include "core/raster/field_math.h"
#include "core/raster/noise.h"
#include "core/shading/daylight.h"
#include "core/shading/palette.h"

namespace talweg {
namespace {

// Heights are the portrayed metres: a map that was shrunk for a game keeps its snow.
constexpr float kTreeLine = 1700;
constexpr float kScreeLine = 2050;
constexpr float kSnowLine = 2250;
/// A map that lies wholly above this has all three lines raised, as they are on the Earth's high plateaus.
constexpr float kHighestLowland = 700;
constexpr float kPlateauLift = 0.85F;
/// The slopes below are as cells of this size measure them. Larger cells see the same land as gentler.
constexpr double kReferenceCell = 90;

/// What decides the material at one place.
struct Site {
  float height = 0;
  float slope = 0;
  float shadySide = 0;  ///< the slope down to the north
  float shelter = 0;    ///< above 0 in a gully or a valley, below 0 on a ridge
  float broadNoise = 0;
  float fineNoise = 0;
  float beach = 0;
};

Material materialOf(const Site& site) {
  const float zone = site.height + 70 * site.broadNoise + 45 * site.fineNoise;
  const float dryness = 0.36F + 0.17F * site.broadNoise + 0.08F * site.fineNoise - 1.6F * site.shelter;
  Material material{
      Tint::of(palette::kMeadow)
          .towards(palette::kDryGrass, std::clamp(dryness, 0.0F, 1.0F))
          .towards(palette::kAlpineGrass, smoothStep(kTreeLine - 500, kTreeLine + 250, zone))
          .towards(palette::kScree, smoothStep(kScreeLine - 150, kScreeLine + 450, zone + 400 * site.slope))
          .towards(palette::kSand, site.beach)};
  // Level land is farmed, and slopes are left to the trees.
  const float wooded = 0.27F + 0.55F * smoothStep(0.03F, 0.28F, site.slope) + 0.11F * site.fineNoise -
                       0.09F * site.broadNoise + 0.7F * site.shelter + 0.2F * site.shadySide;
  material.forest =
      smoothStep(0.1F, 0.9F, wooded) * smoothStep(kTreeLine + 250, kTreeLine - 350, zone) * (1 - site.beach);
  const float alpine = smoothStep(kTreeLine - 500, kScreeLine + 300, zone);
  material.rock = smoothStep(0.68F, 1.15F, site.slope + 0.3F * alpine - 0.8F * site.shelter);
  material.snow =
      smoothStep(kSnowLine - 350, kSnowLine + 350,
                 zone + 380 * site.shadySide + 1100 * site.shelter - 700 * std::max(site.slope - 0.65F, 0.0F));
  return material;
}

/// Towards the map's edge the sea is shown to deepen away from the coast whatever its floor does, so that it meets the
/// deep sea beyond along the coast's line and not along a rectangle.
float offshoreDepth(const Relief& relief, int x, int y) {
  constexpr float kFloorSlope = 0.06F;
  const auto inland = [](int cell, int cells) { return smoothStep(0, 0.3F * cells, std::min(cell, cells - 1 - cell)); };
  const float nearEdge = 1 - inland(x, relief.width()) * inland(y, relief.height());
  return kFloorSlope * nearEdge * relief.shore(x, y) * static_cast<float>(relief.cell);
}

/// Fixed to the portrayed ground, so that previews agree with the full map.
Field patchNoise(const Relief& relief, std::uint64_t seed, double spacing) {
  return smoothNoise(
      seed, {.width = relief.width(), .height = relief.height(), .cell = relief.cell / relief.worldScale}, spacing);
}

}  // namespace

void guessMaterials(const Relief& relief, SurfaceMaps& maps, const Progress& progress) {
  const auto portrayed = static_cast<float>(1 / relief.worldScale);
  const auto cell = static_cast<float>(relief.cell * portrayed);
  const auto steepening = static_cast<float>(std::clamp(std::pow(cell / kReferenceCell, 0.25), 0.7, 2.0));
  const float lowest = *std::min_element(relief.surface.begin(), relief.surface.end()) * portrayed;
  const float lift = kPlateauLift * std::max(lowest - kHighestLowland, 0.0F);
  const Field broad = patchNoise(relief, 1, 3200);
  const Field fine = patchNoise(relief, 2, 520);

  maps.soil = maps.cover = TexelMap(relief.width(), relief.height());
  parallelFor(relief.height(), [&](int y) {
    progress.throwIfStopped();
    for (int x = 0; x < relief.width(); ++x) {
      const float shore = relief.shore(x, y);
      const float surface = relief.surface(x, y);
      Material material{Tint::of(palette::kSand)};
      if (shore < kShoreRange) {
        const Texel& light = maps.light(x, y);
        const Gradient gradient = unpackGradient(light[0] / 255.0F, light[1] / 255.0F);
        const float slope = std::sqrt(gradient.east * gradient.east + gradient.south * gradient.south);
        // An even slope hides about this much of the sky; whatever is hidden beyond that is shelter.
        const float shelter = 1 - light[3] / 255.0F - 0.55F * slope / (slope + 0.6F);
        const float height = surface * portrayed;
        const float beach =
            smoothStep(std::min(-170 - 50 * fine(x, y), -10.0F), 0, shore * cell) * smoothStep(22, 4, std::abs(height));
        material = materialOf(
            {height - lift, slope * steepening, gradient.south * steepening, shelter, broad(x, y), fine(x, y), beach});
      }
      float depth = std::max(surface - relief.ground(x, y), 0.0F) * portrayed;
      if (surface == 0) depth = std::max(depth, offshoreDepth(relief, x, y) * portrayed);
      maps.soil(x, y) = material.soilTexel(0.5F + shore / (2 * kShoreRange));
      maps.cover(x, y) = material.coverTexel(std::sqrt(depth / kDarkestDepth));
    }
  });
}

Material withCover(Material guess, CoverClass cover) {
  switch (cover) {
    case CoverClass::Unknown:
    case CoverClass::Water:
      return guess;
    case CoverClass::Grass:
      return {guess.soil.towards(palette::kMeadow, 0.4F), 0, guess.rock / 2};
    case CoverClass::Farmland:
      return {guess.soil.towards(palette::kFarmland, 0.7F)};
    case CoverClass::Scrub:
      return {Tint::of(palette::kScrub), 0.35F, guess.rock / 2};
    case CoverClass::Forest:
      return {guess.soil, 1, guess.rock / 3};
    case CoverClass::Rock:
      return {Tint::of(palette::kScree), 0, 0.6F + guess.rock};
    case CoverClass::Scree:
      return {Tint::of(palette::kScree), 0, guess.rock};
    case CoverClass::Sand:
      return {Tint::of(palette::kSand)};
    case CoverClass::Snow:
      return {guess.soil, 0, 0, 1};
    case CoverClass::Wetland:
      return {Tint::of(palette::kWetland), 0.2F};
    case CoverClass::BuiltUp:
      return {guess.soil.towards(palette::kBuiltUp, 0.7F)};
  }
  return guess;
}

}  // namespace talweg
