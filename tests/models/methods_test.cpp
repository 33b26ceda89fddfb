#include <catch2/catch.hpp>

#include "core/io/files.h"
#include "core/jobs/threads.h"
#include "core/methods/catalogue.h"
#include "core/methods/gans/textured_gan.h"
#include "core/methods/gans/tiles.h"
#include "core/methods/learning/patches.h"
#include "core/methods/learning/train.h"
#include "core/methods/order.h"
#include "core/raster/noise.h"
#include "core/sketch/text_sketch.h"
#include "core/style/style_library.h"
#include "core/terrain/generator.h"
#include "core/terrain/world/terrain_sources.h"
#include "core/training/checkpoint.h"
#include "models/backend.h"
#include "tests/support/folders.h"
#include "tests/support/hills.h"

using namespace talweg;
using namespace talweg::methods;
using Catch::Contains;

namespace {

/// Has all that any method learns.
std::vector<Place> mappedHills(int side) {
  setThreadCount(1);
  Terrain land = test::hills(3, side, side, 90);
  land.coverClasses =
      combine([](float height) { return height > 1000 ? CoverClass::Rock : CoverClass::Forest; }, land.heights);
  land.colour = combine(
      [](float height) {
        return Rgb{static_cast<std::uint8_t>(std::clamp(height / 12, 0.0F, 250.0F)), 110, 70};
      },
      land.heights);
  const Field rivers = combine([](float area) { return area > 3e5F ? 1.0F : 0.0F; }, land.drainedArea);
  Place place = placeOf("hills", std::move(land));
  place.marks.assign(kMarkCount, rivers);
  return {place};
}

Order orderFrom(Model model, std::string_view hexes = "~ ~ ~ ~\n ~ n ^ ~\n~ . n ~\n ~ ~ ~ ~\n") {
  const Project project{parseTextSketch(hexes)};
  return {std::make_shared<Model>(std::move(model)), project, findStyles(project)};
}

Model bundled(Method method) {
  return readModelOf(method, bundledModelPath(method));
}

/// One weight and one bias each: the generator makes w * input + b, and the critic's verdict is the same of that.
std::unique_ptr<Learner> lineLearner(float criticWeight) {
  Network generator(kGenerator, {1});
  Network critic("critic", {1});
  generator.conv(1, 1);
  critic.conv(1, 1).isCritic = true;
  return models::torchBackend().makeLearner({generator, critic}, {{"generator.0.weight", {{1, 1, 1, 1}, {1}}},
                                                                  {"generator.0.bias", {{1}, {0}}},
                                                                  {"critic.0.weight", {{1, 1, 1, 1}, {criticWeight}}},
                                                                  {"critic.0.bias", {{1}, {0}}}});
}

Inputs pixel(float value) {
  return {Tensor{{1, 1, 1, 1}, {value}}};
}

}  // namespace

TEST_CASE("each paper preset takes a training step that changes all its networks") {
  const Method method = GENERATE(from_range(kMethods));
  CAPTURE(nameOf(method));
  Recipe recipe = partsOf(method).recipe(settled({method, Preset::Paper}));
  recipe.batch = recipe.generatorBatch = 2;
  const auto course = partsOf(method).course(recipe, mappedHills(method == Method::SpatialGan ? 520
                                                                 : hasDepth(method)           ? 264
                                                                                              : 144));
  Tensors first;
  for (const Network& network : recipe.networks) first.merge(firstWeights(network, 1));
  setThreadCount(2);
  const auto learner = models::torchBackend().makeLearner(recipe.networks, first);
  for (std::size_t step = 0; step < std::max<std::size_t>(recipe.duels.size(), 1); ++step)
    CHECK(std::isfinite(course->teach(*learner, momentOf(recipe, static_cast<int>(step), 0, 1))));
  Tensors after = learner->weights();
  after.merge(learner->state());
  for (const Network& network : recipe.networks) {
    const std::string name = first.lower_bound(network.name + ".")->first;
    const std::string weight = name.substr(0, name.rfind('.')) + ".weight";
    CAPTURE(weight);
    CHECK((after.at(network.isCritic ? "state.live." + weight : weight).values != first.at(weight).values));
  }
}

TEST_CASE("a method's training that was stopped and resumed equals one that was not") {
  const Method method = GENERATE(from_range(kMethods));
  CAPTURE(nameOf(method));
  const test::ScratchFolder folder;
  const std::vector<Place> places = mappedHills(264);
  MethodTraining settings{{method}, folder / "whole", {{}, 5}, true};
  trainMethod(places, settings, models::torchBackend());
  settings.output = folder / "resumed";
  std::stop_source stop;
  const auto stopLate = [&stop](std::string_view /*stage*/, double done) {
    if (done > 0.3) stop.request_stop();
  };
  CHECK_THROWS_AS(trainMethod(places, settings, models::torchBackend(), {stopLate, stop.get_token()}), Cancelled);
  CHECK(readModel(checkpointPath(settings.output)).steps == 3);
  CHECK_THROWS_WITH(trainMethod(mappedHills(272), settings, models::torchBackend()), Contains("other sources"));
  trainMethod(places, settings, models::torchBackend());
  const Model whole = readModel(folder / "whole");
  const Model resumed = readModel(settings.output);
  CHECK(checksumOf(resumed.weights) == checksumOf(whole.weights));
  CHECK(checksumOf(resumed.facts) == checksumOf(whole.facts));
  CHECK(likenessOf(resumed).has_value() == (method == Method::TexturedGan));
  CHECK(folder.names() == std::vector<std::string>{"resumed", "whole"});
}

