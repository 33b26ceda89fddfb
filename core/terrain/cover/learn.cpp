#include "core/terrain/cover/learn.h"

#include "core/raster/field_math.h"
#include "core/terrain/cover/labels.h"
#include "core/terrain/cover/mapped.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg {
namespace {

constexpr double kMostExamplesOfPlace = 200'000;
constexpr std::size_t kLeastExamples = 500;
constexpr double kLeastExamplesOfLayer = 30;
/// Where a place has imagery but no cover, its layers are guesses, and the materials keep some say.
constexpr float kTrustInGuesses = 0.8F;

using Channels = LearnedColour::Channels;

struct GroundExample {
  SiteExample site{};  ///< with the height in metres
  std::size_t layer = 0;
  bool known = false;  ///< whether the layer was mapped, and not guessed
  Channels colour{};   ///< about 0.5
};

struct GroundExamples {
  std::vector<GroundExample> cover;
  std::vector<GroundExample> colour;
};

/// Only what a survey needs, with its water routed.
Terrain drainedCopy(const Terrain& place) {
  Terrain land{place.heights, place.cell, place.waterLevel};
  const auto isSea = [](float level) { return static_cast<std::uint8_t>(level == 0); };
  land.drainedArea = drainedCells(routeFlow(land.heights, combine(isSea, land.waterLevel)));
  for (float& area : land.drainedArea) area *= static_cast<float>(land.cell * land.cell);
  return land;
}

void gatherExamples(const Terrain& place, double cell, GroundExamples& examples, const Progress& progress) {
  const Terrain land = drainedCopy(place);
  const Survey survey(land, cell / land.cell);
  const Raster<CoverClass> known = knownCover(place, place.features);
  const MappedWoods woods(place.features, 1);
  const Biome rules(nullptr, withLinesOf(place, {}), true);
  const auto kept = static_cast<float>(kMostExamplesOfPlace / land.heights.size());
  Sites sites{};
  SiteInputs inputs;
  Conditions conditions;
  LayerScores scores;
  for (int y = 0; y < land.heights.height(); ++y)
    for (int left = 0; left < land.heights.width(); left += kRunLength) {
      progress.throwIfStopped();
      survey.read(left, y, sites);
      describeSites(sites, {}, inputs);
      inputs[HeightInput] = sites.height;
      findConditions(sites, rules.climate(), conditions);
      rules.score(sites, conditions, scores);
      for (int x = left; x < std::min(left + kRunLength, land.heights.width()); ++x) {
        if (land.isWet(x, y) || uniformFrom(hashAt(0, x, y)) >= kept) continue;
        GroundExample example{.known = !known.empty() && known(x, y) != CoverClass::Unknown};
        for (int input = 0; input < kSiteInputs; ++input) example.site[input] = inputs[input][x - left];
        // Leaving out what is not mapped would teach that the land is all woods. The rules say what else it is.
        const bool open = !example.known && woods.at(Point{x + 0.5, y + 0.5} * land.cell) > 0.9F;
        if (open) scores[layerOf(CoverClass::Forest)][x - left] = kNever;
        for (std::size_t layer = 0; layer < scores.size(); ++layer)
          if (scores[layer][x - left] > scores[example.layer][x - left]) example.layer = layer;
        if (example.known) example.layer = layerOf(known(x, y));
        if ((example.known || open) && example.layer < kLearnedLayers) examples.cover.push_back(example);
        if (place.colour.empty()) continue;
        const Rgb seen = imageryAt(place, x, y);
        example.colour = {seen.red / 255.0F - 0.5F, seen.green / 255.0F - 0.5F, seen.blue / 255.0F - 0.5F};
        examples.colour.push_back(example);
      }
    }
}

/// The examples' inputs, with heights scaled to the span of all but the highest and the lowest hundredth.
std::vector<SiteExample> scaledSites(const std::vector<GroundExample>& examples, HeightSpan& span) {
  std::vector<float> heights;
  std::vector<SiteExample> sites;
  heights.reserve(examples.size());
  sites.reserve(examples.size());
  for (const GroundExample& example : examples) heights.push_back(sites.emplace_back(example.site)[HeightInput]);
  std::sort(heights.begin(), heights.end());
  span.low = heights[heights.size() / 100];
  span.high = std::max(heights[heights.size() * 99 / 100], span.low + 1);
  span.lowland = heights[heights.size() / 3];
  for (SiteExample& site : sites) site[HeightInput] = span.inputFor(site[HeightInput]);
  return sites;
}

LearnedCover learnCover(const std::vector<GroundExample>& examples, const Progress& progress) {
  LearnedCover cover;
  const auto crossEntropy = [&examples](std::size_t index, std::span<float> scores) {
    const float best = *std::max_element(scores.begin(), scores.end());
    float total = 0;
    for (float& score : scores) total += score = std::exp(std::max(score - best, -20.0F));
    for (float& score : scores) score /= total;
    scores[examples[index].layer] -= 1;
  };
  cover.network = Perceptron::fit(scaledSites(examples, cover.heights), kLearnedLayers, crossEntropy, progress);
  for (const GroundExample& example : examples) ++cover.shares[example.layer];
  for (float& share : cover.shares) share /= static_cast<float>(examples.size());
  return cover;
}

/// The mean of what the network leaves unexplained in one layer, and its first principal component.
LearnedColour::Layer describeResiduals(const std::vector<Channels>& residuals, double known) {
  const auto count = static_cast<double>(residuals.size());
  if (count < kLeastExamplesOfLayer) return {};
  std::array<double, 3> mean{};
  for (const Channels& residual : residuals)
    for (int channel = 0; channel < 3; ++channel) mean[channel] += residual[channel] / count;
  std::array<double, 3> axis{0.58, 0.58, 0.58};
  double variance = 0;
  for (int round = 0; round < 8; ++round) {  // power iteration
    std::array<double, 3> next{};
    for (const Channels& residual : residuals) {
      double along = 0;
      for (int channel = 0; channel < 3; ++channel) along += (residual[channel] - mean[channel]) * axis[channel];
      for (int channel = 0; channel < 3; ++channel)
        next[channel] += along * (residual[channel] - mean[channel]) / count;
    }
    variance = std::hypot(next[0], next[1], next[2]);
    for (int channel = 0; channel < 3; ++channel) axis[channel] = next[channel] / (variance + 1e-30);
  }
  LearnedColour::Layer layer{.trust = std::lerp(kTrustInGuesses, 1.0F, static_cast<float>(known / count))};
  for (int channel = 0; channel < 3; ++channel) {
    layer.offset[channel] = static_cast<float>(mean[channel]);
    layer.spread[channel] = static_cast<float>(axis[channel] * std::sqrt(variance));
  }
  return layer;
}

LearnedColour learnColour(const std::vector<GroundExample>& examples, const Progress& progress) {
  // Colours differ by far less than scores do, and would otherwise lose to the decay of the weights.
  constexpr float kColourEmphasis = 30;
  std::array<Channels, kCoverLayers> means{};
  std::array<double, kCoverLayers> counts{};
  std::array<double, kCoverLayers> known{};
  for (const GroundExample& example : examples) {
    const auto count = static_cast<float>(++counts[example.layer]);
    known[example.layer] += example.known ? 1 : 0;
    for (int channel = 0; channel < 3; ++channel)
      means[example.layer][channel] += (example.colour[channel] - means[example.layer][channel]) / count;
  }
  // The network learns how a site's colour differs from its layer's mean.
  const auto squaredError = [&](std::size_t index, std::span<float> colour) {
    const GroundExample& example = examples[index];
    for (int channel = 0; channel < 3; ++channel)
      colour[channel] = kColourEmphasis * (colour[channel] + means[example.layer][channel] - example.colour[channel]);
  };
  LearnedColour colour;
  const std::vector<SiteExample> sites = scaledSites(examples, colour.heights);
  colour.network = Perceptron::fit(sites, 3, squaredError, progress);

  std::array<std::vector<Channels>, kCoverLayers> residuals;
  for (std::size_t index = 0; index < examples.size(); ++index) {
    Channels& residual = residuals[examples[index].layer].emplace_back();
    colour.network.run(sites[index], residual);
    for (int channel = 0; channel < 3; ++channel)
      residual[channel] = examples[index].colour[channel] - residual[channel];
  }
  for (std::size_t layer = 0; layer < residuals.size(); ++layer)
    colour.layers[layer] = describeResiduals(residuals[layer], known[layer]);
  return colour;
}

}  // namespace

bool showsItsGround(const Terrain& place) {
  return !place.coverClasses.empty() || !place.features.landUse.empty() || !place.colour.empty();
}

Tensors learnGround(const std::vector<const Terrain*>& places, double cell, const Progress& progress) {
  progress.report("landscape", 0);
  GroundExamples examples;
  for (const Terrain* place : places)
    if (showsItsGround(*place)) gatherExamples(*place, cell, examples, progress);
  Tensors learned;
  progress.report("landscape", 0.3);
  if (examples.cover.size() >= kLeastExamples) learnCover(examples.cover, progress).store(learned);
  progress.report("landscape", 0.7);
  if (examples.colour.size() >= kLeastExamples) learnColour(examples.colour, progress).store(learned);
  return learned;
}

}  // namespace talweg
