#include "core/terrain/cover/rules.h"

#include "core/raster/field_math.h"
#include "core/raster/row_math.h"

namespace talweg {

TALWEG_VECTORISED void findConditions(const Sites& sites, const Climate& climate, Conditions& conditions) {
  const float atSea = climate.moisture;
  const float perMetre = climate.moistening / 1000;
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x) {
    const float rain = std::max(atSea + perMetre * sites.height[x], 0.0F);
    // Shade and shelter save the rain that fell; a stream brings water from elsewhere.
    const float kept =
        0.42F * sites.north[x] - 0.3F * sites.ridge[x] + 0.08F * sites.region[x] + 0.05F * sites.brush[x];
    conditions.moisture[x] =
        rain + std::min(rain + 0.05F, 0.55F) * kept + 0.014F * (sites.wetness[x] + 1) * (1 + 0.3F * sites.woods[x]);
    conditions.zone[x] = sites.height[x] + 260 * sites.north[x] + 55 * sites.region[x];
  }
}

TALWEG_VECTORISED void scoreByRules(const Sites& sites, const Conditions& conditions, const Climate& climate,
                                    LayerScores& scores) {
  using enum CoverClass;
  const float treeLine = climate.treeLine;
  const float barrenLine = std::max(climate.snowLine, treeLine + 400);
  const float farmLine = std::max(0.75F * treeLine, treeLine - 900);
  const float farming = 5 * climate.farming - 1.6F;
  const float scrubbiness = 3.6F * climate.scrubbiness - 2.2F;
  const float stoniness = 3 * climate.stoniness - 1.5F;
  const float sandiness = 4 * climate.sandiness;
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x) {
    const float slope = sites.slope[x];
    const float moisture = conditions.moisture[x];
    const float aboveTrees = conditions.zone[x] - treeLine;
    const float hill = smoothStep(0.04F, 0.28F, slope);
    const float treeless = smoothStep(-300, 250, aboveTrees);
    const float frost = smoothStep(50, barrenLine - treeLine, aboveTrees);
    const float drought = smoothStep(0.34F, 0.1F, moisture);
    const float barren = std::max(drought, frost);
    const float dwarfWoods = 4 * treeless * (1 - treeless);
    const float floodplain = smoothStep(2, 6, sites.wetness[x]) * (1 - hill) * smoothStep(0.3F, 0.6F, moisture);
    const float mire = smoothStep(2.5F, 6.5F, sites.wetness[x]) * smoothStep(0.03F, 0.006F, slope);

    scores[layerOf(Grass)][x] =
        0.1F + 2.2F * floodplain + 0.9F * treeless - 0.9F * hill * (1 - treeless) - 7 * drought - 5 * frost;
    scores[layerOf(Farmland)][x] = farming - 7 * smoothStep(0.05F, 0.26F, slope) -
                                   9 * smoothStep(-500, 200, sites.height[x] - farmLine) -
                                   8 * smoothStep(0.36F, 0.16F, moisture);
    scores[layerOf(Scrub)][x] = scrubbiness + 0.5F * hill + 1.7F * dwarfWoods - 4 * smoothStep(50, 500, aboveTrees) -
                                7 * smoothStep(0.25F, 0.04F, moisture) - 4 * frost;
    scores[layerOf(Forest)][x] = std::min(11 * (moisture - 0.58F), 2.6F) - 1.9F + 2 * hill - 12 * treeless * treeless;
    scores[layerOf(Rock)][x] =
        -6 + 5.4F * barren + stoniness + 6 * (std::min(sites.steepness[x], 0.8F) - 0.5F) + 4 * sites.ridge[x];
    scores[layerOf(Scree)][x] = -6 + 5.8F * barren + sites.sediment[x];
    scores[layerOf(Sand)][x] =
        -9 + drought * (7.5F + sandiness) * (1 - frost) - 16 * slope + 0.25F * sites.wetness[x] + sites.sediment[x];
    scores[layerOf(Snow)][x] = kNever;
    scores[layerOf(Wetland)][x] = -6 + 8.6F * mire - 6 * smoothStep(0.6F, 0.2F, moisture) - 5 * frost;
    scores[layerOf(Water)][x] = kNever;
    scores[layerOf(BuiltUp)][x] = kNever;
  }
}

TALWEG_VECTORISED void levelScores(LayerScores& scores) {
  Run best = scores[0];
  for (const Run& layer : scores)
    for (int x = 0; x < kRunLength; ++x) best[x] = std::max(best[x], layer[x]);
  for (Run& layer : scores)
    for (int x = 0; x < kRunLength; ++x) layer[x] -= best[x];
}

TALWEG_VECTORISED void addBareGround(const Sites& sites, const Conditions& conditions, const Climate& climate,
                                     LayerScores& scores) {
  using enum CoverClass;
  const float treeLine = climate.treeLine;
  const float snowLine = climate.snowLine;
  const float lowCliff = 1.15F - 0.45F * climate.stoniness;
  const float beachHeight = 2 + 7 * climate.sandiness;
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x) {
    // Roots hold a steeper slope than bare soil does.
    const float cliff = lowCliff - 0.17F * smoothStep(-400, 300, conditions.zone[x] - treeLine);
    const float steepness = sites.steepness[x];
    const float rock = 14 * (steepness + 0.3F * sites.ridge[x] - cliff);
    const float scree = std::min(12 * (sites.slopeAbove[x] - cliff - 0.03F) - 3 * sites.ridge[x], 2.0F) +
                        1.5F * sites.sediment[x] - 8 * smoothStep(0.4F, 0.15F, sites.slope[x]) -
                        4 * smoothStep(0.7F, 1, steepness);
    const float sand = 3 - 4 * std::max(sites.height[x], 0.0F) / beachHeight - 12 * sites.slope[x] -
                       20 * smoothStep(0.2F, 0, sites.shore[x]);
    // Snow slides off cliffs, and gathers in hollows.
    const float snow = std::min((conditions.zone[x] - 700 * sites.ridge[x] - snowLine) / 70, 9.0F) -
                       16 * std::max(steepness - 0.7F, 0.0F);
    scores[layerOf(Rock)][x] = std::max(scores[layerOf(Rock)][x], std::min(rock, 6.0F));
    scores[layerOf(Scree)][x] = std::max(scores[layerOf(Scree)][x], scree);
    scores[layerOf(Sand)][x] = std::max(scores[layerOf(Sand)][x], sand);
    scores[layerOf(Snow)][x] = std::max(scores[layerOf(Snow)][x], snow);
  }
}

TALWEG_VECTORISED void scatterScores(const Sites& sites, float strength, LayerScores& scores) {
  using enum CoverClass;
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x) {
    const float woods = strength * (sites.woods[x] + 0.08F * sites.crowns[x]);
    const float brush = strength * (sites.brush[x] + 0.4F * sites.crowns[x]);
    const float stone = strength * sites.stone[x];
    scores[layerOf(Grass)][x] -= 0.4F * brush;
    scores[layerOf(Farmland)][x] += 0.7F * strength * sites.region[x] - 0.25F * woods;
    scores[layerOf(Scrub)][x] += 0.4F * woods + 0.7F * brush;
    scores[layerOf(Forest)][x] += 1.45F * woods;
    scores[layerOf(Rock)][x] += 0.8F * stone;
    scores[layerOf(Scree)][x] -= 0.3F * stone;
    scores[layerOf(Sand)][x] -= 0.4F * brush + 0.4F * woods;
    scores[layerOf(Snow)][x] += 0.3F * brush - 0.6F * stone;
    scores[layerOf(Wetland)][x] += 0.8F * stone;
  }
}

}  // namespace talweg
