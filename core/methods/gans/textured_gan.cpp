#include "core/methods/gans/textured_gan.h"

#include "core/methods/gans/gan_course.h"
#include "core/methods/gans/similarity.h"
#include "core/methods/gans/spatial_gan.h"
#include "core/methods/gans/tiles.h"
#include "core/raster/field_math.h"
#include "core/raster/median.h"
#include "core/raster/resample.h"

namespace talweg::methods {
namespace {

constexpr int kTexturedHeightMedian = 9;
constexpr const char* kLikenessFact = "facts.likeness";
constexpr int kMostComparedSide = 1300;
/// Cloud is bright and grey. A stray cell of that is a roof or a rock.
constexpr int kCloudBrightness = 215;
constexpr int kCloudTint = 20;
constexpr double kMostCloud = 0.02;
constexpr std::array kColourBands{&Rgb::red, &Rgb::green, &Rgb::blue};

enum Counter : std::uint8_t { Epoch, Sum, Count, Ended, Calm, CounterCount };

std::uint8_t isCloud(Rgb colour) {
  const auto [least, most] = std::minmax({colour.red, colour.green, colour.blue});
  return least >= kCloudBrightness && most - least <= kCloudTint ? 1 : 0;
}

std::uint8_t isSaturated(Rgb colour) {
  return std::max({colour.red, colour.green, colour.blue}) == 255 ? 1 : 0;
}

float byteOf(float value) {
  return std::round(std::clamp((value + 1) * 127.5F, 0.0F, 255.0F));
}

/// The heights and the three colours, from -1 to 1.
std::vector<Field> texturedWindow(Learner& learner, const Network& generator, const Window& window, std::uint64_t seed,
                                  const Progress& progress) {
  constexpr int kMargin = kTexturedHeightMedian / 2;
  std::vector<Field> channels = makeWindow(learner, generator, window.grown(kMargin), seed, progress);
  channels.front() = medianOf(channels.front(), kTexturedHeightMedian);
  for (Field& channel : channels) channel = crop(channel, kMargin, kMargin, window.width, window.height);
  return channels;
}

class TexturedCourse final : public GanCourse {
 public:
  using GanCourse::GanCourse;

  float teach(Learner& learner, const Moment& now) override {
    const float loss = GanCourse::teach(learner, now);
    plateau_.note(now.epoch, loss);
    return loss;
  }

  bool hasStoppedEarly() const override { return plateau_.isReached(); }

  void conclude(Learner& learner) override {
    const std::vector<Field>& real = patches().plates()[patches().pick(0).plate].channels;
    const Window window =
        Window{0, 0, kMostComparedSide, kMostComparedSide}.within({0, 0, real[0].width(), real[0].height()});
    const std::vector<Field> made = texturedWindow(learner, recipe().generator(), window, 0, {});
    std::vector<float> means(3);
    for (std::size_t channel = 0; channel < real.size(); ++channel) {
      const Field one = combine(byteOf, crop(real[channel], 0, 0, window.width, window.height));
      const Field other = combine(byteOf, made[channel]);
      const std::array figures{structuralSimilarity(one, other), meanSquaredError(one, other),
                               histogramAgreement(one, other)};
      for (std::size_t index = 0; index < means.size(); ++index)
        means[index] += static_cast<float>(figures.at(index)) / static_cast<float>(real.size());
    }
    facts[kLikenessFact] = listOf(means);
  }

