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

/// Lays a share of `top` over all that is there.
void layOver(Material& material, const Material& top, float share) {
  material.colour = material.colour.towards(top.colour, share);
  for (float Material::*part : {&Material::forest, &Material::rock, &Material::snow, &Material::farmland,
                                &Material::sand, &Material::scree, &Material::scrub})
    material.*part += (top.*part - material.*part) * share;
}

Material materialOf(const Site& site) {
  const float zone = site.height + 70 * site.broadNoise + 45 * site.fineNoise;
  const float dryness = 0.36F + 0.17F * site.broadNoise + 0.08F * site.fineNoise - 1.6F * site.shelter;
  Material material{Tint::of(palette::kMeadow)
                        .towards(palette::kDryGrass, std::clamp(dryness, 0.0F, 1.0F))
                        .towards(palette::kAlpineGrass, smoothStep(kTreeLine - 500, kTreeLine + 250, zone))};
  layOver(material, Material::of(CoverClass::Scree),
          smoothStep(kScreeLine - 150, kScreeLine + 450, zone + 400 * site.slope));
  // Level land is farmed, and slopes are left to the trees.
  const float wooded = 0.27F + 0.55F * smoothStep(0.03F, 0.28F, site.slope) + 0.11F * site.fineNoise -
                       0.09F * site.broadNoise + 0.7F * site.shelter + 0.2F * site.shadySide;
  layOver(material, Material::of(CoverClass::Forest),
          smoothStep(0.2F, 0.8F, wooded) * smoothStep(kTreeLine + 250, kTreeLine - 350, zone));
  layOver(material, Material::of(CoverClass::Sand), site.beach);
  const float alpine = smoothStep(kTreeLine - 500, kScreeLine + 300, zone);
  layOver(material, Material::of(CoverClass::Rock),
          smoothStep(0.68F, 1.15F, site.slope + 0.3F * alpine - 0.8F * site.shelter));
  layOver(material, Material::of(CoverClass::Snow),
          smoothStep(kSnowLine - 250, kSnowLine + 250,
                     zone + 380 * site.shadySide + 1100 * site.shelter - 700 * std::max(site.slope - 0.65F, 0.0F)));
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

/// Materials for land that has no cover.
class Guess {
 public:
  Guess(const Relief& relief, const TexelMap& light)
      : relief_(relief),
        light_(light),
        portrayed_(static_cast<float>(1 / relief.worldScale)),
        cell_(static_cast<float>(relief.cell * portrayed_)),
        steepening_(static_cast<float>(std::clamp(std::pow(cell_ / kReferenceCell, 0.25), 0.7, 2.0))),
        broad_(patchNoise(relief, 1, 3200)),
        fine_(patchNoise(relief, 2, 520)) {
    const float lowest = *std::min_element(relief.surface.begin(), relief.surface.end()) * portrayed_;
    lift_ = kPlateauLift * std::max(lowest - kHighestLowland, 0.0F);
  }

  Material at(int x, int y) const {
    const Texel& light = light_(x, y);
    const Gradient gradient = unpackGradient(light[0] / 255.0F, light[1] / 255.0F);
    const float slope = std::sqrt(gradient.east * gradient.east + gradient.south * gradient.south);
    // An even slope hides about this much of the sky; whatever is hidden beyond that is shelter.
    const float shelter = 1 - light[3] / 255.0F - 0.55F * slope / (slope + 0.6F);
    const float height = relief_.surface(x, y) * portrayed_;
    const float beach = smoothStep(std::min(-170 - 50 * fine_(x, y), -10.0F), 0, relief_.shore(x, y) * cell_) *
                        smoothStep(22, 4, std::abs(height));
    return materialOf(
        {height - lift_, slope * steepening_, gradient.south * steepening_, shelter, broad_(x, y), fine_(x, y), beach});
  }

 private:
  const Relief& relief_;
  const TexelMap& light_;
  float portrayed_;
  float cell_;
  float steepening_;
  Field broad_;
  Field fine_;
  float lift_ = 0;
};

/// How much of the earlier surface still holds in a cell. A preview's heights differ a little everywhere.
float shareUnchanged(const Relief& relief, const Relief& earlier, int x, int y) {
  const int oldX = static_cast<int>((x + 0.5) * earlier.width() / relief.width());
  const int oldY = static_cast<int>((y + 0.5) * earlier.height() / relief.height());
  if (earlier.shore(oldX, oldY) * earlier.cell > 2 * relief.cell) return 0;
  const float change = std::abs(relief.surface(x, y) - earlier.surface(oldX, oldY));
  return smoothStep(300, 150, change / static_cast<float>(relief.worldScale));
}

/// Water is drawn by itself, with its own shore, so its share is taken out. Nothing for a cell that is nearly all
/// water.
std::optional<Material> dryMaterial(const Terrain& terrain, int x, int y) {
  const CoverWeights& weights = terrain.cover.clamped(x, y);
  const float water = weights[layerOf(CoverClass::Water)] / 255.0F;
  if (water > 0.75F) return std::nullopt;
  const float perDry = 1 / (1 - water);
  const auto share = [&](CoverClass cover) { return weights[layerOf(cover)] * (perDry / 255); };
  Material material{Tint::of(terrain.groundColour.clamped(x, y)),
                    share(CoverClass::Forest),
                    share(CoverClass::Rock),
                    share(CoverClass::Snow),
                    share(CoverClass::Farmland),
                    share(CoverClass::Sand),
                    share(CoverClass::Scree),
                    share(CoverClass::Scrub)};
  material.colour = material.colour.towards(material.paletteColour(), std::min(2 * water, 1.0F));
  return material;
}

/// The shore runs between the cells, so those under water go on with the land beside them.
Material coverMaterial(const Terrain& terrain, const Relief& relief, int x, int y) {
  const int column = static_cast<int>((x + 0.5) * terrain.cover.width() / relief.width());
  const int row = static_cast<int>((y + 0.5) * terrain.cover.height() / relief.height());
  constexpr std::array<std::array<int, 2>, 9> kNearestFirst{
      {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}}};
  for (const std::array<int, 2>& step : kNearestFirst)
    if (const auto material = dryMaterial(terrain, column + step[0], row + step[1])) return *material;
  return Material::of(relief.surface(x, y) == 0 ? CoverClass::Sand : CoverClass::Wetland);
}

}  // namespace

