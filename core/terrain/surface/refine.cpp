#include "core/terrain/surface/refine.h"

#include "core/jobs/threads.h"
#include "core/raster/noise.h"
#include "core/raster/resample.h"

namespace talweg {
namespace {

/// Coarse cells. Larger blocks waste less on margins; smaller ones skip more sea and stay in the cache.
constexpr int kBlock = 56;

struct Block {
  int left;
  int top;
  int right;
  int bottom;
};

bool hasSay(const Field& weight, const Block& block) {
  for (int y = block.top; y < block.bottom; ++y)
    for (int x = block.left; x < block.right; ++x)
      if (weight(x, y) > 0) return true;
  return false;
}

std::vector<float> blockInputs(const SurfaceInputs& coarse, const Block& block, int margin,
                               const RefineSettings& settings) {
  const int side = kBlock + 2 * margin;
  std::vector<float> inputs(side * side * kInputChannels);
  float* channels = inputs.data();
  const auto repeating = [](int index, int period) { return period > 0 ? wrapped(index, period) : index; };
  for (int y = block.top - margin; y < block.top - margin + side; ++y)
    for (int x = block.left - margin; x < block.left - margin + side; ++x, channels += kInputChannels) {
      if (!coarse.heights().contains(x, y)) continue;  // zeros, as in training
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
  const int across = (wanted.width + kBlock - 1) / kBlock;
  Field fine =
      resample(coarse.heights(), {2 * wanted.width, 2 * wanted.height, {1.0 * wanted.left, 1.0 * wanted.top}, 0.5});
  parallelFor(across * ((wanted.height + kBlock - 1) / kBlock), [&](int index) {
    progress.throwIfStopped();
    const int left = wanted.left + index % across * kBlock;
    const int top = wanted.top + index / across * kBlock;
    const Block block{left, top, std::min(left + kBlock, wanted.right()), std::min(top + kBlock, wanted.bottom())};
    for (const NetworkShare& share : shares) {
      if (!hasSay(share.weight, block)) continue;
      const int margin = share.network->reach();
      const std::vector<float> detail =
          settings.runner(*share.network, blockInputs(coarse, block, margin, settings), kBlock + 2 * margin);
      for (int y = top; y < block.bottom; ++y)
        for (int x = left; x < block.right; ++x) {
          const float metres = share.weight(x, y) * coarse.unit(x, y);
          const float* four = &detail[((y - top) * kBlock + x - left) * kOutputChannels];
          for (int part = 0; part < kOutputChannels; ++part)
            fine(2 * (x - wanted.left) + part % 2, 2 * (y - wanted.top) + part / 2) += metres * four[part];
        }
    }
  });
  return fine;
}

}  // namespace talweg