TEST_CASE("a Wasserstein critic's step of RMSProp, with and without clipping") {
  // The loss w * 1 - w * 3 has the gradient -2, and RMSProp's first step is rate / sqrt(0.1) against it.
  const auto [clip, weight] = GENERATE(table<float, double>({{0, 0.005 + 0.0316228}, {0.01F, 0.01}}));
  const auto learner = lineLearner(0.005F);
  const Duel duel{
      .loss = Loss::Wasserstein, .side = 1, .ofCritic = {.descent = Descent::RmsProp, .rate = 0.01F, .clip = clip}};
  CHECK(learner->teachCritic(duel, pixel(3), {pixel(1)}, 0) == Approx(0.005));
  CHECK(learner->state().at("state.live.critic.0.weight").values[0] == Approx(weight));
  CHECK(learner->weights().at("generator.0.weight").values[0] == 1);
}

TEST_CASE("a critic with a hinge learns only from verdicts within 1") {
  // The verdicts on the real 3 and the made -3 are 3 w and -3 w. Adam's first step is its rate.
  const auto [before, loss, after] = GENERATE(table<float, double, double>({{0.25F, 0.25, 0.26}, {0.5F, 0, 0.5}}));
  const auto learner = lineLearner(before);
  const Duel duel{.loss = Loss::Hinge, .side = 1, .ofGenerator = {.rate = 0.01F}, .ofCritic = {.rate = 0.01F}};
  CHECK(learner->teachCritic(duel, pixel(3), {pixel(-3)}, 0) == Approx(loss));
  CHECK(learner->state().at("state.live.critic.0.weight").values[0] == Approx(after));
  CHECK(learner->teachGenerator(duel, {pixel(10)}, 0) == Approx(-10 * after));
}

TEST_CASE("fidelity pulls a generator towards the layout's mean, and leaves its detail free") {
  // The critic is blind. The made cells have the mean 2, and Adam's first step is its rate.
  const auto [mean, bias] = GENERATE(table<float, double>({{5, 0.01}, {2, 0}, {1, -0.01}}));
  const auto learner = lineLearner(0);
  learner->teachGenerator(
      {.side = 2, .ofGenerator = {.rate = 0.01F}, .fidelity = 1, .layoutSide = 2},
      {.inputs = {Tensor{{1, 1, 2, 2}, {0, 1, 3, 4}}}, .layout = {{1, 1, 2, 2}, {mean, mean, mean, mean}}}, 0);
  CHECK(learner->weights().at("generator.0.bias").values[0] == Approx(bias).margin(1e-6));
}

TEST_CASE("a cascade's levels see the slopes of a ramp, whatever its height") {
  const float base = GENERATE(0.0F, 5.0F);
  Network network(kGenerator, {1});
  network.relief(4, false);
  Tensor ramp{{1, 1, 3, 3}};
  for (const float height : {0, 1, 2, 2, 3, 4, 4, 5, 6}) ramp.values.push_back(base + height);
  // 24 times the rise over four cells, to the east and to the south, and no curvature.
  CHECK(models::torchBackend().makeLearner({network}, {})->run(kGenerator, {ramp}).values ==
        std::vector<float>{6, 12, 0});
}

TEST_CASE("the realism critic's square turns roots back into heights, and makes the sea flat") {
  Network network(kGenerator, {1});
  network.then(Op::Square, 0.75F);
  const Tensor roots{{1, 1, 1, 4}, {-2, -0.75F, 0, 0.75F}};
  CHECK(models::torchBackend().makeLearner({network}, {})->run(kGenerator, {roots}).values ==
        std::vector<float>{-1, -1, -0.75F, 0});
}

TEST_CASE("label smoothing pulls a critic that is surer than 0.9 back") {
  // sigmoid(3) is 0.95. The made pixel is 0, and so says nothing about the weight. Adam's first step is its rate.
  const auto [label, weight] = GENERATE(table<float, double>({{1, 3.01}, {0.9F, 2.99}}));
  const auto learner = lineLearner(3);
  CHECK(learner->teachCritic({.realLabel = label, .side = 1, .ofCritic = {.rate = 0.01F}}, pixel(1), {pixel(0)}, 0) ==
        Approx(std::log(2)));
  CHECK(learner->state().at("state.live.critic.0.weight").values[0] == Approx(weight));
}

