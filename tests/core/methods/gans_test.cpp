#include <catch2/catch.hpp>
#include <numeric>

#include "core/methods/catalogue.h"
#include "core/methods/gans/dual_critic.h"
#include "core/methods/gans/hex_map.h"
#include "core/methods/gans/label_gan.h"
#include "core/methods/gans/similarity.h"
#include "core/methods/gans/spatial_gan.h"
#include "core/methods/gans/textured_gan.h"
#include "core/methods/gans/tiles.h"
#include "core/raster/field_math.h"
#include "core/raster/median.h"
#include "tests/support/hills.h"

using namespace talweg;
using namespace talweg::methods;

namespace {

/// Writes down what it is asked to learn, and answers with what the test has laid out.
struct Recorder final : Learner {
  Tensor run(const std::string& /*network*/, const Inputs& inputs) override { return answer(inputs); }
  float fit(const std::string& /*network*/, const Inputs& /*inputs*/, const Tensor& /*target*/, Loss /*loss*/,
            const Update& /*update*/, std::uint64_t /*seed*/) override {
    throw Error("a GAN has no target");
  }
  float teachCritic(const Duel& duel, const Inputs& real, const Prompt& /*prompt*/, std::uint64_t /*seed*/) override {
    calls += duel.critic == "realism" ? 'R' : 'C';
    lastReal = real;
    return losses[duel.critic];
  }
  float teachGenerator(const Duel& /*duel*/, const Prompt& /*prompt*/, std::uint64_t /*seed*/) override {
    calls += 'g';
    return 0;
  }
  Tensors weights() const override { return {}; }
  Tensors state() const override { return {}; }
  void restore(const Tensors& /*state*/) override {}

  std::function<Tensor(const Inputs&)> answer;
  std::map<std::string, float> losses;
  std::string calls;
  Inputs lastReal;
};

std::unique_ptr<Course> courseOn(const Terrain& land, const Design& design) {
  Recipe recipe = partsOf(design.method).recipe(settled(design));
  recipe.batch = recipe.generatorBatch = 1;
  return partsOf(design.method).course(recipe, {placeOf("hills", land)});
}

Field fieldOf(int width, const std::vector<float>& values) {
  return tabulate(width, static_cast<int>(values.size()) / width, [&](int x, int y) { return values[y * width + x]; });
}

Model paperModel(Method method, int depth = 0) {
  return {.design = {method, Preset::Paper, depth}, .cell = 90, .facts = {{"facts.heights", listOf({0, 2000})}}};
}

}  // namespace

TEST_CASE("a median removes a spike and keeps a step") {
  CHECK(medianOf(fieldOf(3, {9, 1, 8, 2, 70, 3, 7, 4, 6}), 3)(1, 1) == 6);
  const Field step = tabulate(12, 12, [](int x, int /*y*/) { return x < 6 ? 0.0F : 5.0F; });
  Field spiked = step;
  spiked(2, 3) = 99;
  CHECK(medianOf(spiked, GENERATE(3, 5, 9)) == step);
}

TEST_CASE("spatial-gan learns from land at half its resolution, without specks") {
  Field heights(12, 8, 100);
  heights(5, 5) = 900;
  CHECK(halvedAndCleaned(heights) == Field(6, 4, 100));
}

TEST_CASE("spatial-gan takes two generator steps for each of the critic, whose real images lose their noise") {
  const auto course = courseOn(test::hills(1, 520, 520, 45), {Method::SpatialGan, Preset::Paper, 4});
  Recorder learner;
  const auto realAt = [&](double epoch) {
    course->teach(learner, {.epoch = epoch, .seed = 5});
    return learner.lastReal.at(0).values;
  };
  const std::vector<float> clean = realAt(50);
  const auto [epoch, deviation] = GENERATE(table<double, double>({{0, 0.5}, {25, 0.25}, {80, 0}}));
  const std::vector<float> noisy = realAt(epoch);
  double squares = 0;
  for (std::size_t index = 0; index < clean.size(); ++index) squares += std::pow(noisy[index] - clean[index], 2);
  CHECK(std::sqrt(squares / (256 * 256)) == Approx(deviation).margin(0.005));
  CHECK(learner.calls == "CggCgg");
  CHECK(course->cell == 90);
}