Material Material::of(CoverClass cover) {
  switch (cover) {
    case CoverClass::Farmland:
      return {.colour = Tint::of(palette::kFarmland), .farmland = 1};
    case CoverClass::Scrub:
      return {.colour = Tint::of(palette::kScrub), .scrub = 1};
    case CoverClass::Forest:
      return {.colour = Tint::of(palette::kForest), .forest = 1};
    case CoverClass::Rock:
      return {.colour = Tint::of(palette::kRock), .rock = 1};
    case CoverClass::Scree:
      return {.colour = Tint::of(palette::kScree), .scree = 1};
    case CoverClass::Sand:
      return {.colour = Tint::of(palette::kSand), .sand = 1};
    case CoverClass::Snow:
      return {.colour = Tint::of(palette::kSnow), .snow = 1};
    case CoverClass::Wetland:
      return {Tint::of(palette::kWetland)};
    case CoverClass::BuiltUp:
      return {Tint::of(palette::kBuiltUp)};
    default:
      return {Tint::of(palette::kGrass)};
  }
}

Material Material::of(const std::array<float, 4>& soil, const std::array<float, 4>& cover,
                      const std::array<float, 4>& open) {
  return {{soil[0], soil[1], soil[2]}, cover[0], cover[1], cover[2], open[0], open[1], open[2], open[3]};
}

Material Material::at(const SurfaceMaps& maps, float east, float south) {
  return of(sampleTexels(maps.soil, east, south), sampleTexels(maps.cover, east, south),
            sampleTexels(maps.open, east, south));
}

Tint Material::paletteColour() const {
  const float grass = std::max(1 - forest - rock - snow - farmland - sand - scree - scrub, 0.0F);
  return Tint::of(palette::kGrass) * grass + Tint::of(palette::kForest) * forest + Tint::of(palette::kRock) * rock +
         Tint::of(palette::kSnow) * snow + Tint::of(palette::kFarmland) * farmland + Tint::of(palette::kSand) * sand +
         Tint::of(palette::kScree) * scree + Tint::of(palette::kScrub) * scrub;
}

void Material::store(SurfaceMaps& maps, int x, int y, float shore, float depth) const {
  maps.soil(x, y) = {toByte(colour.red), toByte(colour.green), toByte(colour.blue), toByte(shore)};
  maps.cover(x, y) = {toByte(forest), toByte(rock), toByte(snow), toByte(depth)};
  maps.open(x, y) = {toByte(farmland), toByte(sand), toByte(scree), toByte(scrub)};
}

void paintMaterials(const Terrain& terrain, const Relief& relief, const EarlierSurface& earlier, SurfaceMaps& maps,
                    const Progress& progress) {
  const auto portrayed = static_cast<float>(1 / relief.worldScale);
  std::optional<Guess> guess;
  if (terrain.cover.empty() || terrain.groundColour.empty()) guess.emplace(relief, maps.light);
  const auto materialAt = [&](int x, int y) {
    if (relief.shore(x, y) >= kShoreRange) return Material::of(CoverClass::Sand);
    if (!guess) return coverMaterial(terrain, relief, x, y);
    const float kept = earlier.maps != nullptr ? shareUnchanged(relief, *earlier.relief, x, y) : 0;
    Material material = kept < 1 ? guess->at(x, y) : Material{};
    if (kept > 0)
      layOver(material, Material::at(*earlier.maps, (x + 0.5F) / relief.width(), (y + 0.5F) / relief.height()), kept);
    return material;
  };

  for (TexelMap* map : {&maps.soil, &maps.cover, &maps.open}) *map = TexelMap(relief.width(), relief.height());
  parallelFor(relief.height(), [&](int y) {
    progress.throwIfStopped();
    for (int x = 0; x < relief.width(); ++x) {
      const float surface = relief.surface(x, y);
      float depth = std::max(surface - relief.ground(x, y), 0.0F) * portrayed;
      if (surface == 0) depth = std::max(depth, offshoreDepth(relief, x, y) * portrayed);
      materialAt(x, y).store(maps, x, y, 0.5F + relief.shore(x, y) / (2 * kShoreRange),
                             std::sqrt(depth / kDarkestDepth));
    }
  });
}

Material withCover(const Material& material, CoverClass cover) {
  if (cover == CoverClass::Unknown || cover == CoverClass::Water) return material;
  // The place keeps its own colour as far as that is the colour of this class.
  Material pure = Material::of(cover);
  const float own = material.forest * pure.forest + material.rock * pure.rock + material.snow * pure.snow +
                    material.farmland * pure.farmland + material.sand * pure.sand + material.scree * pure.scree +
                    material.scrub * pure.scrub;
  const float grass = 1 - material.forest - material.rock - material.snow - material.farmland - material.sand -
                      material.scree - material.scrub;
  const bool drawnAsGrass = cover == CoverClass::Grass || cover == CoverClass::Wetland || cover == CoverClass::BuiltUp;
  pure.colour = pure.colour.towards(material.colour, smoothStep(0.5F, 1, drawnAsGrass ? 0.8F * grass : own));
  return pure;
}

}  // namespace talweg
