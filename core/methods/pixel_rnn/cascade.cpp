#include "core/methods/pixel_rnn/cascade.h"

#include <fmt/core.h>

#include "core/methods/pixel_rnn/encoding.h"

namespace talweg::methods {
namespace {

constexpr int kContextInputs = kContextSide * kContextSide * kUnaryLength;
constexpr int kRecurrentInputs = kRecurrentCells * kUnaryLength;

/// Windows of heights are relative to their mean, which is one more value.
int inputsOf(Theme theme, std::size_t level) {
  const auto own = static_cast<int>(guideSteps(level).size());
  const auto beside = static_cast<int>(sideSteps(level).size());
  if (theme == Theme::Heights) return own * (kContextInputs + kUnaryLength) + kRecurrentInputs + kUnaryLength;
  const int sides = theme == Theme::Buildings ? 3 * kContextInputs + kUnaryLength : 2 * kContextInputs;
  return own * kContextInputs + beside * sides + kRecurrentInputs;
}

Network pixelNetwork(std::string name, int inputs, int outputs, const Design& design) {
  Network network(std::move(name), {.channels = inputs, .flat = true});
  if (design.isPaper()) network.then(Op::Dropout, 0.3F);
  network.dense(32).then(Op::Tanh).dense(16).then(Op::Tanh).dense(outputs);
  if (outputs > 1) network.then(Op::Tanh);
  return network;
}

}  // namespace

std::string levelNetwork(Theme theme, std::size_t level) {
  return fmt::format("{}-{}", kThemeNames.at(static_cast<std::size_t>(theme)), kSpans.at(level));
}

std::string sharpNetwork(Theme theme) {
  return fmt::format("{}-sharp", kThemeNames.at(static_cast<std::size_t>(theme)));
}

std::string spreadNetwork(std::size_t level) {
  return fmt::format("spread-{}", kSpans.at(level));
}

std::vector<int> guideSteps(std::size_t level) {
  return level == 0 ? std::vector{4} : std::vector{16, 4};
}

std::vector<int> sideSteps(std::size_t level) {
  return level == 0 ? std::vector{4, 1} : std::vector{16, 4, 1};
}

Recipe pixelRnnRecipe(const Design& design) {
  Recipe recipe{.design = design, .batch = design.isPaper() ? 32 : 128, .epochs = 10, .stepsPerEpoch = 150'000 / 32};
  recipe.update = {.rate = 1e-3F};
  for (const Theme theme : kThemes) {
    for (std::size_t level = 0; level < kSpans.size(); ++level) {
      const int inputs = inputsOf(theme, level);
      recipe.networks.push_back(pixelNetwork(levelNetwork(theme, level), inputs, kUnaryLength, design));
      if (theme == Theme::Heights && !design.isPaper())
        recipe.networks.push_back(pixelNetwork(spreadNetwork(level), inputs, kUnaryLength, design));
    }
    if (theme != Theme::Heights)
      recipe.networks.push_back(pixelNetwork(sharpNetwork(theme), kContextInputs + kRecurrentCells, 1, design));
  }
  return recipe;
}

}  // namespace talweg::methods