TEST_CASE("the spatial GANs filter their heights with medians of 5 and of 9, and leave the colour alone") {
  // A median of n removes a ridge that is less than half of n wide.
  const int width = GENERATE(2, 3, 4, 5);
  const auto ridged = [width](int channels) {
    Recorder learner;
    learner.answer = [=](const Inputs& inputs) {
      const std::int64_t rows = 16 * inputs[0].shape[2];
      const std::int64_t columns = 16 * inputs[0].shape[3];
      Tensor made{{1, channels, rows, columns}, std::vector<float>(channels * rows * columns)};
      for (std::size_t index = 0; index < made.values.size(); ++index)
        made.values[index] = index % 16 < 1U * width ? 1 : -1;
      return made;
    };
    return learner;
  };
  Recorder grey = ridged(1);
  Recorder coloured = ridged(4);
  CHECK(spatialGanLand(paperModel(Method::SpatialGan, 4), grey, {0, 0, 20, 20}, 0).heights(17, 9) ==
        (width > 2 ? 2000 : 0));
  const Terrain land = texturedGanLand(paperModel(Method::TexturedGan, 4), coloured, {0, 0, 20, 20}, 0);
  CHECK(land.heights(17, 9) == (width > 4 ? 2000 : 0));
  CHECK(land.colour(17, 9).green == 255);
  CHECK(land.colour(15, 9).green == 0);
}

TEST_CASE("label-gan's thresholds lie half way between its greys, after a median") {
  CHECK(greyOf(CoverClass::Grass) == 23);
  CHECK(greyOf(CoverClass::Forest) == 92);
  CHECK(labelsFrom(Field(3, 3, 103))(1, 1) == CoverClass::Forest);
  CHECK(labelsFrom(Field(3, 3, 104))(1, 1) == CoverClass::Rock);
  CHECK(labelsFrom(fieldOf(3, {23, 23, 23, 23, 184, 23, 23, 23, 23}))(1, 1) == CoverClass::Grass);
}

TEST_CASE("label-gan's land has its labels, and thermal erosion lowers a spike without losing ground") {
  Recorder learner;
  learner.answer = [](const Inputs& /*inputs*/) {
    Tensor made{{1, 2, 64, 64}, std::vector<float>(4096, -1)};
    made.values[20 * 64 + 20] = 0;
    made.values.resize(8192, 92 / 127.5F - 1);
    return made;
  };
  const Terrain land = labelGanLand(paperModel(Method::LabelGan), learner, 0);
  CHECK(land.heights(20, 20) < 700);
  CHECK(land.heights(21, 20) > 10);
  CHECK(std::accumulate(land.heights.begin(), land.heights.end(), 0.0) == Approx(1000).margin(0.5));
  CHECK(land.coverClasses == Raster<CoverClass>(64, 64, CoverClass::Forest));
}

TEST_CASE("textured-gan rejects squares of sea, of cloud and of saturated colour") {
  Field heights(40, 10, 300);
  Picture colour(40, 10, {90, 120, 60});
  for (int y = 0; y < 10; ++y)
    for (int x = 10; x < 20; ++x) heights(x, y) = 0;
  for (const int x : {3, 4, 21, 22, 23}) colour(x, 5) = {235, 238, 240};
  colour(35, 5) = {255, 40, 40};
  const PatchScreen screen(heights, colour);
  CHECK(screen.accepts({0, 0, 10, 10}));
  CHECK(screen.accepts({5, 0, 10, 10}));
  for (const int left : {10, 20, 30}) CHECK(!screen.accepts({left, 0, 10, 10}));
}

TEST_CASE("textured-gan stops when the loss of 25 epochs has been level for 10") {
  const auto stopsAt = [](const std::function<float(int)>& lossIn) {
    Tensors memory;
    Plateau plateau(memory);
    int epoch = 0;
    for (; epoch < 200; ++epoch) {
      for (const float swing : {-0.25F, 0.25F}) plateau.note(epoch + 0.5 + swing, lossIn(epoch) + swing);
      if (plateau.isReached()) break;
    }
    return epoch;
  };
  CHECK(stopsAt([](int /*epoch*/) { return 1.0F; }) == 34);
  CHECK(stopsAt([](int epoch) { return 1 - 0.0004F * epoch; }) == 34);  // 0.0096 over a window
  CHECK(stopsAt([](int epoch) { return 1 - 0.0005F * epoch; }) == 200);
  CHECK(stopsAt([](int epoch) { return epoch < 30 ? 50.0F - epoch : 1; }) == 64);
}

