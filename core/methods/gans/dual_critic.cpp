#include "core/methods/gans/dual_critic.h"

#include "core/methods/gans/gan_course.h"
#include "core/methods/gans/hex_map.h"
#include "core/methods/gans/small_networks.h"
#include "core/methods/gans/tiles.h"
#include "core/raster/field_math.h"
#include "core/raster/noise.h"

namespace talweg::methods {
namespace {

constexpr const char* kConversion = "conversion";
constexpr const char* kRealism = "realism";
/// With the small preset's square root, the classes are 0, 80, 320, 720 and 2000 m.
constexpr float kSmallTopHeight = 8000;
/// How far below 0 the small networks see the sea.
constexpr float kSmallSeaOffset = 0.75F;
/// A generator never hits 0 exactly, so the sea begins a little above it.
constexpr float kShoreValue = 0.03F;
constexpr float kDepthForValue = 1000;
/// The small preset's forced scheduling (section 3.7.2): the most batches in a row for each critic.
constexpr std::array<float, 2> kMostInARow{1, 4};

/// From metres to the heightmap's 0 to 1, and from that to what the networks see.
struct Tone {
  bool paper;
  float top;

  float valueOf(float metres) const {
    return paper ? std::max(metres, 0.0F) / top : std::sqrt(std::max(metres, 0.0F) / top);
  }
  float metresOf(float value) const { return paper ? value * top : value * value * top; }
  float shown(float value) const { return paper ? 2 * value - 1 : 3 * value - kSmallSeaOffset; }
  float unshown(float seen) const { return paper ? (seen + 1) / 2 : (seen + kSmallSeaOffset) / 3; }
  float heightOf(float seen) const {
    const float value = unshown(seen);
    const float shore = paper ? kShoreValue / 3 : kShoreValue;
    return value < shore ? (value - shore) * kDepthForValue : metresOf(value) - metresOf(shore);
  }
};

Tone toneOf(const Design& design, const Tensors& facts) {
  return {design.isPaper(), heightScaleIn(facts).highest};
}

Network& normalised(Network& network) {
  return network.then(Op::BatchNorm).then(Op::Leaky);
}

/// The text gives the generator's widths, all kernels and the critics' ratio of weights. The rest is inferred.
std::vector<Network> dualPaperNetworks() {
  Network generator(kGenerator, {1});
  normalised(generator.conv(128, 3, 1, 2)).branch(1).merge();
  normalised(generator.conv(64, 3));
  normalised(generator.conv(128, 3)).then(Op::Nearest);
  normalised(generator.conv(256, 3));
  normalised(generator.conv(128, 3)).then(Op::Nearest);
  normalised(generator.conv(64, 3)).conv(1, 5).then(Op::Tanh);
  Network conversion(kConversion, {1});
  for (const int width : {32, 64}) normalised(conversion.conv(width, 4, 2));
  normalised(conversion.branch(1).conv(64, 3, 1, 2)).merge();
  for (const int width : {64, 64}) normalised(conversion.conv(width, 4, 2));
  conversion.conv(1, 5);
  Network realism(kRealism, {1});
  for (const int width : {32, 64, 96}) normalised(realism.conv(width, 4));
  realism.flatten(128).dense(1);
  generator.spread = 0.02F;
  conversion.spread = realism.spread = 0.005F;
  return {generator, conversion, realism};
}

std::vector<Network> dualSmallNetworks() {
  Network generator(kGenerator, {1});
  generator.then(Op::Keep).validConv(48, 3, 1, 2).then(Op::Leaky).branch(16).merge();
  addSmallCascade(generator, 4, 1, true);
  Network conversion(kConversion, {1});
  conversion.pool(8).conv(32, 4, 2).then(Op::Leaky).branch(1).conv(16, 3, 1, 2).then(Op::Leaky).merge();
  conversion.conv(48, 3).then(Op::Leaky).conv(48, 3).then(Op::Leaky).score();
  // Under the square root every shore is a cliff, and the generator would learn to draw cliffs everywhere.
  Network realism(kRealism, {1});
  addCascadeCritic(realism.then(Op::Square, kSmallSeaOffset), 0);
  return {generator, conversion, realism};
}

/// The middle of the maps, with `scale` cells for each pixel.
Tensor layoutOf(const Tensor& maps, int scale, int side) {
  Tensor layout{{maps.shape[0], 1, side, side}};
  for (int index = 0; index < maps.shape[0]; ++index) {
    const Field map = planeOf(maps, index, 0);
    const int margin = (map.width() * scale - side) / 2;
    for (int y = margin; y < margin + side; ++y)
      for (int x = margin; x < margin + side; ++x) layout.values.push_back(map(x / scale, y / scale));
  }
  return layout;
}

class DualCourse final : public Course {
 public:
  DualCourse(Recipe recipe, Patches patches, const Tone& tone, double ownCell)
      : recipe_(std::move(recipe)), patches_(std::move(patches)), tone_(tone) {
    cell = ownCell;
    keepHeightScale(facts, {0, tone.top});
    memory["memory.losses"] = listOf({0, 0});
    memory["memory.runs"] = listOf({0, 0});
  }

