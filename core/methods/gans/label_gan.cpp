#include "core/methods/gans/label_gan.h"

#include "core/methods/gans/gan_course.h"
#include "core/methods/gans/small_networks.h"
#include "core/methods/gans/tiles.h"
#include "core/raster/field_math.h"
#include "core/raster/median.h"
#include "core/terrain/cover/mapped.h"
#include "core/terrain/erosion/thermal.h"

namespace talweg::methods {
namespace {

/// In the paper's order. Its park, hillshade and landcover have no like here, and lend their places.
constexpr std::array kLabels{CoverClass::Farmland, CoverClass::Grass, CoverClass::Scrub,   CoverClass::Snow,
                             CoverClass::Forest,   CoverClass::Rock,  CoverClass::Sand,    CoverClass::BuiltUp,
                             CoverClass::Water,    CoverClass::Scree, CoverClass::Wetland, CoverClass::Unknown};
constexpr std::array<float, kLabels.size()> kLabelGreys{0, 23, 46, 69, 92, 115, 138, 161, 184, 207, 230, 252};
/// Two bytes of tenths of a metre.
constexpr HeightScale kLabelGanHeights{0, 6553.5F};
constexpr ThermalSettings kLabelGanErosion{.talusDegrees = 45, .iterations = 4};

/// The paper gives its widths only in a figure; these are the DCGAN's that it follows (Radford et al. 2016).
std::vector<Network> labelPaperNetworks() {
  Network generator(kGenerator, {.channels = 100, .flat = true});
  generator.dense(4 * 4 * 512).reshape(4).then(Op::BatchNorm).then(Op::Leaky);
  for (const int width : {256, 128, 64}) generator.then(Op::Nearest).conv(width, 5).then(Op::BatchNorm).then(Op::Leaky);
  generator.then(Op::Nearest).conv(2, 5).then(Op::Tanh);
  Network critic("critic", {2});
  for (const int width : {64, 128, 256, 512}) critic.conv(width, 5, 2).then(Op::Leaky).then(Op::Dropout, 0.3F);
  critic.flatten(4).dense(1);
  generator.spread = critic.spread = 0.02F;
  critic.isCritic = true;
  return {generator, critic};
}

CoverClass labelNearest(float grey) {
  std::size_t index = 0;
  while (index + 1 < kLabels.size() && grey > (kLabelGreys.at(index) + kLabelGreys.at(index + 1)) / 2) ++index;
  return kLabels.at(index);
}

}  // namespace

Recipe labelGanRecipe(const Design& design) {
  Recipe recipe{.design = design, .epochs = 50, .stepsPerEpoch = 249'066 / 128};
  if (design.isPaper()) {
    recipe.networks = labelPaperNetworks();
    recipe.batch = recipe.generatorBatch = 128;
    const Update update{.rate = 1e-4F, .momentum = 0.9F};
    recipe.duels = {{.side = kLabelGanSide, .ofGenerator = update, .ofCritic = update}};
  } else {
    Network generator(kGenerator, {.channels = 100, .flat = true});
    Network critic("critic", {2});
    addSmallCascade(generator.dense(9 * 9 * 16).reshape(9), 5, 2, false);
    // Without noise on the labels, the critic wins by their being exact, and teaches nothing about heights.
    addCascadeCritic(critic, 0.6F);
    makeSmall(recipe, std::move(generator), std::move(critic));
    recipe.duels.front().matching = 30;
    recipe.duels.front().ofGenerator.rate = 1.5e-3F;
    recipe.duels.front().ofCritic.rate = 1e-3F;
  }
  recipe.duels.front().realLabel = 0.9F;
  return recipe;
}

float greyOf(CoverClass cover) {
  return kLabelGreys.at(std::find(kLabels.begin(), kLabels.end(), cover) - kLabels.begin());
}

Raster<CoverClass> labelsFrom(const Field& greys) {
  return combine(labelNearest, medianOf(greys, 3));
}

std::unique_ptr<Course> labelGanCourse(const Recipe& recipe, const std::vector<Place>& places) {
  const HeightScale scale = recipe.design.isPaper() ? kLabelGanHeights : scaleOf(places);
  std::vector<Plate> plates;
  for (const Place& place : places) {
    const Terrain& land = place.terrain;
    const Raster<CoverClass> known = knownCover(land, land.features);
    if (known.empty())
      throw FileError(place.name, "has no land cover, which label-gan learns; `talweg import` adds it");
    const auto value = [](CoverClass cover) { return greyOf(cover) / 127.5F - 1; };
    plates.push_back({place.name, {toNetwork(land.heights, scale), combine(value, known)}, soundLand(place)});
  }
  Patches patches(std::move(plates), {kLabelGanSide, recipe.design.isPaper() ? 1 : Orientation::kCount});
  const double cell = places.front().terrain.cell;
  patches.require(cell, "that is nearly all land");
  return std::make_unique<GanCourse>(recipe, std::move(patches), scale, cell);
}

Terrain labelGanLand(const Model& model, Learner& learner, std::uint64_t seed) {
  const Recipe recipe = labelGanRecipe(model.design);
  const int latent = latentSideFor(recipe.generator(), kLabelGanSide);
  const Tensor made =
      middleOf(learner.run(kGenerator, noiseFor(recipe.generator(), {0, 0, latent, latent}, seed)), kLabelGanSide);
  Terrain land{toMetres(planeOf(made, 0, 0), heightScaleIn(model.facts)), model.cell};
  erodeThermally(land.heights, land.cell, kLabelGanErosion);
  land.coverClasses = labelsFrom(combine([](float value) { return (value + 1) * 127.5F; }, planeOf(made, 0, 1)));
  return land;
}

}  // namespace talweg::methods
