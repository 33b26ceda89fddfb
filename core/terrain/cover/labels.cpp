#include "core/terrain/cover/labels.h"

#include "core/raster/field_math.h"
#include "core/raster/row_math.h"
#include "core/terrain/cover/mapped.h"
#include "core/terrain/cover/painted.h"
#include "core/terrain/cover/parcels.h"
#include "core/terrain/ground_window.h"
#include "core/terrain/seeds.h"

namespace talweg {
namespace {

enum class CoverNoise : std::uint8_t { Region, Woods, Brush, Stone, Grain, Parcels, Paint, Crowns };

/// Metres, for a real place that has no style.
constexpr double kUsualSite = 90;
/// The score for each unit of a style's weight.
constexpr float kStyleStrength = 7;
/// The most that a parcel changes farmland's score.
constexpr float kParcelSway = 1.7F;
constexpr float kHedgeWidth = 7;
constexpr double kCrownWidth = 9;
/// Fields surround a town out to this many times its radius.
constexpr double kTownFields = 4;
constexpr float kKnownMargin = 3;
constexpr float kUnmappedWoods = 6;
/// Metres of water that hide the floor.
constexpr float kMurkyDepth = 25;

TALWEG_VECTORISED void chooseLayers(const LayerScores& scores, Choices& choices) {
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x) {
    float best = scores[0][x];
    float next = -std::numeric_limits<float>::max();
    int first = 0;
    int second = 0;
#pragma GCC unroll 16
    for (int layer = 1; layer < kCoverLayers; ++layer) {
      const float score = scores[layer][x];
      const float loser = score > best ? best : score;
      const int losing = score > best ? first : layer;
      first = score > best ? layer : first;
      best = score > best ? score : best;
      second = loser > next ? losing : second;
      next = loser > next ? loser : next;
    }
    choices.layer[x] = first;
    choices.second[x] = second;
    choices.margin[x] = best - next;
  }
}

/// Whole parcels are ploughed or left, which gives farmland its straight edges.
TALWEG_VECTORISED void sowParcels(const Parcels& parcels, const Sites& sites, float cell, Run& farmland,
                                  Choices& choices) {
  // A cell that holds several parcels shows their mean.
  const float contrast = std::min(90 / cell, 1.0F) * (1 - 0.25F * smoothStep(20, 90, cell));
  const float hedgeWidth = std::max(kHedgeWidth, cell);
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x) {
    farmland[x] += kParcelSway * contrast * parcels.use[x];
    choices.crop[x] = 0.5F + 0.5F * contrast * parcels.crop[x];
    choices.hedge[x] = smoothStep(hedgeWidth, 0, parcels.hedge[x]) * kHedgeWidth / hedgeWidth *
                       smoothStep(-1.2F, 0.6F, sites.grain[x] + 0.6F * sites.crowns[x]);
  }
}

/// Each layer keeps its best score in any style. Averaging them would let a layer that both styles half like take over
/// their border.
TALWEG_VECTORISED void keepBestScores(const LayerScores& own, const Run& weights, const Sites& sites, float turn,
                                      LayerScores& scores) {
  const float cosine = (1 - turn * turn) / (1 + turn * turn);
  const float sine = 2 * turn / (1 + turn * turn);
  Run say;
  for (int x = 0; x < kRunLength; ++x) {
    const float noise = cosine * sites.woods[x] + sine * sites.brush[x];
    say[x] = kStyleStrength * (weights[x] - 1) + 3 * noise * (1 - weights[x]) - 0.15F / (weights[x] + 1e-5F) + 0.15F;
  }
  for (int layer = 0; layer < kCoverLayers; ++layer) {
#pragma GCC ivdep
    for (int x = 0; x < kRunLength; ++x) {
      const float score = weights[x] > 0 ? own[layer][x] + say[x] : 2 * kNever;
      scores[layer][x] = std::max(scores[layer][x], score);
    }
  }
}