  float teach(Learner& learner, const Moment& now) override {
    std::vector<float>& losses = memory.at("memory.losses").values;
    std::vector<float>& runs = memory.at("memory.runs").values;
    // Neither has a loss before its first batch.
    auto turn = now.step < 2 ? static_cast<std::size_t>(now.step)
                             : static_cast<std::size_t>(criticToTrain(losses[0], losses[1]));
    if (!recipe_.design.isPaper() && runs[turn] >= kMostInARow.at(turn)) turn = 1 - turn;
    ++runs[turn];
    runs[1 - turn] = 0;

    const Duel duel = duelAt(recipe_, turn, now);
    const bool paired = duel.critic == kConversion;
    for (int round = 0; round < recipe_.criticSteps; ++round) {
      const std::uint64_t seed = subSeed(now.seed, round);
      auto [real, prompt] = draw(seed, recipe_.batch, paired);
      Inputs shown = prompt.conditions;
      shown.insert(shown.begin(), std::move(real));
      losses[turn] = learner.teachCritic(duel, shown, prompt, seed);
    }
    // Moments can be matched only on the maps of the last real batch, since one may be sea and another mountains.
    const std::uint64_t seed = subSeed(now.seed, recipe_.criticSteps - (duel.matching > 0 ? 1 : 0));
    Prompt prompt = draw(seed, recipe_.generatorBatch, paired).second;
    if (duel.fidelity > 0)
      prompt.layout = layoutOf(prompt.inputs.front(), recipe_.generator().footing.scale, duel.side);
    return learner.teachGenerator(duel, prompt, seed);
  }

  Glimpse glimpse(Learner& learner) const override {
    const auto [real, prompt] = draw(0, 1, false);
    const auto inMetres = [this](const Tensor& images) {
      return combine([this](float seen) { return std::max(tone_.heightOf(seen), 0.0F); }, planeOf(images, 0, 0));
    };
    return {inMetres(real), inMetres(middleOf(learner.run(kGenerator, prompt.inputs), recipe_.side()))};
  }

 private:
  /// Real heightmaps, and the generator's inputs for their maps.
  std::pair<Tensor, Prompt> draw(std::uint64_t seed, int count, bool paired) const {
    const Network& generator = recipe_.generator();
    const int scale = generator.footing.scale;
    const int pixels = latentSideFor(generator, recipe_.side());
    const Tensor wide = patches_.draw(subSeed(seed, 0), count);
    Prompt prompt{noiseFor(generator, {0, 0, pixels, pixels}, subSeed(seed, 1), count)};
    auto next = prompt.inputs.front().values.begin();
    for (int index = 0; index < count; ++index)
      for (const float value : mapOfHeights(planeOf(wide, index, 0), scale, subSeed(seed, 2 + index)))
        *next++ = tone_.shown(value);
    if (paired) prompt.conditions = {middleOf(prompt.inputs.front(), recipe_.side() / scale)};
    Tensor real = middleOf(wide, recipe_.side());
    for (float& value : real.values) value = tone_.shown(value);
    return {std::move(real), std::move(prompt)};
  }

