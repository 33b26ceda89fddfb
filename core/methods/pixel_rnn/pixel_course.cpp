#include "core/methods/pixel_rnn/pixel_course.h"

#include "core/methods/learning/patches.h"
#include "core/methods/pixel_rnn/drawing.h"
#include "core/methods/pixel_rnn/encoding.h"
#include "core/methods/pixel_rnn/marks.h"
#include "core/methods/pixel_rnn/reader.h"
#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/noise.h"
#include "core/raster/resample.h"

namespace talweg::methods {
namespace {

constexpr std::uint64_t kPaperExamples = 150'000;
/// The side of one Layer-16x window.
constexpr int kLeastPixelSide = kContextSide * kSpans[0];
constexpr int kPixelGlimpseSide = 192;
/// Maps are small and the marks' networks wide, so the small preset gives them one step in so many, by level.
constexpr std::array kMarkIntervals{64, 8, 4};

using Levels = std::array<Field, kSpans.size()>;

/// A place's themes: the heights alone, or all four.
struct Atlas {
  const Place* place;
  std::vector<Field> sharp;
  std::vector<Levels> levels;
};

Atlas atlasOf(const Place& place) {
  const Terrain& land = place.terrain;
  Atlas atlas{&place, place.marks.empty() ? marksOf(land) : place.marks};
  atlas.sharp.insert(atlas.sharp.begin(), tabulate(land.heights.width(), land.heights.height(), [&land](int x, int y) {
                       return land.isSea(x, y) ? 0 : land.heights(x, y);
                     }));
  for (const Field& raster : atlas.sharp) atlas.levels.push_back(levelsOf(raster, kThemes.at(atlas.levels.size())));
  return atlas;
}

float meanRise(const std::vector<Atlas>& atlases, std::size_t level) {
  double sum = 0;
  double count = 0;
  for (const Atlas& atlas : atlases) {
    const Field& heights = atlas.levels.front().at(level);
    for (int y = 0; y < heights.height(); ++y)
      for (int x = 1; x < heights.width(); ++x, ++count) sum += std::abs(heights(x, y) - heights(x - 1, y));
  }
  return std::max(static_cast<float>(sum / count), 0.01F);
}

/// What one network learns from: a plate for each place, whose first channel is the truth.
struct Lesson {
  Theme theme;
  std::size_t level;
  std::vector<LevelReader> readers;  ///< none for sharpening, whose second channel is the blurry theme
  Patches pixels;
};

Lesson levelLesson(const std::vector<Atlas>& atlases, Theme theme, std::size_t level, const PixelFacts& facts,
                   bool paper) {
  const auto index = static_cast<std::size_t>(theme);
  std::vector<LevelReader> readers;
  std::vector<Plate> plates;
  for (const Atlas& atlas : atlases) {
    if (index >= atlas.levels.size()) continue;
    const Field& truth = atlas.levels[index].at(level);
    Field guide = level == 0 ? firstGuide(truth)
                             : guideFrom(atlas.levels[index].at(level - 1), truth.width(), truth.height(), theme);
    if (theme == Theme::Heights && paper) addGuideNoise(guide, level);
    std::vector<Field> earlier(index);
    for (std::size_t other = 0; other < index; ++other) earlier[other] = atlas.levels[other].at(level);
    const LevelReader& reader = readers.emplace_back(theme, level, std::move(guide), earlier, facts, paper);
    Mask usable = theme == Theme::Heights ? onGridOf(truth, atlas.place->measured)
                                          : tabulate(truth.width(), truth.height(), [&reader](int x, int y) {
                                              return static_cast<std::uint8_t>(reader.isNearMark(x, y));
                                            });
    plates.push_back({atlas.place->name, {truth}, std::move(usable)});
  }
  return {theme, level, std::move(readers), {std::move(plates), {1}}};
}

Lesson sharpLesson(const std::vector<Atlas>& atlases, Theme theme) {
  const auto index = static_cast<std::size_t>(theme);
  std::vector<Plate> plates;
  for (const Atlas& atlas : atlases) {
    if (index >= atlas.levels.size()) continue;
    const Field& blurry = atlas.levels[index].back();
    plates.push_back({atlas.place->name,
                      {atlas.sharp[index], blurry},
                      combine([](float mark) { return static_cast<std::uint8_t>(mark >= kFaintestMark); }, blurry)});
  }
  return {theme, kSpans.size() - 1, {}, {std::move(plates), {1}}};
}

/// Of the usable pixels.
std::vector<float> quantilesOf(const Lesson& lesson) {
  std::vector<float> values;
  for (const Plate& plate : lesson.pixels.plates())
    for (int index = 0; index < plate.usable.size(); ++index)
      if (plate.usable[index] != 0) values.push_back(plate.channels.front()[index]);
  std::sort(values.begin(), values.end());
  std::vector<float> quantiles(kQuantiles);
  for (std::size_t index = 0; index < quantiles.size() && !values.empty(); ++index)
    quantiles[index] = values[(2 * index + 1) * values.size() / (2 * quantiles.size())];
  return quantiles;
}

float densityOf(const Lesson& sharpening) {
  double sum = 0;
  double count = 0;
  for (const Plate& plate : sharpening.pixels.plates()) {
    for (const float mark : plate.channels.front()) sum += mark;
    count += plate.usable.size();
  }
  return static_cast<float>(sum / std::max(count, 1.0));
}

class PixelCourse final : public Course {
 public:
  PixelCourse(Recipe recipe, const std::vector<Place>& places);

  float teach(Learner& learner, const Moment& now) override;
  Glimpse glimpse(Learner& learner) const override;

