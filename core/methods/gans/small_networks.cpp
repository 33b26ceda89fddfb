#include "core/methods/gans/small_networks.h"

namespace talweg::methods {
namespace {

/// From the finest level up.
constexpr std::array kTrunkWidths{8, 24, 40, 64, 64, 64};
constexpr std::array kCascadeWidths{16, 24, 32, 48};
/// The finest level's share of the range of heights. It doubles with each level.
constexpr float kFinestGain = 0.008F;
/// A generator learns only what its critic has seen, so most of the time goes to the critic.
constexpr int kSmallBatch = 12;
constexpr int kSmallGeneratorBatch = 5;

float gainAt(int level) {
  return kFinestGain * static_cast<float>(1 << level);
}

void addTrunkLevel(Network& generator, int level, int outputs) {
  generator.then(Op::Bilinear).validConv(kTrunkWidths.at(level), 3).noise().then(Op::Leaky);
  // With one layer alone, the only creases that it can draw wind like worms.
  if (level > 0) generator.validConv(kTrunkWidths.at(level), 3).then(Op::Leaky);
  generator.emit(outputs, gainAt(level));
}

void addVerdicts(Network& critic, bool surveys) {
  critic.isCritic = true;
  critic.validConv(32, 4, 2).then(Op::Leaky);
  int blockSide = 2;
  for (const int width : {48, 64, 96}) {
    if (surveys) critic.survey(blockSide);
    critic.validConv(width, 4, 2).then(Op::Leaky).score();
    blockSide *= 2;
  }
}

}  // namespace

void addSmallTrunk(Network& generator, int depth, int outputs) {
  for (int level = depth - 1; level >= 0; --level) addTrunkLevel(generator, level, outputs);
  generator.total();
}

void addSmallCascade(Network& generator, int depth, int outputs, bool seesHeights) {
  addTrunkLevel(generator, depth - 1, outputs);
  for (int level = depth - 2; level >= 0; --level) {
    const int width = kCascadeWidths.at(level);
    generator.total().then(Op::Bilinear).relief(1 << level, seesHeights).branch(level > 0 ? 2 : 1).merge();
    generator.validConv(width, 3).then(Op::Leaky);
    if (level > 0) generator.validConv(width, 3).then(Op::Leaky);
    generator.emit(outputs, gainAt(level));
  }
  generator.total();
}

void addSmallCritic(Network& critic, float noiseOnOthers) {
  addVerdicts(critic.slopes(noiseOnOthers), false);
}

void addCascadeCritic(Network& critic, float noiseOnOthers) {
  addVerdicts(critic.slopes(noiseOnOthers).then(Op::Tanh), true);
}

Duel smallDuel() {
  return {.side = kSmallPatchSide,
          .ofGenerator = {.descent = Descent::Muon, .rate = 1e-3F, .momentum = 0.5F, .averaging = 0.99F},
          .ofCritic = {.descent = Descent::Muon, .rate = 1.5e-3F, .momentum = 0.5F},
          .matching = 10};
}

void makeSmall(Recipe& recipe, Network generator, Network critic) {
  recipe.networks = {std::move(generator), std::move(critic)};
  recipe.batch = kSmallBatch;
  recipe.generatorBatch = kSmallGeneratorBatch;
  recipe.duels = {smallDuel()};
}

}  // namespace talweg::methods
