#include "core/terrain/cover/biome.h"

#include <fmt/core.h>

#include "core/raster/field_math.h"
#include "core/raster/row_math.h"
#include "core/terrain/cover/colours.h"

namespace talweg {
namespace {

/// A real place's cover is a guess at the truth, so the likeliest layer should mostly win. A generated map's is one of
/// many that could be, and needs the rarer layers too.
constexpr float kRealConfidence = 1.5F;
constexpr float kRealScatter = 0.5F;
constexpr float kGeneratedConfidence = 0.75F;
/// A layer with less of the region than this was not learned. The rules place it, though seldom.
constexpr float kLeastLearnedShare = 0.002F;
constexpr float kUnlearnedPenalty = 4.5F;
/// A generated map's summits stand about this many times as high as its mountain hexes do.
constexpr float kSummitsOverMountains = 1.6F;

/// The heights of a generated map that stand for a region's: its plains show the lowland, and its summits the highest.
HeightSpan generatedSpan(const HeightSpan& region, const Style& style) {
  const float summits = std::max(kSummitsOverMountains * style.relief(HexClass::Mountains).height, 1.0F);
  const float plains = std::clamp(style.relief(HexClass::Plains).height, 0.0F, summits / 2);
  const float share = std::min((region.lowland - region.low) / (region.high - region.low), 0.5F);
  return {(plains - share * summits) / (1 - share), summits, plains};
}

/// From a setting between -1 and 1 to a change of score. At -1 nothing is left.
float preference(double setting) {
  return static_cast<float>(3 * setting + (setting < 0 ? 30 * std::pow(setting, 7) : 0));
}

TALWEG_VECTORISED void blendTowards(const Run& learned, float confidence, const Run& shares, Run& scores) {
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x)
    scores[x] += shares[x] * (std::max(confidence * learned[x], -20.0F) - std::max(scores[x], -20.0F));
}

}  // namespace

Biome::Biome(const Style* style, const CoverSettings& settings, bool realPlace)
    : settings_(settings), realPlace_(realPlace) {
  std::optional<Climate> stated;
  try {
    if (style != nullptr) stated = climateIn(style->landscape);
    if (style != nullptr && settings.learned) {
      cover_ = LearnedCover::storedIn(style->landscape);
      colour_ = LearnedColour::storedIn(style->landscape);
    }
  } catch (const Error& error) {
    throw Error(fmt::format("the style {} is damaged: {}", style != nullptr ? style->name : "", error.what()));
  }
  climate_ = stated.value_or(Climate{});

  if (style != nullptr && !realPlace) {
    if (colour_) colour_->heights = generatedSpan(colour_->heights, *style);
    if (cover_) cover_->heights = generatedSpan(cover_->heights, *style);
  }
  if (cover_) {
    HeightSpan& span = cover_->heights;
    handover_ = span.high + 0.15F * (span.high - span.low);
    if (!stated) {  // then only the region can say what its heights bear
      climate_.treeLine = std::max(climate_.treeLine, span.high);
      climate_.snowLine = std::max(climate_.snowLine, span.high + 600);
    }
    // The learned cover knows its own tree line, if the region reaches one.
    if (settings.treeLine && !realPlace && climate_.treeLine < span.high) {
      span.high *= std::max(static_cast<float>(*settings.treeLine) / std::max(climate_.treeLine, 1.0F), 1.0F);
      handover_ = 1.15F * span.high;
    }
    if (settings.treeLine || !realPlace)
      handover_ = std::min(handover_, static_cast<float>(settings.treeLine.value_or(climate_.treeLine)));
  }
  climate_.treeLine = static_cast<float>(settings.treeLine.value_or(climate_.treeLine));
  climate_.snowLine = static_cast<float>(settings.snowLine.value_or(climate_.snowLine));
}

void Biome::applyLearnedCover(const LearnedCover& learned, const Sites& sites, const Conditions& conditions,
                              LayerScores& scores) const {
  SiteInputs inputs;
  describeSites(sites, learned.heights, inputs);
  LayerScores guessed;
  learned.network.run(inputs, std::span(guessed).first(kLearnedLayers));
  const auto isLearned = [&](int layer) {
    if (coverOfLayer(layer) == CoverClass::Snow && settings_.snowLine) return false;
    return layer < kLearnedLayers && learned.shares[layer] >= kLeastLearnedShare;
  };
  for (int layer = 0; layer < kCoverLayers; ++layer)
    if (!isLearned(layer)) guessed[layer].fill(kNever);
  levelScores(guessed);

  Run shares;
  for (int x = 0; x < kRunLength; ++x) shares[x] = smoothStep(100, -150, conditions.zone[x] - handover_);
  for (int layer = 0; layer < kLearnedLayers; ++layer)
    if (isLearned(layer))
      blendTowards(guessed[layer], realPlace_ ? kRealConfidence : kGeneratedConfidence, shares, scores[layer]);
    else
      addScaled(scores[layer].data(), shares.data(), -kUnlearnedPenalty, kRunLength);
}

void Biome::score(const Sites& sites, const Conditions& conditions, LayerScores& scores) const {
  scoreByRules(sites, conditions, climate_, scores);
  if (cover_) {
    levelScores(scores);
    applyLearnedCover(*cover_, sites, conditions, scores);
  }
  const float forest = preference(settings_.forest);
  const float farmland = preference(settings_.farmland);
  for (float& score : scores[layerOf(CoverClass::Forest)]) score += forest;
  for (float& score : scores[layerOf(CoverClass::Farmland)]) score += farmland;
  levelScores(scores);
  addBareGround(sites, conditions, climate_, scores);
  scatterScores(sites, realPlace_ ? kRealScatter : 1, scores);
}

void Biome::colour(const Sites& sites, const Conditions& conditions, const Choices& choices,
                   RunColours& colours) const {
  mixMaterials(sites, conditions, climate_, choices, colours);
  if (colour_) applyLearnedColour(*colour_, sites, choices, colours);
}

}  // namespace talweg