 private:
  float teachLesson(Learner& learner, const Lesson& lesson, const Update& update, std::uint64_t seed) const;

  Recipe recipe_;
  std::vector<Lesson> lessons_;
  Field showcase_;
};

PixelCourse::PixelCourse(Recipe recipe, const std::vector<Place>& places) : recipe_(std::move(recipe)) {
  cell = places.front().terrain.cell;
  std::vector<Atlas> atlases;
  std::vector<Plate> whole;
  for (const Place& place : places) {
    whole.push_back({place.name, {}, soundLand(place)});
    if (std::min(place.land.width(), place.land.height()) >= kSpans[0]) atlases.push_back(atlasOf(place));
  }
  const Patches squares(std::move(whole), {.side = kLeastPixelSide, .leastUsable = 0.5});
  squares.require(cell, "that is mostly land");
  const Patches::Spot spot = squares.pick(mixBits(1));
  const Field& shown = places[spot.plate].terrain.heights;
  const int side = std::min({kPixelGlimpseSide, shown.width(), shown.height()}) / kSpans[0] * kSpans[0];
  showcase_ =
      crop(shown, std::min(spot.left, shown.width() - side), std::min(spot.top, shown.height() - side), side, side);

  PixelFacts known{scaleOf(places)};
  for (std::size_t level = 0; level < kSpans.size(); ++level) known.rises.push_back(meanRise(atlases, level));
  for (const Theme theme : kThemes) {
    for (std::size_t level = 0; level < kSpans.size(); ++level) {
      lessons_.push_back(levelLesson(atlases, theme, level, known, recipe_.design.isPaper()));
      if (theme == Theme::Heights) continue;
      const std::vector<float> quantiles = quantilesOf(lessons_.back());
      known.quantiles.insert(known.quantiles.end(), quantiles.begin(), quantiles.end());
    }
    if (theme == Theme::Heights) continue;
    lessons_.push_back(sharpLesson(atlases, theme));
    known.densities.push_back(densityOf(lessons_.back()));
  }
  facts = tensorsOf(known);
}

float PixelCourse::teachLesson(Learner& learner, const Lesson& lesson, const Update& update, std::uint64_t seed) const {
  const bool paper = recipe_.design.isPaper();
  const bool sharpens = lesson.readers.empty();
  const int width = sharpens ? 1 : kUnaryLength;
  Inputs inputs(1);
  Tensor targets{{recipe_.batch, width}, std::vector<float>(std::size_t{1} * recipe_.batch * width)};
  const auto rowOf = [width](Tensor& rows, int row) {
    return std::span(rows.values).subspan(std::size_t{1} * row * width, width);
  };
  for (int row = 0; row < recipe_.batch; ++row) {
    const std::uint64_t example = mixBits(subSeed(seed, row) % (paper ? kPaperExamples : UINT64_MAX));
    const auto [plate, x, y] = lesson.pixels.pick(example);
    const std::vector<Field>& channels = lesson.pixels.plates()[plate].channels;
    if (sharpens) {
      readSharpening(channels[1], channels[0], x, y, paper, inputs[0].values);
      targets.values[row] = channels[0](x, y);
    } else {
      // What the small preset makes of marks is vaguer than the truth, so it learns not to lean on it.
      lesson.readers[plate].read(channels[0], x, y, inputs[0].values, paper ? 0 : 0.7F + 0.3F * uniformFrom(example));
      lesson.readers[plate].encode(channels[0], x, y, channels[0](x, y), rowOf(targets, row));
    }
  }
  inputs[0].shape = {recipe_.batch, static_cast<std::int64_t>(inputs[0].values.size()) / recipe_.batch};
  if (sharpens) return learner.fit(sharpNetwork(lesson.theme), inputs, targets, Loss::CrossEntropy, update, seed);

  const std::string network = levelNetwork(lesson.theme, lesson.level);
  if (lesson.theme == Theme::Heights && !paper) {
    Tensor misses = learner.run(network, inputs);
    for (int row = 0; row < recipe_.batch; ++row)
      encodeReversed(std::abs(decodeReversed(rowOf(targets, row)) - decodeReversed(rowOf(misses, row))),
                     rowOf(misses, row));
    learner.fit(spreadNetwork(lesson.level), inputs, misses, Loss::SquaredError, update, seed);
  }
  return learner.fit(network, inputs, targets, Loss::SquaredError, update, seed);
}

float PixelCourse::teach(Learner& learner, const Moment& now) {
  Update update = recipe_.update;
  update.rate *= now.pace;
  float finestLoss = 0;
  std::uint64_t seed = now.seed;
  for (const Lesson& lesson : lessons_) {
    seed = mixBits(seed);
    const bool waits =
        lesson.theme != Theme::Heights && !recipe_.design.isPaper() && now.step % kMarkIntervals.at(lesson.level) != 0;
    if (waits || lesson.pixels.empty()) continue;
    const float loss = teachLesson(learner, lesson, update, seed);
    if (lesson.theme == Theme::Heights) finestLoss = loss;
  }
  return finestLoss;
}

Glimpse PixelCourse::glimpse(Learner& learner) const {
  Drawing drawing(learner, pixelFactsIn(facts), recipe_.design.isPaper(), 0);
  return {showcase_, drawing.draw(Theme::Heights, shrink(showcase_, kSpans[0]))};
}

}  // namespace

std::unique_ptr<Course> pixelRnnCourse(const Recipe& recipe, const std::vector<Place>& places) {
  return std::make_unique<PixelCourse>(recipe, places);
}

}  // namespace talweg::methods
