#include "core/terrain/cover/cover.h"

#include <numeric>

#include "core/jobs/threads.h"
#include "core/terrain/cover/labels.h"
#include "core/terrain/cover/mapped.h"

namespace talweg {
namespace {

constexpr int kBandRows = 64;
constexpr int kWhole = 255;

/// A cell's weights and colour as layers are laid over it. The weights always sum to 255.
struct Blend {
  CoverWeights weights{};
  Rgb colour;

  void tint(Rgb other, int share) {
    const auto mix = [share](int own, int laid) {
      return static_cast<std::uint8_t>((own * (kWhole - share) + laid * share + kWhole / 2) / kWhole);
    };
    colour = {mix(colour.red, other.red), mix(colour.green, other.green), mix(colour.blue, other.blue)};
  }

  /// Gives the layer `share` of the cell, and the others the rest in proportion.
  void overlay(std::size_t layer, int share) {
    int taken = 0;
    for (std::uint8_t& weight : weights)
      taken += weight = static_cast<std::uint8_t>(weight * (kWhole - share) / kWhole);
    weights[layer] += kWhole - taken;
  }
};

/// A cell shares only in the layers of the four beside it, so no third layer can appear where two meet. The shares are
/// such that interpolating them puts the border where the scores cross, and not along the cells' sides.
Blend blendLabels(const Raster<Label>& labels, int x, int y) {
  const Label& own = labels(x, y);
  Blend blend{{}, own.colour};
  blend.weights[own.layer] = kWhole;
  const Label* rival = nullptr;
  float nearness = 0;
  for (const Label* other :
       {&labels.clamped(x - 1, y), &labels.clamped(x + 1, y), &labels.clamped(x, y - 1), &labels.clamped(x, y + 1)}) {
    if (other->layer == own.layer) continue;
    const float near = other->margin / (own.margin + other->margin + 1e-6F);
    if (near <= nearness) continue;
    nearness = near;
    rival = other;
  }
  if (rival == nullptr) return blend;
  const auto share = static_cast<std::uint8_t>(127 * nearness);
  blend.weights[rival->layer] = share;
  blend.weights[own.layer] -= share;
  blend.tint(rival->colour, share);
  return blend;
}

/// Each class of the place's own raster gets its share of the cell. What is unknown stays as it was guessed.
void takeOwnCover(const ClassCounts& counts, Blend& blend) {
  std::int64_t total = counts[0];
  for (std::size_t layer = 0; layer < blend.weights.size(); ++layer) {
    if (counts[layer + 1] == 0) continue;
    total += counts[layer + 1];
    blend.overlay(layer, static_cast<int>((std::int64_t{kWhole} * counts[layer + 1] + total / 2) / total));
  }
}

Rgb middleOf(const MaterialColours& material) {
  return {std::midpoint(material.deep.red, material.pale.red), std::midpoint(material.deep.green, material.pale.green),
          std::midpoint(material.deep.blue, material.pale.blue)};
}

}  // namespace

int coverReach(const LandScene& scene, double cell) {
  return Survey::reach(Labeller::siteCells(scene, cell)) + 1;
}

void coverLand(Terrain& land, const Features& features, const LandScene& scene, const Progress& progress) {
  progress.report("cover", 0);
  const int width = land.heights.width();
  const int height = land.heights.height();
  Raster<CoverWeights> cover(width, height);
  Picture colour(width, height);
  const Labeller labeller(land, features, scene);
  const Footprints footprints = footprintsOf(land, features, scene.project->landscape);
  const auto lay = [&](const Mask& shares, CoverClass layer, int x, int y, Blend& blend) {
    if (shares.empty() || shares(x, y) == 0 || land.isWet(x, y)) return;
    blend.overlay(layerOf(layer), shares(x, y));
    blend.tint(middleOf(labeller.climate().material(layer)), shares(x, y) * (layer == CoverClass::Water ? 4 : 3) / 4);
  };

  progress.report("cover", 0.2);
  parallelFor((height + kBandRows - 1) / kBandRows, [&](int band) {
    progress.throwIfStopped();
    const int end = std::min((band + 1) * kBandRows, height);
    const int first = std::max(band * kBandRows - 1, 0);
    const Raster<Label> labels = labeller.rows(first, std::min(end + 1, height) - first);
    for (int y = band * kBandRows; y < end; ++y)
      for (int x = 0; x < width; ++x) {
        Blend blend;
        if (land.isWet(x, y)) {
          blend.weights[layerOf(CoverClass::Water)] = kWhole;
          blend.colour = labels(x, y - first).colour;
        } else {
          blend = blendLabels(labels, x, y - first);
        }
        if (!land.coverClasses.empty() && !land.isWet(x, y)) takeOwnCover(countClasses(land, x, y), blend);
        lay(footprints.built, CoverClass::BuiltUp, x, y, blend);
        lay(footprints.water, CoverClass::Water, x, y, blend);
        cover(x, y) = blend.weights;
        colour(x, y) = land.colour.empty() ? blend.colour : imageryAt(land, x, y);
      }
  });
  land.cover = std::move(cover);
  land.groundColour = std::move(colour);
}

}  // namespace talweg
