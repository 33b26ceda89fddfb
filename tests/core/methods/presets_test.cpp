#include <catch2/catch.hpp>

#include "core/methods/catalogue.h"
#include "core/methods/gans/gan_course.h"
#include "core/methods/learning/train.h"
#include "core/methods/pixel_rnn/cascade.h"

using namespace talweg;
using namespace talweg::methods;

namespace {

using Numbers = std::vector<int>;

Recipe paper(Method method, int depth = 0) {
  return partsOf(method).recipe(settled({method, Preset::Paper, depth}));
}

Numbers each(const Network& network, Op op, int Layer::*property) {
  Numbers found;
  for (const Layer& layer : network.layers)
    if (layer.op == op) found.push_back(layer.*property);
  return found;
}

Numbers widths(const Network& network, Op op) {
  return each(network, op, &Layer::outputs);
}

std::vector<float> dropouts(const Network& network) {
  std::vector<float> shares;
  for (const Layer& layer : network.layers)
    if (layer.op == Op::Dropout) shares.push_back(layer.amount);
  return shares;
}

}  // namespace

TEST_CASE("pixel-rnn's paper preset has the thesis's fifteen networks") {
  const Recipe recipe = paper(Method::PixelRnn);
  std::map<std::string, int> inputs;
  for (const Network& network : recipe.networks) {
    inputs[network.name] = network.inputs.front().channels;
    CHECK(widths(network, Op::Dense) == Numbers{32, 16, network.name.ends_with("sharp") ? 1 : 8});
    CHECK(dropouts(network) == std::vector{0.3F});
    CHECK(network.layers.front().op == Op::Dropout);
  }
  CHECK(inputs == std::map<std::string, int>{{"heights-16", 392},
                                             {"heights-4", 600},
                                             {"heights-1", 600},
                                             {"roads-16", 1176},
                                             {"roads-4", 1776},
                                             {"roads-1", 1776},
                                             {"roads-sharp", 222},
                                             {"rivers-16", 1176},
                                             {"rivers-4", 1776},
                                             {"rivers-1", 1776},
                                             {"rivers-sharp", 222},
                                             {"buildings-16", 1592},
                                             {"buildings-4", 2400},
                                             {"buildings-1", 2400},
                                             {"buildings-sharp", 222}});
  CHECK(recipe.update.descent == Descent::Adam);
  CHECK(recipe.epochs == 10);
  CHECK(recipe.batch * recipe.stepsPerEpoch == Approx(150'000).margin(recipe.batch));
}

TEST_CASE("label-gan's paper preset is a DCGAN of 64 x 64 x 2 with smoothed labels") {
  const Recipe recipe = paper(Method::LabelGan);
  const Network& critic = recipe.networks.at(1);
  CHECK(recipe.generator().inputs.front().channels == 100);
  CHECK(recipe.generator().channels == 2);
  CHECK(each(recipe.generator(), Op::Conv, &Layer::kernel) == Numbers(4, 5));
  CHECK(widths(recipe.generator(), Op::Nearest).size() == 4);
  CHECK(each(critic, Op::Conv, &Layer::kernel) == Numbers(4, 5));
  CHECK(dropouts(critic) == std::vector(4, 0.3F));
  CHECK(recipe.side() == 64);
  CHECK(recipe.batch == 128);
  const Duel& duel = recipe.duels.at(0);
  CHECK(duel.realLabel == 0.9F);
  for (const Update& update : {duel.ofGenerator, duel.ofCritic}) {
    CHECK(update.descent == Descent::Adam);
    CHECK(update.rate == 1e-4F);
  }
}

TEST_CASE("the spatial GANs' paper presets have the papers' layers at each depth") {
  const auto [method, channels, rate] =
      GENERATE(table<Method, int, float>({{Method::SpatialGan, 1, 5e-4F}, {Method::TexturedGan, 4, 1e-3F}}));
  const int depth = GENERATE(4, 5, 6);
  const Recipe recipe = paper(method, depth);
  CHECK(each(recipe.generator(), Op::Deconv, &Layer::kernel) == Numbers(depth, 7));
  CHECK(each(recipe.networks.at(1), Op::Conv, &Layer::kernel) == Numbers(depth, 3));
  CHECK(widths(recipe.generator(), Op::Dense).empty());
  CHECK(recipe.generator().footing.scale == 1 << depth);
  CHECK(recipe.generator().channels == channels);
  CHECK(recipe.side() == 256);
  CHECK(recipe.batch == 32);
  CHECK(recipe.generatorSteps == 2);
  const Duel& duel = recipe.duels.at(0);
  CHECK(duel.apart);
  for (const Update& update : {duel.ofGenerator, duel.ofCritic}) {
    CHECK(update.descent == Descent::Adam);
    CHECK(update.rate == rate);
    CHECK(update.momentum == 0.5F);
    CHECK(update.weightDecay == 1e-5F);
  }
}

TEST_CASE("the noise on the real images starts at 0.5 and is gone by epoch 50") {
  const Recipe recipe = paper(Method::SpatialGan);
  CHECK(inputNoiseAt(recipe, 0) == 0.5F);
  CHECK(inputNoiseAt(recipe, 10) == Approx(0.4));
  CHECK(inputNoiseAt(recipe, 50) == 0);
  CHECK(inputNoiseAt(recipe, 900) == 0);
}

TEST_CASE("textured-gan's rate falls by 0.14% an epoch, and spatial-gan's does not") {
  const Recipe recipe = paper(Method::TexturedGan);
  CHECK(recipe.design.depth == 6);
  const Moment late = momentOf(recipe, 500 * recipe.stepsPerEpoch + 7, 0.5, 0);
  CHECK(duelAt(recipe, 0, late).ofGenerator.rate == Approx(0.000496342).epsilon(1e-4));
  CHECK(duelAt(recipe, 0, late).ofCritic.rate == Approx(0.000496342).epsilon(1e-4));
  CHECK(duelAt(paper(Method::SpatialGan), 0, late).ofGenerator.rate == 5e-4F);
}

TEST_CASE("dual-critic's paper preset has two clipped Wasserstein critics") {
  const Recipe recipe = paper(Method::DualCritic);
  CHECK(widths(recipe.generator(), Op::Conv) == Numbers{128, 64, 128, 256, 128, 64, 1});
  CHECK(widths(recipe.generator(), Op::Merge) == Numbers{129});
  CHECK(recipe.side() == 128);
  CHECK(recipe.side() / recipe.generator().footing.scale == 32);
  CHECK(parameterCount(recipe.networks.at(2)) > 7 * parameterCount(recipe.networks.at(1)));
  CHECK(recipe.criticSteps == 2);
  CHECK(recipe.batch == 32);
  CHECK(recipe.generatorBatch == 64);
  CHECK(recipe.epochs == 5000);
  for (const Duel& duel : recipe.duels) {
    CHECK(duel.loss == Loss::Wasserstein);
    CHECK(duel.ofCritic.descent == Descent::RmsProp);
    CHECK(duel.ofCritic.rate == (duel.critic == "conversion" ? 0.00025F : 0.0005F));
    CHECK(duel.ofCritic.clip == 0.01F);
    CHECK(duel.ofGenerator.clip == 0);
  }
}

TEST_CASE("only the spatial GANs have a depth, from 4 to 6") {
  CHECK_THROWS_WITH(settled({Method::LabelGan, Preset::Small, 5}), Catch::Contains("no choice of depth"));
  CHECK_THROWS_WITH(settled({Method::SpatialGan, Preset::Small, 3}), Catch::Contains("from 4 to 6"));
  CHECK(methodNamed("Dual-Critic") == Method::DualCritic);
  CHECK(!methodNamed("gan"));
}
