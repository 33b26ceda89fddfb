#include "core/methods/gans/small_networks.h"

namespace talweg::methods {
namespace {

/// From the finest level up.
constexpr std::array kTrunkWidths{8, 24, 40, 64, 64, 64};
/// The finest level's share of the range of heights. It doubles with each level.
constexpr float kFinestGain = 0.008F;
/// A generator learns only what its critic has seen, so most of the time goes to the critic.
constexpr int kSmallBatch = 12;
constexpr int kSmallGeneratorBatch = 5;

}  // namespace

void addSmallTrunk(Network& generator, int depth, int outputs) {
  for (int level = depth - 1; level >= 0; --level) {
    generator.then(Op::Bilinear).validConv(kTrunkWidths.at(level), 3).noise().then(Op::Leaky);
    // With one layer alone, the only creases that it can draw wind like worms.
    if (level > 0) generator.validConv(kTrunkWidths.at(level), 3).then(Op::Leaky);
    generator.emit(outputs, kFinestGain * static_cast<float>(1 << level));
  }
  generator.total();
}

Network smallCritic(std::string name, int channels, float noiseOnOthers, bool saturates) {
  Network critic(std::move(name), {channels});
  critic.isCritic = true;
  critic.slopes(noiseOnOthers);
  if (saturates) critic.then(Op::Tanh);
  critic.validConv(32, 4, 2).then(Op::Leaky);
  for (const int width : {48, 64, 96}) critic.validConv(width, 4, 2).then(Op::Leaky).score();
  return critic;
}

Duel smallDuel() {
  return {.side = kSmallPatchSide,
          .ofGenerator = {.descent = Descent::Muon, .rate = 1e-3F, .momentum = 0.5F, .averaging = 0.99F},
          .ofCritic = {.descent = Descent::Muon, .rate = 1.5e-3F, .momentum = 0.5F},
          .matching = 10};
}

void makeSmall(Recipe& recipe, Network generator, int depth, int channels, float noiseOnOthers, bool saturates) {
  addSmallTrunk(generator, depth, channels);
  recipe.networks = {std::move(generator), smallCritic("critic", channels, noiseOnOthers, saturates)};
  recipe.batch = kSmallBatch;
  recipe.generatorBatch = kSmallGeneratorBatch;
  recipe.duels = {smallDuel()};
}

}  // namespace talweg::methods
