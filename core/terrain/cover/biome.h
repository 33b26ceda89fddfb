#pragma once

#include "core/terrain/cover/learned.h"
#include "core/terrain/cover/rules.h"

namespace talweg {

/// Red, green and blue from 0 to 255.
using RunColours = std::array<Run, 3>;

/// What a run's cells turned out to be.
struct Choices {
  std::array<int, kRunLength> layer;
  /// The next likeliest, and how far its score lies below.
  std::array<int, kRunLength> second;
  Run margin;
  /// From 0 to 1: how ripe the field is that the cell would lie in, and how much of the cell is its hedge.
  Run crop;
  Run hedge;
};

/// One style's cover and colours, with the project's settings.
class Biome {
 public:
  /// `style` may be null. Throws Error if what it learned is damaged.
  Biome(const Style* style, const CoverSettings& settings, bool realPlace);

  const Climate& climate() const { return climate_; }
  /// The best is near 0, unless it is bare ground that nothing could grow on.
  void score(const Sites& sites, const Conditions& conditions, LayerScores& scores) const;
  void colour(const Sites& sites, const Conditions& conditions, const Choices& choices, RunColours& colours) const;

 private:
  void applyLearnedCover(const LearnedCover& learned, const Sites& sites, const Conditions& conditions,
                         LayerScores& scores) const;

  CoverSettings settings_;
  bool realPlace_;
  Climate climate_;
  std::optional<LearnedCover> cover_;
  std::optional<LearnedColour> colour_;
  /// The height above which the rules take over from what was learned.
  float handover_ = 0;
};

}  // namespace talweg
