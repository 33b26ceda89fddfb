#include "core/methods/pixel_rnn/drawing.h"

#include "core/jobs/threads.h"
#include "core/methods/pixel_rnn/encoding.h"
#include "core/methods/pixel_rnn/reader.h"
#include "core/methods/pixel_rnn/wavefront.h"
#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/noise.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg::methods {
namespace {

/// A normal variable's standard deviation over its mean size.
constexpr float kSpreadToDeviation = 1.25F;
/// The first level is kept calmer than real land, so that it stays true to the sketch.
constexpr std::array kTemperatures{0.6F, 1.0F, 1.0F};
constexpr std::size_t kLeastPixelsForThreads = 32;
/// How many pixels of the first level must drain through a valley for it to get a river, and a road.
constexpr float kRiverPixels = 12;
constexpr float kRoadPixels = 40;

/// One row of inputs for each pixel.
Tensor batchOf(const std::vector<Pixel>& front, const std::function<void(Pixel, std::vector<float>&)>& read) {
  const int parts = front.size() < kLeastPixelsForThreads ? 1 : threadCount();
  std::vector<std::vector<float>> rows(parts);
  parallelFor(parts, [&](int part) {
    const std::size_t first = front.size() * part / parts;
    for (std::size_t index = first; index < front.size() * (part + 1) / parts; ++index) {
      read(front[index], rows[part]);
      if (index == first) rows[part].reserve(rows[part].size() * front.size());
    }
  });
  Tensor batch{{}, std::move(rows.front())};
  for (int part = 1; part < parts; ++part)
    batch.values.insert(batch.values.end(), rows[part].begin(), rows[part].end());
  batch.shape = {static_cast<std::int64_t>(front.size()),
                 static_cast<std::int64_t>(batch.values.size() / front.size())};
  return batch;
}

std::span<const float> rowOf(const Tensor& outputs, std::size_t index) {
  return std::span(outputs.values).subspan(index * kUnaryLength, kUnaryLength);
}

/// A network that is in doubt gives every pixel a little of a mark. This keeps its order of the pixels, and gives them
/// the values that real ones have.
void giveRealValues(Field& marks, const LevelReader& reader, std::span<const float> quantiles, bool lines) {
  if (lines) marks = combine(std::minus<>(), blur(marks, 0.8F), blur(marks, 2));  // the crests of its smudges
  std::vector<int> order;
  for (int index = 0; index < marks.size(); ++index)
    if (reader.isNearMark(index % marks.width(), index / marks.width()))
      order.push_back(index);
    else
      marks[index] = 0;
  std::stable_sort(order.begin(), order.end(), [&marks](int one, int other) { return marks[one] < marks[other]; });
  for (std::size_t rank = 0; rank < order.size(); ++rank)
    marks[order[rank]] = quantiles[(2 * rank + 1) * quantiles.size() / (2 * order.size())];
}

/// For a mark that the user has not sketched: rivers and roads along the valleys, and buildings anywhere on land.
Field standInSketch(Theme theme, const Field& heights, float density) {
  if (theme == Theme::Buildings || density == 0)
    return combine([density](float height) { return height > 0 ? density : 0; }, heights);
  const Mask sea = seaOf(heights);
  const float leastDrained = theme == Theme::Rivers ? kRiverPixels : kRoadPixels;
  return combine(
      [=](float drained, std::uint8_t wet) { return wet == 0 && drained >= leastDrained ? 1.0F / kSpans[0] : 0; },
      drainedCells(routeFlow(heights, sea)), sea);
}

}  // namespace

Field firstGuide(const Field& sketch) {
  return blur(sketch, 0.8F);
}

Drawing::Drawing(Learner& learner, PixelFacts facts, bool paper, std::uint64_t seed, Progress progress)
    : learner_(learner), facts_(std::move(facts)), paper_(paper), seed_(seed), progress_(std::move(progress)) {}