  Recipe recipe_;
  Patches patches_;
  Tone tone_;
};

/// Rows of hexes lie closer than their columns, and the intermediate map's lie as far apart. So the land is stretched
/// for learning, and comes out true when it is pressed back onto the hexes.
Plate stretchedPlate(const Place& place, const Tone& tone) {
  const Terrain& land = place.terrain;
  const Sampling grid{land.heights.width(), static_cast<int>(land.heights.height() / kRowSpacing), {}, 1, kRowSpacing};
  const Field heights = tabulate(land.heights.width(), land.heights.height(),
                                 [&land](int x, int y) { return land.isSea(x, y) ? 0 : land.heights(x, y); });
  return {place.name,
          {combine([&tone](float metres) { return tone.valueOf(metres); }, resample(heights, grid))},
          resampleNearest(place.measured, grid)};
}

}  // namespace

Recipe dualCriticRecipe(const Design& design) {
  Recipe recipe{.design = design, .epochs = 5000, .stepsPerEpoch = 100, .criticSteps = 2};
  Duel duel = smallDuel();
  if (design.isPaper()) {
    recipe.networks = dualPaperNetworks();
    recipe.batch = 32;
    recipe.generatorBatch = 64;
    const Update update{.descent = Descent::RmsProp, .rate = 5e-4F};
    duel = {.loss = Loss::Wasserstein, .apart = true, .side = 128, .ofGenerator = update, .ofCritic = update};
    duel.ofCritic.clip = 0.01F;
  } else {
    recipe.networks = dualSmallNetworks();
    recipe.batch = recipe.generatorBatch = 8;
    recipe.criticSteps = 1;
    duel.loss = Loss::Hinge;  // with no bound on its verdicts, each layer of a clipped critic collapses to rank one
    duel.matching = 40;
    duel.fidelity = 100;  // the conversion critic alone lets the land drift from its hexes
    duel.layoutSide = 2 * recipe.generator().footing.scale;
    duel.ofGenerator.rate = 1.5e-3F;
    duel.ofCritic.rate = 1e-3F;
    duel.ofCritic.clip = 0.25F;
  }
  recipe.networks[1].isCritic = recipe.networks[2].isCritic = true;
  recipe.duels = {duel, duel};
  recipe.duels[0].critic = kConversion;
  recipe.duels[0].ofGenerator.rate /= 2;
  recipe.duels[0].ofCritic.rate /= 2;
  recipe.duels[1].critic = kRealism;
  return recipe;
}

Critic criticToTrain(float conversionLoss, float realismLoss) {
  return conversionLoss * 2 > realismLoss ? Critic::Conversion : Critic::Realism;
}

std::unique_ptr<Course> dualCriticCourse(const Recipe& recipe, const std::vector<Place>& places) {
  const Tone tone{recipe.design.isPaper(), recipe.design.isPaper() ? scaleOf(places).highest : kSmallTopHeight};
  std::vector<Plate> plates;
  std::vector<Tally> land;
  for (const Place& place : places) {
    plates.push_back(stretchedPlate(place, tone));
    land.emplace_back(
        combine([](float value) -> std::uint8_t { return value > 0 ? 1 : 0; }, plates.back().channels[0]));
  }
  const int side = latentSideFor(recipe.generator(), recipe.side()) * recipe.generator().footing.scale;
  PatchRules rules{side, 4};
  rules.accepts = [&](std::size_t plate, const Window& window) {
    return land[plate].count(window.grown((recipe.side() - side) / 2)) > 0;
  };
  Patches patches(std::move(plates), rules);
  const double cell = places.front().terrain.cell;
  patches.require(cell, "with some land in it");
  return std::make_unique<DualCourse>(recipe, std::move(patches), tone, cell);
}

Field hexClassesOf(const Sketch& sketch, const Model& model, std::uint64_t seed) {
  const Tone tone = toneOf(model.design, model.facts);
  return tabulate(sketch.columns(), sketch.rows(), [&](int column, int row) {
    const Hex& hex = sketch[{column, row}];
    if (hex.kind != HexClass::Ocean && hex.height)
      return std::max(roundToClass(tone.valueOf(*hex.height), uniformFrom(hashAt(seed, column, row))), kMapClasses[1]);
    return kMapClasses.at(static_cast<std::size_t>(hex.kind == HexClass::Lake ? HexClass::Coast : hex.kind));
  });
}

Field dualCriticHeights(const Model& model, Learner& learner, const Sketch& sketch, const Sampling& grid,
                        std::uint64_t seed, const Progress& progress) {
  const Network generator = dualCriticRecipe(model.design).generator();
  const Tone tone = toneOf(model.design, model.facts);
  const Field hexes = hexClassesOf(sketch, model, subSeed(seed, 0));
  const double hexCells = 2 * generator.footing.scale;
  const Point corner{grid.corner.x * hexCells, grid.corner.y * hexCells / kRowSpacing};
  const double step = grid.cell * hexCells;
  const Window window = Window{static_cast<int>(std::floor(corner.x)), static_cast<int>(std::floor(corner.y)),
                               static_cast<int>(grid.width * step), static_cast<int>(grid.height * step / kRowSpacing)}
                            .grown(4);
  const auto condition = [&](Inputs& inputs, const Window& latent) {
    const Field map = mapOfHexes(hexes, latent);
    std::transform(map.begin(), map.end(), inputs.front().values.begin(),
                   [&tone](float value) { return tone.shown(value); });
  };
  const Field made = makeWindow(learner, generator, window, subSeed(seed, 1), progress, condition).front();
  const Sampling onMade{grid.width, grid.height, corner - Point{1.0 * window.left, 1.0 * window.top}, step,
                        1 / kRowSpacing};
  return combine([&tone](float seen) { return tone.heightOf(seen); }, resample(made, onMade));
}

}  // namespace talweg::methods
