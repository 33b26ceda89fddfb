#include "core/training/examples.h"

#include <tuple>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/noise.h"
#include "core/raster/orientation.h"

namespace talweg {
namespace {

constexpr int kSquareStride = 3;
constexpr float kLeastUsable = 0.93F;
constexpr int kHeldOutSide = 96;  // style cells

/// Generated coarse land is never quite real. Bumps of this size, in rises, teach the network to mend what it is given.
constexpr std::array<float, kLearnedLevels> kRoughening{0.07F, 0.09F};
constexpr std::array<float, kLearnedLevels> kLevelShares{0.55F, 0.45F};

float meanOver(const Field& field, int left, int top, int side) {
  float sum = 0;
  for (int y = top; y < top + side; ++y)
    for (int x = left; x < left + side; ++x) sum += field(x, y);
  return sum / static_cast<float>(side * side);
}

Field roughened(const Field& heights, float amount, std::uint64_t seed) {
  const Sampling window{heights.width(), heights.height()};
  const auto bumpy = [amount](float height, float rise, float fine, float broad, float strength) {
    return height + amount * rise * (0.6F * fine + broad) * std::clamp(0.8F + 0.6F * strength, 0.0F, 2.0F);
  };
  return combine(bumpy, heights, blur(slopeOf(heights, 1), 2.5F), smoothNoise(subSeed(seed, 0), window, 0.9),
                 smoothNoise(subSeed(seed, 1), window, 1.7), smoothNoise(subSeed(seed, 2), window, 20));
}

/// One patch in about twenty is kept from the finest level's learning, to tell when learning no longer helps.
bool isHeldOut(int x, int y) {
  return x / kHeldOutSide % 4 == 1 && y / kHeldOutSide % 5 == 2;
}

}  // namespace

Examples::Examples(const std::vector<TrainingRegion>& regions, double cell, const Progress& progress) {
  for (std::size_t index = 0; index < regions.size(); ++index)
    for (int level = 0; level < kLearnedLevels; ++level) {
      progress.report("prepare", static_cast<double>(index) / static_cast<double>(regions.size()));
      // The coarser the level, the fewer its cells, and the more ways there are to lay its grid on the land.
      for (int shift = 0; shift < 2 << level; ++shift) addPair(regions[index], cell, level, shift);
    }
}

void Examples::addPair(const TrainingRegion& region, double cell, int level, int shift) {
  const int step = 2 << level;
  const int left = shift;
  const int top = shift * 3 % step;
  const int width = (region.heights.width() - left) / step;
  const int height = (region.heights.height() - top) / step;
  if (width < kSide || height < kSide) return;
  Field fine = shrink(crop(region.heights, left, top, width * step, height * step), step / 2);
  const Field usable =
      shrink(tabulate(width * step, height * step,
                      [&](int x, int y) {
                        return static_cast<float>(region.land(left + x, top + y) & region.measured(left + x, top + y));
                      }),
             step);
  Field coarse = roughened(shrink(fine, 2), kRoughening[level], pairs_.size());
  const Mask sea = combine([](float share, float ground) -> std::uint8_t { return share == 0 && ground < 1 ? 1 : 0; },
                           usable, coarse);

  for (int y = 0; y + kSide <= height; y += kSquareStride)
    for (int x = 0; x + kSide <= width; x += kSquareStride) {
      if (meanOver(usable, x, y, kSide) < kLeastUsable) continue;
      int heldCorners = 0;
      for (const int corner : {0, 1, 2, 3})
        heldCorners += isHeldOut((x + corner % 2 * kSide) * step, (y + corner / 2 * kSide) * step) ? 1 : 0;
      const Square square{static_cast<int>(pairs_.size()), x, y};
      if (level > 0 || heldCorners == 0) learning_[level].push_back(square);
      if (level == 0 && heldCorners == 4) heldOut_[level].push_back(square);
    }
  Field enlarged = enlarge(coarse, 2);
  pairs_.push_back({SurfaceInputs(std::move(coarse), sea, cell * step, level), std::move(enlarged), std::move(fine)});
}

std::size_t Examples::countIn(int side) {
  const std::size_t along = (side / 2 - kSide) / kSquareStride;
  return 2 * along * along;
}

TrainingBatch Examples::drawHeldOut(std::uint64_t key, int count) const {
  return assemble(heldOut_[0].empty() ? learning_ : heldOut_, key, count);
}

TrainingBatch Examples::assemble(const Squares& squares, std::uint64_t key, int count) const {
  constexpr int kInputsEach = kSide * kSide * kInputChannels;
  constexpr int kTruthEach = 4 * kSide * kSide * kTruthChannels;
  TrainingBatch batch{kSide, std::vector<std::int64_t>(count), std::vector<float>(2 * count * kInputsEach),
                      std::vector<float>(count * kTruthEach)};
  parallelFor(count, [&](int index) {
    const std::uint64_t seed = subSeed(key, index);
    int level = 0;
    for (float left = uniformFrom(subSeed(seed, 0)); level + 1 < kLearnedLevels; ++level)
      if ((left -= kLevelShares[level]) < 0 || squares[level + 1].empty()) break;
    batch.levels[index] = level;
    const Square& square = squares[level][subSeed(seed, 1) % squares[level].size()];
    const Pair& pair = pairs_[square.pair];
    const Orientation turn{static_cast<unsigned>(subSeed(seed, 2) % Orientation::kCount)};

    float* first = &batch.inputs[index * kInputsEach];
    for (int cell = 0; cell < kSide * kSide; ++cell, first += kInputChannels) {
      const auto [x, y] = turn.cellInOriginal(cell % kSide, cell / kSide, kSide);
      pair.coarse.describe(square.left + x, square.top + y, first);
      for (float* vector : {first + kSlopeChannel, first + kRiverChannel})
        std::tie(vector[0], vector[1]) = turn.fromOriginal(vector[0], vector[1]);
      float* second = first + count * kInputsEach;
      std::copy_n(first, kDescribedChannels, second);
      writeNoiseChannels(hashAt(seed, cell, 1), first);
      writeNoiseChannels(hashAt(seed, cell, 2), second);
    }
    float* truth = &batch.truth[index * kTruthEach];
    for (int cell = 0; cell < 4 * kSide * kSide; ++cell, truth += kTruthChannels) {
      auto [x, y] = turn.cellInOriginal(cell % (2 * kSide), cell / (2 * kSide), 2 * kSide);
      x += 2 * square.left;
      y += 2 * square.top;
      const float perUnit = 1 / pair.coarse.unit(x / 2, y / 2);
      const Gradient slope = gradientAt(pair.enlarged, x, y);
      truth[0] = std::clamp((pair.fine(x, y) - pair.enlarged(x, y)) * perUnit, -8.0F, 8.0F);
      std::tie(truth[1], truth[2]) = turn.fromOriginal(slope.east * perUnit, slope.south * perUnit);
    }
  });
  return batch;
}

}  // namespace talweg