Field Drawing::drawLevel(Theme theme, std::size_t level, Field guide) {
  const bool heights = theme == Theme::Heights;
  const std::uint64_t seed = subSeed(seed_, level);
  if (heights && paper_) addGuideNoise(guide, seed);
  const LevelReader reader(theme, level, std::move(guide), earlier_.at(level), facts_, paper_);
  Field made(reader.guide().width(), reader.guide().height());
  const auto make = [&](std::vector<Pixel>& front) {
    if (!heights) std::erase_if(front, [&reader](Pixel pixel) { return !reader.isNearMark(pixel.x, pixel.y); });
    if (front.empty()) return;
    Inputs inputs;
    inputs.push_back(batchOf(front, [&](Pixel at, std::vector<float>& row) { reader.read(made, at.x, at.y, row); }));
    const Tensor outputs = learner_.run(levelNetwork(theme, level), inputs);
    const Tensor spreads = heights && !paper_ ? learner_.run(spreadNetwork(level), inputs) : Tensor{};
    for (std::size_t index = 0; index < front.size(); ++index) {
      const auto [x, y] = front[index];
      made(x, y) = reader.decode(made, x, y, rowOf(outputs, index));
      if (!spreads.values.empty())
        made(x, y) += kTemperatures.at(level) * kSpreadToDeviation * reader.outputUnit() *
                      decodeReversed(rowOf(spreads, index)) * normalFrom(hashAt(seed, x, y));
    }
  };
  alongWavefronts(made.width(), made.height(), make, progress_);
  if (!heights && !paper_) {
    const std::size_t list = (static_cast<std::size_t>(theme) - 1) * kSpans.size() + level;
    giveRealValues(made, reader, std::span(facts_.quantiles).subspan(list * kQuantiles, kQuantiles),
                   theme != Theme::Buildings);
  }
  return made;
}

Field Drawing::sharpened(Theme theme, const Field& blurry) {
  Field made(blurry.width(), blurry.height());
  const auto make = [&](std::vector<Pixel>& front) {
    std::erase_if(front, [&blurry](Pixel pixel) { return blurry(pixel.x, pixel.y) < kFaintestMark; });
    if (front.empty()) return;
    const auto read = [&](Pixel at, std::vector<float>& row) { readSharpening(blurry, made, at.x, at.y, paper_, row); };
    const Tensor logits = learner_.run(sharpNetwork(theme), {batchOf(front, read)});
    for (std::size_t index = 0; index < front.size(); ++index)
      made(front[index].x, front[index].y) = logits.values[index] > 0 ? 1 : 0;
  };
  alongWavefronts(made.width(), made.height(), make, progress_);
  return made;
}

Field Drawing::draw(Theme theme, const Field& sketch) {
  progress_.report("generate", static_cast<double>(theme) / kThemes.size());
  Field made;
  for (std::size_t level = 0; level < kSpans.size(); ++level) {
    made = drawLevel(theme, level,
                     level == 0 ? firstGuide(sketch)
                                : guideFrom(made, kLevelRatio * made.width(), kLevelRatio * made.height(), theme));
    earlier_.at(level).push_back(made);
  }
  return theme == Theme::Heights ? made : sharpened(theme, made);
}

MapRasters Drawing::drawAll(const MapRasters& sketches) {
  MapRasters made{draw(Theme::Heights, sketches.heights)};
  if (*std::max_element(facts_.densities.begin(), facts_.densities.end()) == 0) return made;
  for (std::size_t mark = 0; mark < kMarkCount; ++mark) {
    const float density = facts_.densities[mark];
    const bool sketched = density > 0 && mark < sketches.marks.size() && !sketches.marks[mark].empty();
    const Theme theme = kThemes.at(mark + 1);
    made.marks.push_back(draw(theme, sketched ? sketches.marks[mark] : standInSketch(theme, earlier_[0][0], density)));
  }
  return made;
}

}  // namespace talweg::methods