std::uint8_t channelByte(float value) {
  // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative
  return static_cast<std::uint8_t>(std::min(std::max(value, 0.0F), 255.0F) + 0.5F);
}

TALWEG_VECTORISED void makeLabels(const Choices& choices, const RunColours& colours, int count, Label* labels) {
  std::array<std::array<std::uint8_t, kRunLength>, 3> bytes;
  for (std::size_t channel = 0; channel < bytes.size(); ++channel)
    for (int x = 0; x < kRunLength; ++x) bytes[channel][x] = channelByte(colours[channel][x]);
  for (int x = 0; x < count; ++x)
    labels[x] = {
        static_cast<std::uint8_t>(choices.layer[x]), {bytes[0][x], bytes[1][x], bytes[2][x]}, choices.margin[x]};
}

}  // namespace

/// The noise of some rows, and the values of the run that is being labelled.
class Labeller::Band {
 public:
  Band(const Labeller& owner, int first, int count)
      : owner_(owner),
        land_(owner.land_),
        window_(owner.window_.rows(first, count)),
        first_(first),
        region_(noise(CoverNoise::Region, {5000, 0.6F, 2, 0.5F, 3})),
        woods_(noise(CoverNoise::Woods, {1800, 0.85F, 4, 0.6F})),
        brush_(noise(CoverNoise::Brush, {1000, 0.9F, 3, 0.75F})),
        stone_(noise(CoverNoise::Stone, {520, 0.85F, 2, 0.72F})),
        grain_(noise(CoverNoise::Grain, {240, 0.95F, 4, 0.7F, 0.9})),
        crowns_(window_.cell < kCrownWidth ? noise(CoverNoise::Crowns, {kCrownWidth, 1.4F, 1, 0.5F, 0.7}) : Field()),
        painted_(owner.scene_, window_, land_.worldScale, seed(CoverNoise::Paint)),
        styles_(owner.biomes_.size()) {
    const double middle = (window_.cells.top + count / 2.0) * land_.cell;
    for (const Town& town : owner.features_.towns)
      if (town.radius > 0 && std::abs(town.centre.y - middle) < kTownFields * town.radius + count * land_.cell)
        towns_.push_back(&town);
  }

  void label(int left, int y, Label* labels) {
    left_ = left;
    y_ = y;
    count_ = std::min(kRunLength, land_.heights.width() - left);
    const float* levels = land_.waterLevel.empty() ? nullptr : &land_.waterLevel(left, y);
    const auto dry = levels == nullptr ? count_ : std::count(levels, levels + count_, kDry);
    if (dry > 0) {
      readSites();
      scoreStyles();
      settleTowns();
      fellUnmappedWoods();
      painted_.apply(left, y - first_, scores_);
      choose();
      colour(labels);
    }
    for (int x = 0; x < count_ && dry < count_; ++x)
      if (levels[x] != kDry) labels[x] = {layerOf(CoverClass::Water), waterColour(left + x), 0};
  }

 private:
  struct StyleRun {
    Run weights;
    Conditions conditions;
    bool present = false;
  };

  std::uint64_t seed(CoverNoise use) const {
    return seedFor(owner_.scene_.project->seed, SeedUse::Cover, static_cast<int>(use));
  }

  Field noise(CoverNoise use, const Spectrum& spectrum) const { return fractalNoise(seed(use), window_, spectrum); }

  CoverClass known(int x) const { return owner_.known_.empty() ? CoverClass::Unknown : owner_.known_(left_ + x, y_); }

  void readSites() {
    owner_.survey_.read(left_, y_, sites_);
    loadRun(region_, left_, y_ - first_, sites_.region);
    loadRun(woods_, left_, y_ - first_, sites_.woods);
    loadRun(brush_, left_, y_ - first_, sites_.brush);
    loadRun(stone_, left_, y_ - first_, sites_.stone);
    loadRun(grain_, left_, y_ - first_, sites_.grain);
    loadRun(crowns_, left_, y_ - first_, sites_.crowns);
  }

