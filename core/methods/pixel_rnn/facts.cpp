#include "core/methods/pixel_rnn/facts.h"

#include "core/methods/gans/gan_course.h"

namespace talweg::methods {

Tensors tensorsOf(const PixelFacts& facts) {
  Tensors tensors{{"facts.rises", listOf(facts.rises)},
                  {"facts.densities", listOf(facts.densities)},
                  {"facts.quantiles", listOf(facts.quantiles)}};
  keepHeightScale(tensors, facts.heights);
  return tensors;
}

PixelFacts pixelFactsIn(const Tensors& facts) {
  PixelFacts found{heightScaleIn(facts), listIn(facts, "facts.rises", kSpans.size()),
                   listIn(facts, "facts.densities", kMarkCount),
                   listIn(facts, "facts.quantiles", kMarkCount * kSpans.size() * kQuantiles)};
  const auto within = [](const std::vector<float>& values, float least, float most) {
    return std::all_of(values.begin(), values.end(), [=](float value) { return value >= least && value <= most; });
  };
  if (!within(found.rises, 1e-3F, 1e6F) || !within(found.densities, 0, 1) || !within(found.quantiles, 0, 1.001F))
    throw Error("what it says of its land is impossible");
  return found;
}

}  // namespace talweg::methods
