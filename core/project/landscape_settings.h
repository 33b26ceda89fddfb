#pragma once

#include <optional>

namespace talweg {

struct ErosionSettings {
  bool enabled = true;
  /// The steepest slope that stays put. The default only takes the edge off cliffs.
  double talusDegrees = 52;
  /// From 0 to 1: how much of the excess slides in one iteration.
  double strength = 1;
  int iterations = 4;
  /// From 0 to 1: gullies and fans, in cells finer than the style's.
  double gullies = 0.5;

  bool operator==(const ErosionSettings&) const = default;
};

struct CoverSettings {
  /// Whether to use the cover and colours that the style learned, where it has any, rather than rules.
  bool learned = true;
  /// In the style's metres. Unset, the style chooses.
  std::optional<double> treeLine;
  std::optional<double> snowLine;
  /// From -1 to 1: less or more than the style would have.
  double forest = 0;
  double farmland = 0;

  bool operator==(const CoverSettings&) const = default;
};

struct RiverSettings {
  bool enabled = true;
  /// From 0 to 1: from only the largest rivers to every brook.
  double density = 0.5;
  /// Factors on what nature would have.
  double width = 1;
  double meanders = 1;

  bool operator==(const RiverSettings&) const = default;
};

struct TownSettings {
  bool enabled = true;
  /// A factor on the style's number of towns. With 0 there are only the user's.
  double density = 1;
  /// The steepest road, as rise over run.
  double maxGrade = 0.12;
  bool buildings = true;

  bool operator==(const TownSettings&) const = default;
};

/// The stages that turn heights into a landscape.
struct LandscapeSettings {
  ErosionSettings erosion;
  CoverSettings cover;
  RiverSettings rivers;
  TownSettings towns;

  bool operator==(const LandscapeSettings&) const = default;
};

/// What leaves a real place as it is.
inline LandscapeSettings untouchedLandscape() {
  return {.erosion = {.enabled = false}, .rivers = {.enabled = false}, .towns = {.enabled = false}};
}

}  // namespace talweg
