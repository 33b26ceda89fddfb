#include "core/terrain/cover/cover.h"

#include <numeric>

#include "core/jobs/threads.h"
#include "core/terrain/cover/labels.h"
#include "core/terrain/cover/mapped.h"

namespace talweg {
namespace {

constexpr int kBandRows = 64;
constexpr int kWhole = 255;

void tint(Rgb& colour, Rgb other, int share) {
  const auto mix = [share](int own, int laid) {
    return static_cast<std::uint8_t>((own * (kWhole - share) + laid * share + kWhole / 2) / kWhole);
  };
  colour = {mix(colour.red, other.red), mix(colour.green, other.green), mix(colour.blue, other.blue)};
}

/// Gives the layer `share` of the cell, and the others the rest in proportion.
void overlay(CoverWeights& weights, std::size_t layer, int share) {
  int taken = 0;
  for (std::uint8_t& weight : weights) taken += weight = static_cast<std::uint8_t>(weight * (kWhole - share) / kWhole);
  weights[layer] += kWhole - taken;
}

/// A cell shares only in the layer of one of the four beside it, so no third layer can appear where two meet. The
/// shares are such that interpolating them puts the border where the scores cross, and not along the cells' sides.
/// `weights` start at 0.
void blendRow(const Raster<Label>& labels, int y, const float* waterLevels, CoverWeights* weights, Rgb* colours) {
  const Label* here = labels.row(y);
  const Label* north = labels.row(std::max(y - 1, 0));
  const Label* south = labels.row(std::min(y + 1, labels.height() - 1));
  const int last = labels.width() - 1;
  for (int x = 0; x <= last; ++x) {
    const Label own = here[x];
    const Label* rival = here + x;
    float claim = 0;
    for (const Label* other : {here + std::max(x - 1, 0), here + std::min(x + 1, last), north + x, south + x}) {
      const float margin = other->margin * static_cast<float>(other->layer != own.layer);
      rival = margin > claim ? other : rival;
      claim = std::max(claim, margin);
    }
    const bool wet = waterLevels != nullptr && waterLevels[x] != kDry;
    const auto share = static_cast<std::uint8_t>(wet ? 0 : 127 * claim / (own.margin + claim + 1e-6F));
    weights[x][rival->layer] = share;
    weights[x][own.layer] = kWhole - share;
    Rgb colour = own.colour;
    tint(colour, rival->colour, share);
    colours[x] = colour;
  }
}

/// Each class of the place's own raster gets its share of the cell. What is unknown stays as it was guessed.
void takeOwnCover(const ClassCounts& counts, CoverWeights& weights) {
  std::int64_t total = counts[0];
  for (std::size_t layer = 0; layer < weights.size(); ++layer) {
    if (counts[layer + 1] == 0) continue;
    total += counts[layer + 1];
    overlay(weights, layer, static_cast<int>((std::int64_t{kWhole} * counts[layer + 1] + total / 2) / total));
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
  if (land.heights.empty()) return;
  const Labeller labeller(land, features, scene);
  const Footprints footprints = footprintsOf(land, features, scene.project->landscape);
  // A satellite sees the gardens and verges too.
  const auto lay = [&](const Mask& shares, CoverClass layer, float opacity, int y) {
    const Rgb material = middleOf(labeller.climate().material(layer));
    for (int x = 0; x < shares.width(); ++x) {
      if (shares(x, y) == 0 || land.isWet(x, y)) continue;
      overlay(cover(x, y), layerOf(layer), shares(x, y));
      tint(colour(x, y), material, static_cast<int>(opacity * shares(x, y)));
    }
  };

  progress.report("cover", 0.2);
  parallelFor((height + kBandRows - 1) / kBandRows, [&](int band) {
    progress.throwIfStopped();
    const int end = std::min((band + 1) * kBandRows, height);
    const int first = std::max(band * kBandRows - 1, 0);
    const Raster<Label> labels = labeller.rows(first, std::min(end + 1, height) - first);
    for (int y = band * kBandRows; y < end; ++y) {
      blendRow(labels, y - first, land.waterLevel.empty() ? nullptr : land.waterLevel.row(y), cover.row(y),
               colour.row(y));
      for (int x = 0; x < width && !land.coverClasses.empty(); ++x)
        if (!land.isWet(x, y)) takeOwnCover(countClasses(land, x, y), cover(x, y));
      lay(footprints.built, CoverClass::BuiltUp, 0.75F, y);
      lay(footprints.water, CoverClass::Water, 1, y);
      for (int x = 0; x < width && !land.colour.empty(); ++x) colour(x, y) = imageryAt(land, x, y);
    }
  });
  land.cover = std::move(cover);
  land.groundColour = std::move(colour);
}

}  // namespace talweg