  void weighStyles() {
    Run total{};
    for (std::size_t style = 0; style < styles_.size(); ++style) {
      styles_[style].weights.fill(0);
      for (int x = 0; x < count_; ++x) total[x] += styles_[style].weights[x] = owner_.styleWeight(style, left_ + x, y_);
    }
    for (int x = 0; x < count_; ++x)
      if (total[x] == 0) total[x] = styles_.front().weights[x] = 1;
    for (StyleRun& style : styles_) {
      for (int x = 0; x < count_; ++x) style.weights[x] /= total[x];
      style.present = *std::max_element(style.weights.begin(), style.weights.end()) > 0;
    }
  }

  void scoreStyles() {
    if (styles_.size() == 1) {
      findConditions(sites_, owner_.biomes_.front().climate(), styles_.front().conditions);
      return owner_.biomes_.front().score(sites_, styles_.front().conditions, scores_);
    }
    weighStyles();
    for (Run& layer : scores_) layer.fill(2 * kNever);
    for (std::size_t index = 0; index < styles_.size(); ++index) {
      StyleRun& style = styles_[index];
      if (!style.present) continue;
      const Biome& biome = owner_.biomes_[index];
      LayerScores own;
      findConditions(sites_, biome.climate(), style.conditions);
      biome.score(sites_, style.conditions, own);
      keepBestScores(own, style.weights, sites_, 1.3F * static_cast<float>(index), scores_);
    }
  }

  /// People clear the land around a town. One that has no buildings is built up wherever its ground is gentle.
  void settleTowns() {
    const double south = (window_.cells.top + y_ - first_ + 0.5) * land_.cell;
    const double west = (window_.cells.left + left_ + 0.5) * land_.cell;
    Run clearing{};
    for (const Town* town : towns_) {
      const double reach = kTownFields * town->radius;
      if (std::abs(town->centre.y - south) > reach || town->centre.x + reach < west ||
          town->centre.x - reach > west + kRunLength * land_.cell)
        continue;
      for (int x = 0; x < count_; ++x) {
        const Point place{(window_.cells.left + left_ + x + 0.5) * land_.cell, south};
        const auto radii = static_cast<float>((place - town->centre).length() / town->radius);
        clearing[x] = std::max(clearing[x], smoothStep(kTownFields, 0.8F, radii));
        if (radii > 2 || !owner_.features_.buildings.empty()) continue;
        float& built = scores_[layerOf(CoverClass::BuiltUp)][x];
        built = std::max(built, 9 - 8 * radii - 12 * sites_.slope[x] + 1.5F * sites_.stone[x]);
      }
    }
    addScaled(scores_[layerOf(CoverClass::Forest)].data(), clearing.data(), -2.5F, kRunLength);
    addScaled(scores_[layerOf(CoverClass::Farmland)].data(), clearing.data(), 1.5F, kRunLength);
  }

  void fellUnmappedWoods() {
    for (int x = 0; x < count_ && !owner_.woodsMapped_.empty(); ++x)
      scores_[layerOf(CoverClass::Forest)][x] -=
          kUnmappedWoods *
          owner_.woodsMapped_.at(Point{window_.cells.left + left_ + x + 0.5, window_.cells.top + y_ - first_ + 0.5} *
                                 land_.cell);
  }

  void choose() {
    Parcels parcels;
    findParcels(seed(CoverNoise::Parcels), window_, left_, y_ - first_, parcels);
    sowParcels(parcels, sites_, static_cast<float>(window_.cell), scores_[layerOf(CoverClass::Farmland)], choices_);
    chooseLayers(scores_, choices_);
    for (int x = 0; x < count_ && !owner_.known_.empty(); ++x) {
      if (known(x) == CoverClass::Unknown) continue;
      choices_.layer[x] = static_cast<int>(layerOf(known(x)));
      choices_.margin[x] = kKnownMargin;
    }
  }