TEST_CASE("tiles of a spatial GAN join with no seam") {
  const Design design =
      GENERATE(Design{Method::SpatialGan, Preset::Small, 5}, Design{Method::TexturedGan, Preset::Small, 4},
               Design{Method::SpatialGan, Preset::Paper, 4});
  const Recipe recipe = partsOf(design.method).recipe(design);
  Order order = orderFrom({.design = design,
                           .cell = 90,
                           .weights = firstWeights(recipe.generator(), 2),
                           .facts = {{"facts.heights", listOf({9000, 11000})}}});
  order.left = -30;
  const Terrain whole = makeLand(order, {GridSize{300, 60}}, models::torchBackend());
  order.left = 201;
  order.top = 7;
  CHECK(makeLand(order, {GridSize{50, 40}}, models::torchBackend()).heights == crop(whole.heights, 231, 7, 50, 40));

  // The network's own tiles meet at 240 both ways, and give what one run over all that ground gives.
  const Network& generator = recipe.generator();
  const auto learner = models::torchBackend().makeLearner({generator}, order.model->weights);
  const int scale = generator.footing.scale;
  const Window latent{0, 0, 400 / scale + 8, 400 / scale + 8};
  const Field once = planeOf(learner->run(kGenerator, noiseFor(generator, latent, 3)), 0, 0);
  const Field tiled = makeWindow(*learner, generator, {230, 230, 20, 20}, 3, {}).front();
  const Field same = crop(once, 230 - generator.footing.trim, 230 - generator.footing.trim, 20, 20);
  const HeightRange range = rangeOf(same);
  for (int cell = 0; cell < tiled.size(); ++cell)
    REQUIRE(std::abs(tiled[cell] - same[cell]) < 0.002 * (range.highest - range.lowest));
}

TEST_CASE("the bundled models that take a sketch put the sea, the plain and the mountains where it has them") {
  const Order order = orderFrom(bundled(GENERATE(Method::PixelRnn, Method::DualCritic)),
                                "~ ~ . . . ^ ^ ^\n ~ ~ . . . ^ ^ ^\n~ ~ . . . ^ ^ ^\n");
  const Terrain land = makeLand(order, {GridSize{170, 60}}, models::torchBackend());
  const auto meanAt = [&land](int left) {
    double sum = 0;
    for (const float height : crop(land.heights, left, 10, 20, 40)) sum += height;
    return sum / 800;
  };
  CHECK(land.isSea(8, 30));
  CHECK(!land.isWet(75, 30));
  CHECK(meanAt(135) > meanAt(65) + 600);
}

TEST_CASE("a method's land as a layout keeps its large forms") {
  Order order = orderFrom(bundled(Method::SpatialGan));
  const Terrain land = makeLand(order, {GridSize{192, 192}}, models::torchBackend());
  const Project layout = layoutFrom(land, order);
  const Terrain again = generate(layout, order.styles, {GridSize{192, 192}, land.cell});
  const Field before = shrink(land.heights, 24);
  const Field after = shrink(again.heights, 24);
  const auto [lowest, highest] = std::minmax_element(before.begin(), before.end());
  double missed = 0;
  for (int index = 0; index < before.size(); ++index) missed += std::abs(after[index] - before[index]) / before.size();
  CHECK(missed < 0.1 * (*highest - *lowest));
  CHECK(!again.drainedArea.empty());
}

TEST_CASE("the frozen checkpoint of model version 1 makes its land, and trains on") {
  const test::ScratchFolder folder;
  const std::filesystem::path frozen = test::sample("model-v1.checkpoint");
  const Model model = readModel(frozen);
  CHECK(model.design == Design{Method::SpatialGan, Preset::Small, 4});
  CHECK(model.steps == 2);
  CHECK(makeLand(orderFrom(model), {GridSize{16, 16}}, models::torchBackend()).heights(5, 9) ==
        Approx(1045.97).margin(0.5));
  std::filesystem::copy_file(frozen, checkpointPath(folder / "model"));
  trainMethod(mappedHills(208), {model.design, folder / "model", {{}, 3}, true}, models::torchBackend());
  CHECK(readModel(folder / "model").seconds > model.seconds);
}

TEST_CASE("a damaged model is named with its fault") {
  const test::ScratchFolder folder;
  Model model = bundled(Method::DualCritic);
  CHECK_THROWS_WITH(readModelOf(Method::LabelGan, bundledModelPath(Method::DualCritic)), Contains("not of label-gan"));
  model.weights.erase("generator.1.weight");
  writeModel(model, folder / "cut.safetensors");
  CHECK_THROWS_WITH(readModel(folder / "cut.safetensors"),
                    Contains("cut.safetensors") && Contains("generator.1.weight"));
  CHECK_THROWS_WITH(readModel(test::sample("style-v1.safetensors")), Contains("Talweg model"));
}
