#pragma once

#include <array>

#include "core/raster/orientation.h"
#include "core/raster/raster.h"

namespace talweg {

/// In coarse cells.
inline constexpr int kPatchRadius = 20;

/// The broad setting of a patch, which should be the same where it is taken from and where it is laid.
struct Setting {
  Field logRuggedness;
  Field height;  ///< in style cells
  /// Its pattern, which is all that hexes can say of it: the relief as broad as a hex, and where the land is flatter
  /// or steeper than around it (see logRatio).
  Field hexRelief;
  Field hexRuggedness;
};

/// The logarithm of `slope` over `around`, softened so that flat land has one.
float logRatio(float slope, float around);

/// A place in an exemplar, and how to turn it.
struct PatchChoice {
  int exemplar = 0;
  int x = 0;
  int y = 0;
  Orientation turn;
};

/// A patch as a point, so that like patches are near. Its shape and its pattern each end in a spare term, with which a
/// dot product can stand for a distance.
struct PatchDescription {
  static constexpr int kShapeTerms = 58;
  static constexpr int kTerms = kShapeTerms + 25;

  std::array<float, kTerms> terms{};

  float squaredDistance(const PatchDescription& other, float patternWeight) const;
  /// The dot product of the two is a constant less half of their squared distance.
  PatchDescription asEntry() const;
  PatchDescription asQuery(float patternWeight) const;
};

/// The outline is given mean 0 and length 1, so that only its shape counts, and a bland patch is no safe bet.
PatchDescription describePatch(const Field& outline, const Setting& setting, const PatchChoice& place);

}  // namespace talweg
