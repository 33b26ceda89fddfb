#include "core/methods/pixel_rnn/reader.h"

#include <numeric>

#include "core/methods/pixel_rnn/encoding.h"
#include "core/raster/field_math.h"
#include "core/raster/noise.h"
#include "core/raster/resample.h"

namespace talweg::methods {
namespace {

constexpr int kHalfContext = kContextSide / 2;
constexpr float kGuideNoiseShare = 0.2F;
/// So large a unit leaves the usual errors to the code's last slots, whose mean is their value's mean.
constexpr float kRisesInOutput = 32;
/// How much of a residual carries over to the next pixel, across and down.
constexpr float kCarry = 0.7F;

/// The recurrent window's cells, from the pixel.
constexpr std::pair<int, int> recurrentOffset(int index) {
  return {index % kContextSide - kHalfContext, index / kContextSide - (kContextSide - 1)};
}

int reflectedIndex(int index, int size) {
  if (index >= 0 && index < size) return index;
  const int turn = (index % (2 * size) + 2 * size) % (2 * size);
  return turn < size ? turn : 2 * size - 1 - turn;
}

Field filtered(const Field& field, const std::vector<float>& taps) {
  const int reach = static_cast<int>(taps.size()) / 2;
  const auto along = [&](const Field& source, int across, int down) {
    return tabulate(source.width(), source.height(), [&](int x, int y) {
      float sum = 0;
      for (int tap = -reach; tap <= reach; ++tap)
        sum += taps[tap + reach] * mirrored(source, x + tap * across, y + tap * down);
      return sum;
    });
  };
  return along(along(field, 1, 0), 0, 1);
}

using ContextValues = std::array<float, std::size_t{kContextSide} * kContextSide>;

/// Room for the codes of so many values.
std::span<float> nextSlots(std::vector<float>& inputs, std::size_t values) {
  inputs.resize(inputs.size() + values * kUnaryLength);
  return std::span(inputs).last(values * kUnaryLength);
}

ContextValues windowAround(const Field& field, int x, int y, int step) {
  ContextValues window{};
  auto* next = window.begin();
  for (int down = -kHalfContext; down <= kHalfContext; ++down) {
    const float* row = field.row(reflectedIndex(y + down * step, field.height()));
    for (int across = -kHalfContext; across <= kHalfContext; ++across)
      *next++ = row[reflectedIndex(x + across * step, field.width())];
  }
  return window;
}

/// Appends the values less their mean, and returns the mean.
float appendRelative(std::span<const float> values, float unit, std::vector<float>& inputs) {
  const float mean = std::accumulate(values.begin(), values.end(), 0.0F) / static_cast<float>(values.size());
  encodeAllReversed(values, mean, unit, nextSlots(inputs, values.size()));
  return mean;
}

/// The plain code decodes to a geometric mean, which is next to nothing wherever a mark is in doubt. So the small
/// preset has the reversed one for marks too.
void encodeMarks(std::span<const float> values, bool paper, std::span<float> slots) {
  if (!paper) return encodeAllReversed(values, 0, 1, slots);
  for (std::size_t index = 0; index < values.size(); ++index)
    encodeLog(values[index], slots.subspan(index * kUnaryLength, kUnaryLength));
}

}  // namespace

float mirrored(const Field& field, int x, int y) {
  return field(reflectedIndex(x, field.width()), reflectedIndex(y, field.height()));
}

Field boxMeans(const Field& field, int side) {
  if (side == 1) return field;
  std::vector<float> taps(side + 1, 1.0F / static_cast<float>(side));
  taps.front() = taps.back() = taps.back() / 2;
  return filtered(field, taps);
}

std::array<Field, kSpans.size()> levelsOf(const Field& raster, Theme theme) {
  return {shrink(raster, kSpans[0]), shrink(raster, kSpans[1]),
          theme == Theme::Heights ? raster : filtered(raster, {0.0625F, 0.25F, 0.375F, 0.25F, 0.0625F})};
}

Field guideFrom(const Field& coarser, int width, int height, Theme theme) {
  return resample(coarser, {width, height, {}, 1.0 / kLevelRatio},
                  theme == Theme::Heights ? Kernel::Cubic : Kernel::Linear);
}

void addGuideNoise(Field& guide, std::uint64_t seed) {
  const auto [lowest, highest] = std::minmax_element(guide.begin(), guide.end());
  const float size = kGuideNoiseShare * (*highest - *lowest);
  for (int index = 0; index < guide.size(); ++index)
    guide[index] += size * (-std::log(1 - uniformFrom(subSeed(seed, index))) - 1);
}

LevelReader::LevelReader(Theme theme, std::size_t level, Field guide, const std::vector<Field>& earlier,
                         const PixelFacts& facts, bool paper)
    : theme_(theme),
      paper_(paper),
      guide_(std::move(guide)),
      scale_(facts.heights),
      rise_(facts.rises.at(level)),
      outputUnit_(paper ? scale_.highest - scale_.lowest : kRisesInOutput * rise_) {
  addContexts(guide_, guideSteps(level), theme == Theme::Heights ? Coding::Heights : Coding::Marks);
  if (theme == Theme::Heights) return;
  const Field& heights = earlier.front();
  if (theme == Theme::Buildings) {
    addContexts(earlier.at(1), sideSteps(level), Coding::Marks);
    addContexts(earlier.at(2), sideSteps(level), Coding::Marks);
    addContexts(heights, sideSteps(level), Coding::Heights);
    return;
  }
  for (const int across : {1, 0})
    addContexts(tabulate(heights.width(), heights.height(),
                         [&](int x, int y) { return heights(x, y) - heights.clamped(x + across, y + 1 - across); }),
                sideSteps(level), Coding::Differences);
}

void LevelReader::addContexts(const Field& field, const std::vector<int>& steps, Coding coding) {
  for (const int step : steps) {
    // Relief grows with about the 0.6th power of distance.
    const float rises = coding == Coding::Heights ? 6 * std::pow(static_cast<float>(step), 0.6F) : 4;
    contexts_.push_back({boxMeans(field, step), step, coding, paper_ ? outputUnit_ : rises * rise_});
  }
}

float LevelReader::residual(const Field& made, int x, int y) const {
  if (paper_) return made.contains(x, y) ? made(x, y) : mirrored(guide_, x, y);
  return made.contains(x, y) ? made(x, y) - guide_(x, y) : 0;
}

float LevelReader::expected(const Field& made, int x, int y) const {
  if (!paper_)
    return guide_(x, y) + kCarry * (residual(made, x - 1, y) + residual(made, x, y - 1)) -
           kCarry * kCarry * residual(made, x - 1, y - 1);
  float sum = 0;
  for (int index = 0; index < kRecurrentCells; ++index)
    sum += residual(made, x + recurrentOffset(index).first, y + recurrentOffset(index).second);
  return sum / kRecurrentCells;
}

void LevelReader::read(const Field& made, int x, int y, std::vector<float>& inputs, float guideShare) const {
  const auto altitude = [this](float metres) { return (scale_.toNetwork(metres) + 1) / 2; };
  for (const Context& context : contexts_) {
    const ContextValues window = windowAround(context.means, x, y, context.step);
    if (context.coding == Coding::Heights) {
      const float mean = appendRelative(window, context.unit, inputs);
      encodeLinear(altitude(mean), nextSlots(inputs, 1));
    } else if (context.coding == Coding::Marks) {
      encodeMarks(window, paper_, nextSlots(inputs, window.size()));
    } else {
      encodeAllReversed(window, 0, context.unit, nextSlots(inputs, window.size()));
    }
  }
  std::array<float, kRecurrentCells> before{};
  for (int index = 0; index < kRecurrentCells; ++index) {
    const int across = x + recurrentOffset(index).first;
    const int down = y + recurrentOffset(index).second;
    if (theme_ == Theme::Heights)
      before[index] = residual(made, across, down);
    else if (made.contains(across, down))
      before[index] = made(across, down) + guideShare * (guide_(across, down) - made(across, down));
    else
      before[index] = mirrored(guide_, across, down);
  }
  if (theme_ != Theme::Heights) return encodeMarks(before, paper_, nextSlots(inputs, before.size()));
  const float unit = paper_ ? outputUnit_ : 4 * rise_;
  const float mean = appendRelative(before, unit, inputs);
  encodeLinear(paper_ ? altitude(mean) : 0.5F + mean / unit, nextSlots(inputs, 1));
}

void LevelReader::encode(const Field& made, int x, int y, float value, std::span<float> output) const {
  if (theme_ == Theme::Heights)
    encodeReversed((value - expected(made, x, y)) / outputUnit_, output);
  else
    encodeMarks({&value, 1}, paper_, output);
}

float LevelReader::decode(const Field& made, int x, int y, std::span<const float> output) const {
  if (theme_ == Theme::Heights) return expected(made, x, y) + outputUnit_ * decodeReversed(output);
  return std::clamp(paper_ ? decodeLog(output) : decodeReversed(output), 0.0F, 1.0F);
}

void readSharpening(const Field& blurry, const Field& made, int x, int y, bool paper, std::vector<float>& inputs) {
  const ContextValues window = windowAround(blurry, x, y, 1);
  encodeMarks(window, paper, nextSlots(inputs, window.size()));
  for (int index = 0; index < kRecurrentCells; ++index) {
    const auto [across, down] = recurrentOffset(index);
    inputs.push_back(made.contains(x + across, y + down) ? made(x + across, y + down) : 0);
  }
}

}  // namespace talweg::methods
