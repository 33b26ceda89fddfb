#include <catch2/catch.hpp>

#include "core/io/files.h"
#include "core/jobs/threads.h"
#include "core/raster/noise.h"
#include "core/sketch/text_sketch.h"
#include "core/style/style_file.h"
#include "core/style/style_library.h"
#include "core/terrain/generator.h"
#include "core/training/checkpoint.h"
#include "core/training/train.h"
#include "models/backend.h"
#include "tests/support/folders.h"

using namespace talweg;
using Catch::Contains;

namespace {

TrainingData madeUpRegion(int side) {
  setThreadCount(1);
  const Project project{{Raster<Hex>(5, 6, {HexClass::Mountains})}};
  Field heights = generate(project, findStyles(project), {GridSize{side, side}, 90.0}).heights;
  return {{{"made-up", std::move(heights), Mask(side, side, 1), Mask(side, side, 1)}}, 90};
}

Progress stoppingAfter(int steps, std::stop_source& stop) {
  return {[&stop, steps](std::string_view stage, double) mutable {
            if (stage == "train" && --steps == 0) stop.request_stop();
          },
          stop.get_token()};
}

}  // namespace

TEST_CASE("libtorch and the CPU kernel compute the same network") {
  const SurfaceNetwork network = findStyle("alps")->network;
  const int side = GENERATE(19, 41);
  std::vector<float> inputs(side * side * kInputChannels);
  for (std::size_t index = 0; index < inputs.size(); ++index) inputs[index] = normalFrom(subSeed(1, index));
  CHECK_THAT(runOnCpu(network, inputs, side),
             Catch::Approx(models::torchBackend().runNetwork(network, inputs, side)).margin(1e-3));
}

TEST_CASE("the CPU kernel gives a ragged part of a square the values that it gives the whole") {
  const SurfaceNetwork network = findStyle("alps")->network;
  constexpr int kMade = 30;
  const int side = kMade + 2 * network.reach();
  std::vector<float> inputs(side * side * kInputChannels);
  for (std::size_t index = 0; index < inputs.size(); ++index) inputs[index] = normalFrom(subSeed(1, index));
  std::vector<RowSpan> spans(kMade);
  spans[0] = {29, 30};
  spans[1] = {0, 3};
  spans[26] = {9, 23};
  const std::vector<float> whole = runOnCpu(network, inputs, side);
  const std::vector<float> part = runSpansOnCpu(network, inputs, spans);
  for (int y = 0; y < kMade; ++y)
    for (int at = spans[y].begin * kOutputChannels; at < spans[y].end * kOutputChannels; ++at)
      CHECK(part[y * kMade * kOutputChannels + at] == whole[y * kMade * kOutputChannels + at]);
}

TEST_CASE("training from nothing lowers the held-out loss") {
  const test::ScratchFolder folder;
  std::vector<float> losses;
  trainStyle(madeUpRegion(288), {folder / "new.safetensors", {{}, 150}}, models::torchBackend(), {},
             [&](const TrainingStatus& status) { losses.push_back(status.loss); });
  CHECK(losses.back() < 0.9F * losses.front());
  CHECK(readStyle(folder / "new.safetensors").sources == std::vector<std::string>{"made-up"});
  CHECK(folder.names() == std::vector<std::string>{"new.safetensors"});
}

TEST_CASE("training that was stopped and resumed equals training that was not") {
  const test::ScratchFolder folder;
  const TrainingData data = madeUpRegion(288);
  TrainingSettings settings{folder / "whole.safetensors", {{}, 10}, bundledBase(), true};
  trainStyle(data, settings, models::torchBackend());
  settings.output = folder / "resumed.safetensors";
  std::stop_source stop;
  CHECK_THROWS_AS(trainStyle(data, settings, models::torchBackend(), stoppingAfter(4, stop)), Cancelled);
  CHECK(readCheckpoint(checkpointPath(settings.output)).schedule.step == 4);
  CHECK_THROWS_WITH(trainStyle(madeUpRegion(300), settings, models::torchBackend()), Contains("other sources"));
  trainStyle(data, settings, models::torchBackend());
  CHECK((readFile(settings.output) == readFile(folder / "whole.safetensors")));
}

TEST_CASE("the frozen checkpoint of version 1 restores a trainer") {
  const Checkpoint checkpoint = readCheckpoint(test::sample("checkpoint-v1.checkpoint"));
  CHECK(checkpoint.schedule.step > 0);
  const auto trainer = models::torchBackend().makeTrainer(checkpoint.weights, 0);
  trainer->restore(checkpoint.state);
  CHECK(checksumOf(trainer->state()) == checksumOf(checkpoint.state));
}

TEST_CASE("too small a region is refused with the size that is needed") {
  const test::ScratchFolder folder;
  CHECK_THROWS_WITH(trainStyle(madeUpRegion(100), {folder / "new.safetensors"}, models::torchBackend()),
                    Contains("made-up") && Contains("256 x 256") && Contains("23 x 23 km"));
  CHECK(folder.names().empty());
}