TEST_CASE("SSIM, MSE and histogram agreement of plain images") {
  const Field dark(8, 8, 100);
  const Field halves = tabulate(8, 8, [](int x, int /*y*/) { return x < 4 ? 100.0F : 120.0F; });
  CHECK(structuralSimilarity(halves, halves) == Approx(1));
  CHECK(structuralSimilarity(dark, Field(8, 8, 200)) == Approx((40'000 + 6.5025) / (50'000 + 6.5025)));
  const Field stripes = tabulate(7, 7, [](int x, int /*y*/) { return 100.0F + 10 * (x - 3); });  // variance 408.33
  CHECK(structuralSimilarity(stripes, Field(7, 7, 100)) == Approx(58.5225 / (408.3333 + 58.5225)));
  CHECK(meanSquaredError(dark, halves) == 200);
  CHECK(histogramAgreement(dark, halves) == 0.5);
}

TEST_CASE("stochastic rounding picks the nearer class the more often") {
  CHECK(roundToClass(0.17F, 0.69F) == 0.2F);
  CHECK(roundToClass(0.17F, 0.71F) == 0.1F);
  CHECK(roundToClass(0.35F, 0.24F) == 0.5F);
  CHECK(roundToClass(0.35F, 0.26F) == 0.3F);
  CHECK(roundToClass(0.2F, 0) == 0.2F);
  CHECK(roundToClass(0.9F, 0.99F) == 0.5F);
  const Field map = mapOfHeights(Field(400, 400, 0.17F), 2, 3);
  CHECK(std::accumulate(map.begin(), map.end(), 0.0) / map.size() == Approx(0.17).margin(0.002));
  CHECK(std::all_of(map.begin(), map.end(), [](float value) { return value == 0.1F || value == 0.2F; }));
}

TEST_CASE("on the intermediate map a hex is 2 x 2 pixels, and every other row is shifted by one") {
  CHECK(mapOfHexes(fieldOf(2, {1, 2, 3, 4}), {0, 0, 5, 4}) ==
        fieldOf(5, {1, 1, 2, 2, 2, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 3, 3, 3, 4, 4}));
  Sketch sketch{Raster<Hex>(5, 1)};
  const std::array kinds{HexClass::Ocean, HexClass::Coast, HexClass::Plains, HexClass::Hills, HexClass::Mountains};
  for (int column = 0; column < 5; ++column) sketch.hexes(column, 0).kind = kinds.at(column);
  CHECK(hexClassesOf(sketch, paperModel(Method::DualCritic), 0) == fieldOf(5, {0, 0.1F, 0.2F, 0.3F, 0.5F}));
}

TEST_CASE("dual-critic trains, batch by batch, the critic whose weighted loss is the greater") {
  const auto course = courseOn(test::hills(1, 140, 140, 90), {Method::DualCritic, Preset::Paper});
  Recorder learner;
  int step = 0;
  const auto teach = [&](float conversion, float realism) {
    learner.losses = {{"conversion", conversion}, {"realism", realism}};
    learner.calls.clear();
    course->teach(learner, {step++});
    return learner.calls;
  };
  CHECK(teach(0.3F, 9) == "CCg");
  CHECK(learner.lastReal.at(1).shape == std::vector<std::int64_t>{1, 1, 32, 32});
  CHECK(teach(9, 0.5F) == "RRg");
  CHECK(learner.lastReal.size() == 1);
  CHECK(teach(0.2F, 9) == "CCg");   // 2 x 0.3 > 0.5
  CHECK(teach(9, 0.45F) == "RRg");  // 2 x 0.2 < 0.5
  CHECK(teach(9, 0.35F) == "RRg");
  CHECK(teach(9, 9) == "CCg");
}

TEST_CASE("a place that lacks what a method learns is named") {
  const Terrain bare = test::hills(1, 100, 100, 90);
  CHECK_THROWS_WITH(courseOn(bare, {Method::LabelGan}), Catch::Contains("hills") && Catch::Contains("no land cover"));
  CHECK_THROWS_WITH(courseOn(bare, {Method::TexturedGan}), Catch::Contains("hills") && Catch::Contains("no imagery"));
  CHECK_THROWS_WITH(courseOn(bare, {Method::SpatialGan}),
                    Catch::Contains("hills") && Catch::Contains("11.5 x 11.5 km"));
}
