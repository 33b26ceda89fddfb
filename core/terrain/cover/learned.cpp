#include "core/terrain/cover/learned.h"

#include "core/terrain/cover/stored_values.h"

namespace talweg {
namespace {

constexpr int kColourLayerValues = 7;

HeightSpan storedSpan(const Tensors& landscape, const std::string& name) {
  const std::vector<float>& values = storedValues(landscape, name, {3}, -1e5F, 1e5F);
  requireInRange(name, values[1], values[0] + 0.5F, 1e5F);
  requireInRange(name, values[2], values[0], values[1]);
  return {values[0], values[1], values[2]};
}

}  // namespace

std::optional<LearnedCover> LearnedCover::storedIn(const Tensors& landscape) {
  if (!landscape.contains("cover.hidden")) return std::nullopt;
  LearnedCover cover{Perceptron::stored(landscape, "cover.", kLearnedLayers), storedSpan(landscape, "cover.heights")};
  std::copy_n(storedValues(landscape, "cover.shares", {kLearnedLayers}, 0, 1).begin(), kLearnedLayers,
              cover.shares.begin());
  return cover;
}

void LearnedCover::store(Tensors& landscape) const {
  network.store(landscape, "cover.");
  landscape["cover.heights"] = {{3}, {heights.low, heights.high, heights.lowland}};
  landscape["cover.shares"] = {{kLearnedLayers}, {shares.begin(), shares.end()}};
}

std::optional<LearnedColour> LearnedColour::storedIn(const Tensors& landscape) {
  if (!landscape.contains("colour.hidden")) return std::nullopt;
  LearnedColour colour{Perceptron::stored(landscape, "colour.", 3), storedSpan(landscape, "colour.heights")};
  const float* row = storedValues(landscape, "colour.layers", {kCoverLayers, kColourLayerValues}, -4, 4).data();
  for (Layer& layer : colour.layers) {
    layer = {{row[0], row[1], row[2]}, {row[3], row[4], row[5]}, row[6]};
    requireInRange("colour.layers", layer.trust, 0, 1);
    row += kColourLayerValues;
  }
  return colour;
}

void LearnedColour::store(Tensors& landscape) const {
  network.store(landscape, "colour.");
  landscape["colour.heights"] = {{3}, {heights.low, heights.high, heights.lowland}};
  std::vector<float> values;
  for (const Layer& layer : layers) {
    values.insert(values.end(), layer.offset.begin(), layer.offset.end());
    values.insert(values.end(), layer.spread.begin(), layer.spread.end());
    values.push_back(layer.trust);
  }
  landscape["colour.layers"] = {{kCoverLayers, kColourLayerValues}, std::move(values)};
}

}  // namespace talweg