  void colour(Label* labels) const {
    RunColours colours{};
    if (styles_.size() == 1) owner_.biomes_.front().colour(sites_, styles_.front().conditions, choices_, colours);
    for (std::size_t index = 0; index < styles_.size(); ++index) {
      if (!styles_[index].present) continue;
      RunColours own;
      owner_.biomes_[index].colour(sites_, styles_[index].conditions, choices_, own);
      for (std::size_t channel = 0; channel < own.size(); ++channel)
        for (int x = 0; x < kRunLength; ++x) colours[channel][x] += styles_[index].weights[x] * own[channel][x];
    }
    makeLabels(choices_, colours, count_, labels);
  }

  Rgb waterColour(int x) const {
    const MaterialColours& water = owner_.biomes_.front().climate().material(CoverClass::Water);
    const float depth = (land_.waterLevel(x, y_) - land_.heights(x, y_)) / static_cast<float>(land_.worldScale);
    // A survey that sets the sea to 0 says nothing of its depth.
    const float clear = depth > 0 ? 1 / (1 + 4 * depth / kMurkyDepth) : 0.2F;
    const auto mix = [clear](float deep, float pale) { return channelByte(deep + clear * (pale - deep)); };
    return {mix(water.deep.red, water.pale.red), mix(water.deep.green, water.pale.green),
            mix(water.deep.blue, water.pale.blue)};
  }

  const Labeller& owner_;
  const Terrain& land_;
  GroundWindow window_;
  int first_;
  Field region_;
  Field woods_;
  Field brush_;
  Field stone_;
  Field grain_;
  Field crowns_;
  PaintedCover painted_;
  std::vector<const Town*> towns_;

  int left_ = 0;
  int y_ = 0;
  int count_ = 0;
  std::vector<StyleRun> styles_;
  Sites sites_{};
  LayerScores scores_{};
  Choices choices_{};
};

Labeller::Labeller(const Terrain& land, const Features& features, const LandScene& scene)
    : land_(land),
      features_(features),
      scene_(scene),
      window_(groundWindowOf(land, scene)),
      survey_(land, siteCells(scene, land.cell)),
      known_(knownCover(land, features)),
      woodsMapped_(features, land.worldScale) {
  const CoverSettings& settings = scene.project->landscape.cover;
  const bool realPlace = scene.project->sketch.hexes.empty() && land.style.empty();
  for (const StyleShare& share : scene.styles) biomes_.emplace_back(share.style, settings, realPlace);
  if (biomes_.empty()) biomes_.emplace_back(nullptr, settings, realPlace);
}

double Labeller::siteCells(const LandScene& scene, double cell) {
  if (!scene.project->sketch.hexes.empty()) return scene.nativeCell / cell;
  return (scene.styles.empty() ? kUsualSite : scene.styles.front().style->cell) * scene.project->worldScale / cell;
}

float Labeller::styleWeight(std::size_t style, int x, int y) const {
  const Field& weight = scene_.styles[style].weight;
  if (weight.empty()) return 1;
  const OutputGrid& grid = scene_.placement.grid;
  const double scale = land_.cell / grid.cell;
  return std::max(sampleAt(weight, {(window_.cells.left + x + 0.5) * scale * weight.width() / grid.width,
                                    (window_.cells.top + y + 0.5) * scale * weight.height() / grid.height}),
                  0.0F);
}

Raster<Label> Labeller::rows(int first, int count) const {
  Band band(*this, first, count);
  Raster<Label> labels(land_.heights.width(), count);
  for (int y = 0; y < count; ++y)
    for (int left = 0; left < labels.width(); left += kRunLength) band.label(left, first + y, &labels(left, y));
  return labels;
}

}  // namespace talweg
