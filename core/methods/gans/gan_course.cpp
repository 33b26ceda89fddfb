#include "core/methods/gans/gan_course.h"

#include "core/methods/gans/tiles.h"
#include "core/raster/field_math.h"
#include "core/raster/noise.h"

namespace talweg::methods {
namespace {

constexpr const char* kHeightsFact = "facts.heights";
constexpr int kGanGlimpseSide = 192;
constexpr float kMostHeight = 1e6F;

}  // namespace

void keepHeightScale(Tensors& facts, const HeightScale& scale) {
  facts[kHeightsFact] = listOf({scale.lowest, scale.highest});
}

HeightScale heightScaleIn(const Tensors& facts) {
  const std::vector<float>& ends = listIn(facts, kHeightsFact, 2);
  if (ends[0] >= ends[1] || ends[0] < -kMostHeight || ends[1] > kMostHeight)
    throw Error("its range of heights is impossible");
  return {ends[0], ends[1]};
}

Field toNetwork(const Field& metres, const HeightScale& scale) {
  return combine([&scale](float height) { return std::clamp(scale.toNetwork(height), -1.0F, 1.0F); }, metres);
}

Field toMetres(const Field& values, const HeightScale& scale) {
  return combine([&scale](float value) { return scale.toMetres(value); }, values);
}

float inputNoiseAt(const Recipe& recipe, double epoch) {
  return epoch < recipe.noisyEpochs ? recipe.inputNoise * static_cast<float>(1 - epoch / recipe.noisyEpochs) : 0;
}

Duel duelAt(const Recipe& recipe, std::size_t index, const Moment& now) {
  Duel duel = recipe.duels.at(index);
  const float factor = now.pace * std::pow(recipe.rateDecay, static_cast<float>(std::floor(now.epoch)));
  duel.ofGenerator.rate *= factor;
  duel.ofCritic.rate *= factor;
  return duel;
}

GanCourse::GanCourse(Recipe recipe, Patches patches, const HeightScale& scale, double ownCell)
    : recipe_(std::move(recipe)), patches_(std::move(patches)) {
  cell = ownCell;
  keepHeightScale(facts, scale);
}

Prompt GanCourse::promptFor(int side, std::uint64_t seed, int batch) const {
  const int latent = latentSideFor(recipe_.generator(), side);
  return {noiseFor(recipe_.generator(), {0, 0, latent, latent}, seed, batch)};
}

float GanCourse::teach(Learner& learner, const Moment& now) {
  const Duel duel = duelAt(recipe_, 0, now);
  Tensor real = patches_.draw(subSeed(now.seed, 0), recipe_.batch);
  if (const float noise = inputNoiseAt(recipe_, now.epoch); noise > 0) {
    std::uint64_t next = subSeed(now.seed, 1);
    for (float& value : real.values) value += noise * normalFrom(mixBits(++next));
  }
  learner.teachCritic(duel, {std::move(real)}, promptFor(duel.side, subSeed(now.seed, 2), recipe_.batch), now.seed);
  float loss = 0;
  for (int turn = 0; turn < recipe_.generatorSteps; ++turn) {
    const std::uint64_t seed = subSeed(now.seed, 3 + turn);
    loss += learner.teachGenerator(duel, promptFor(duel.side, seed, recipe_.generatorBatch), seed);
  }
  return loss / static_cast<float>(recipe_.generatorSteps);
}

Glimpse GanCourse::glimpse(Learner& learner) const {
  const Patches::Spot spot = patches_.pick(mixBits(1));
  const Field& plate = patches_.plates()[spot.plate].channels.front();
  const int side =
      std::min({hasDepth(recipe_.design.method) ? kGanGlimpseSide : recipe_.side(), plate.width(), plate.height()});
  const Field real =
      crop(plate, std::min(spot.left, plate.width() - side), std::min(spot.top, plate.height() - side), side, side);
  const Field made = planeOf(middleOf(learner.run(kGenerator, promptFor(side, 0, 1).inputs), side), 0, 0);
  const HeightScale scale = heightScaleIn(facts);
  return {toMetres(real, scale), toMetres(made, scale)};
}

}  // namespace talweg::methods
