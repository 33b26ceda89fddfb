#pragma once

#include "core/terrain/cover/climate.h"
#include "core/terrain/cover/sites.h"

namespace talweg {

/// The score of a layer that cannot be there.
inline constexpr float kNever = -60;

/// What a climate makes of each site.
struct Conditions {
  Run moisture;
  /// The height that the site is as cold as: more in the shade, less in the sun.
  Run zone;
};

void findConditions(const Sites& sites, const Climate& climate, Conditions& conditions);

/// What grows, or lies bare, by the rules.
void scoreByRules(const Sites& sites, const Conditions& conditions, const Climate& climate, LayerScores& scores);

/// Shifts each cell's scores until the best is 0.
void levelScores(LayerScores& scores);

/// Lets cliffs, the scree below them, beaches and snow show through levelled scores.
void addBareGround(const Sites& sites, const Conditions& conditions, const Climate& climate, LayerScores& scores);

/// Adds the noise that breaks the layers into patches.
void scatterScores(const Sites& sites, float strength, LayerScores& scores);

}  // namespace talweg
