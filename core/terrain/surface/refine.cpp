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
  for (int y = block.top - margin; y < block.top - margin + side; ++y)
    for (int x = block.left - margin; x < block.left - margin + side; ++x, channels += kInputChannels) {
      if (!coarse.heights().contains(x, y)) continue;  // zeros, as in training
      coarse.describe(x, y, channels);
      writeNoiseChannels(hashAt(settings.seed, settings.left + x, settings.top + y), channels);
    }
  return inputs;
}

}  // namespace

Field refine(const SurfaceInputs& coarse, const std::vector<NetworkShare>& shares, const RefineSettings& settings,
             const Progress& progress) {
  const int width = coarse.heights().width();
  const int height = coarse.heights().height();
  const int across = (width + kBlock - 1) / kBlock;
  Field fine = enlarge(coarse.heights(), 2);
  parallelFor(across * ((height + kBlock - 1) / kBlock), [&](int index) {
    progress.throwIfStopped();
    const int left = index % across * kBlock;
    const int top = index / across * kBlock;
    const Block block{left, top, std::min(left + kBlock, width), std::min(top + kBlock, height)};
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
            fine(2 * x + part % 2, 2 * y + part / 2) += metres * four[part];
        }
    }
  });
  return fine;
}

}  // namespace talweg