 private:
  Plateau plateau_{memory};
};

Plate texturedPlate(const Place& place, const HeightScale& scale) {
  const Field& heights = place.terrain.heights;
  const Picture& colour = place.terrain.colour;
  if (colour.empty())
    throw FileError(place.name, "has no imagery, which textured-gan learns; `talweg import --imagery` adds it");
  Plate plate{place.name, {toNetwork(heights, scale)}, soundLand(place)};
  const double step = 1.0 * colour.width() / heights.width();
  const Sampling grid{heights.width(), heights.height(), {}, step, 1.0 * colour.height() / heights.height() / step};
  for (const auto band : kColourBands)
    plate.channels.push_back(
        resample(combine([band](Rgb own) { return own.*band / 127.5F - 1; }, colour), grid, Kernel::Linear));
  return plate;
}

}  // namespace

Recipe texturedGanRecipe(const Design& design) {
  Recipe recipe = spatialRecipe(design, 4);
  recipe.rateDecay = 0.9986F;
  if (design.isPaper()) recipe.duels.front().ofGenerator.rate = recipe.duels.front().ofCritic.rate = 1e-3F;
  return recipe;
}

PatchScreen::PatchScreen(const Field& heights, const Picture& colour)
    : heightSums_(heights.width() + 1, heights.height() + 1),
      cloud_(combine(isCloud, colour)),
      saturated_(combine(isSaturated, colour)) {
  for (int y = 0; y < heights.height(); ++y)
    for (int x = 0; x < heights.width(); ++x)
      heightSums_(x + 1, y + 1) = heights(x, y) + heightSums_(x, y + 1) + heightSums_(x + 1, y) - heightSums_(x, y);
}

bool PatchScreen::accepts(const Window& window) const {
  const double height = heightSums_(window.right(), window.bottom()) - heightSums_(window.left, window.bottom()) -
                        heightSums_(window.right(), window.top) + heightSums_(window.left, window.top);
  return height > 0 && cloud_.share(window) <= kMostCloud && saturated_.count(window) == 0;
}

Plateau::Plateau(Tensors& memory)
    : means_((memory["memory.losses"] = listOf(std::vector<float>(kWindowEpochs))).values),
      counters_((memory["memory.plateau"] = listOf(std::vector<float>(CounterCount))).values) {}

void Plateau::note(double epoch, float loss) {
  if (std::floor(epoch) > counters_[Epoch] && counters_[Count] > 0) {
    std::rotate(means_.begin(), means_.begin() + 1, means_.end());
    means_.back() = counters_[Sum] / counters_[Count];
    // The least-squares line through the window's losses, as its rise from one end to the other.
    double covariance = 0;
    double variance = 0;
    for (int index = 0; index < kWindowEpochs; ++index) {
      const double time = index / (kWindowEpochs - 1.0) - 0.5;
      covariance += time * means_[index];
      variance += time * time;
    }
    const bool calm = ++counters_[Ended] >= kWindowEpochs && std::abs(covariance / variance) <= kTolerance;
    counters_[Calm] = calm ? counters_[Calm] + 1 : 0;
    counters_[Sum] = counters_[Count] = 0;
  }
  counters_[Epoch] = static_cast<float>(std::floor(epoch));
  counters_[Sum] += loss;
  ++counters_[Count];
}

bool Plateau::isReached() const {
  return counters_[Calm] >= kCalmEpochs;
}

std::optional<Likeness> likenessOf(const Model& model) {
  const auto found = model.facts.find(kLikenessFact);
  if (found == model.facts.end() || found->second.values.size() != 3) return {};
  return Likeness{found->second.values[0], found->second.values[1], found->second.values[2]};
}

std::unique_ptr<Course> texturedGanCourse(const Recipe& recipe, const std::vector<Place>& places) {
  const HeightScale scale = scaleOf(places);
  std::vector<Plate> plates;
  std::vector<PatchScreen> screens;
  for (const Place& place : places) {
    plates.push_back(texturedPlate(place, scale));
    screens.emplace_back(place.terrain.heights, onGridOf(place.terrain.heights, place.terrain.colour));
  }
  PatchRules rules{recipe.side(), recipe.design.isPaper() ? 1 : Orientation::kCount};
  rules.accepts = [&screens](std::size_t plate, const Window& window) { return screens[plate].accepts(window); };
  Patches patches(std::move(plates), rules);
  const double cell = places.front().terrain.cell;
  patches.require(cell, "of land above the sea, with no cloud and no saturated colour");
  return std::make_unique<TexturedCourse>(recipe, std::move(patches), scale, cell);
}

Terrain texturedGanLand(const Model& model, Learner& learner, const Window& window, std::uint64_t seed,
                        const Progress& progress) {
  const std::vector<Field> channels =
      texturedWindow(learner, texturedGanRecipe(model.design).generator(), window, seed, progress);
  Terrain land{toMetres(channels[0], heightScaleIn(model.facts)), model.cell};
  const auto byte = [](float value) { return static_cast<std::uint8_t>(byteOf(value)); };
  land.colour = combine(
      [&byte](float red, float green, float blue) {
        return Rgb{byte(red), byte(green), byte(blue)};
      },
      channels[1], channels[2], channels[3]);
  return land;
}

}  // namespace talweg::methods
