#include "core/terrain/surface/refine.h"

#include "core/jobs/threads.h"
#include "core/raster/noise.h"
#include "core/raster/resample.h"

namespace talweg {
namespace {

/// Coarse cells. Larger blocks waste less on margins; smaller ones share out better among threads.
constexpr int kLargestBlock = 160;
constexpr int kSmallestBlock = 48;
/// In the network's unit. A trained one stays far below this; a forged one could overflow all later stages.
constexpr float kMostDetail = 300;

int blockCount(const Window& wanted, int side) {
  return ((wanted.width + side - 1) / side) * ((wanted.height + side - 1) / side);
}

/// It has no say in the result.
int blockSideFor(const Window& wanted) {
  const int longer = std::max({wanted.width, wanted.height, 1});
  for (int along = (longer + kLargestBlock - 1) / kLargestBlock;; ++along) {
    const int side = (longer + along - 1) / along;
    if (side <= kSmallestBlock || blockCount(wanted, side) >= 4 * threadCount()) return side;
  }
}

/// In each row of a block, the cells from the first to the last in which a network has a say.
std::vector<RowSpan> spansOfSay(const Field& weight, const Window& block, int side) {
  std::vector<RowSpan> spans(side);
  for (int y = 0; y < block.height; ++y) {
    const float* row = &weight(block.left, block.top + y);
    RowSpan span{0, block.width};
    while (!span.empty() && row[span.end - 1] <= 0) --span.end;
    while (!span.empty() && row[span.begin] <= 0) ++span.begin;
    spans[y] = span;
  }
  return spans;
}

/// Those that reach the `spans`; the rest are 0.
std::vector<float> blockInputs(const SurfaceInputs& coarse, const Window& block, std::vector<RowSpan> spans, int margin,
                               const RefineSettings& settings) {
  for (int layer = 0; layer < margin; ++layer) spans = grownSpans(spans);
  const auto side = static_cast<int>(spans.size());
  std::vector<float> inputs(side * side * kInputChannels);
  const auto repeating = [](int index, int period) { return period > 0 ? wrapped(index, period) : index; };
  for (int row = 0; row < side; ++row)
    for (int column = spans[row].begin; column < spans[row].end; ++column) {
      const int x = block.left - margin + column;
      const int y = block.top - margin + row;
      if (!coarse.heights().contains(x, y)) continue;  // zeros, as in training
      float* channels = &inputs[(row * side + column) * kInputChannels];
      coarse.describe(x, y, channels);
      writeNoiseChannels(hashAt(settings.seed, repeating(settings.left + x, settings.periodAcross),
                                repeating(settings.top + y, settings.periodDown)),
                         channels);
    }
  return inputs;
}

}  // namespace

Field refine(const SurfaceInputs& coarse, const std::vector<NetworkShare>& shares, const RefineSettings& settings,
             const Progress& progress) {
  const Window wanted =
      settings.wanted.empty() ? Window{0, 0, coarse.heights().width(), coarse.heights().height()} : settings.wanted;
  const int side = blockSideFor(wanted);
  const int across = (wanted.width + side - 1) / side;
  Field fine =
      resample(coarse.heights(), {2 * wanted.width, 2 * wanted.height, {1.0 * wanted.left, 1.0 * wanted.top}, 0.5});
  parallelFor(blockCount(wanted, side), [&](int index) {
    progress.throwIfStopped();
    const Window block =
        Window{wanted.left + index % across * side, wanted.top + index / across * side, side, side}.within(wanted);
    for (const NetworkShare& share : shares) {
      const std::vector<RowSpan> spans = spansOfSay(share.weight, block, side);
      if (std::all_of(spans.begin(), spans.end(), std::mem_fn(&RowSpan::empty))) continue;
      const SurfaceNetwork& network = *share.network;
      const std::vector<float> inputs = blockInputs(coarse, block, spans, network.reach(), settings);
      const std::vector<float> detail = settings.runner == runOnCpu
                                            ? runSpansOnCpu(network, inputs, spans)
                                            : settings.runner(network, inputs, side + 2 * network.reach());
      for (int row = 0; row < block.height; ++row)
        for (int column = spans[row].begin; column < spans[row].end; ++column) {
          const int x = block.left + column;
          const int y = block.top + row;
          const float metres = share.weight(x, y) * coarse.unit(x, y);
          const float* four = &detail[(row * side + column) * kOutputChannels];
          for (int part = 0; part < kOutputChannels; ++part) {
            if (!(std::abs(four[part]) < kMostDetail)) throw Error("a style is damaged: its network makes no land");
            fine(2 * (x - wanted.left) + part % 2, 2 * (y - wanted.top) + part / 2) += metres * four[part];
          }
        }
    }
  });
  return fine;
}

}  // namespace talweg
