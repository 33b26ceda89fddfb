#pragma once

#include <array>
#include <vector>

#include "core/style/style.h"
#include "core/terrain/drainage/patch_description.h"
#include "core/terrain/drainage/ruggedness_fit.h"

namespace talweg {

inline constexpr int kReliefBands = 3;
/// The blur, in coarse cells, that parts a place's layout from its relief.
inline constexpr float kLayoutBlur = 6;
/// Coarse cells along one cell of the trunk valleys' grid.
inline constexpr int kTrunkStep = 4;

/// A style's exemplars, taken apart for quilting. Relief is the height above the layout, over the ruggedness, in
/// style cells: so gentle and steep land have relief of a like size.
class PatchLibrary {
 public:
  struct Source {
    /// From broad to fine. They add up to the relief.
    std::array<Field, kReliefBands> bands;
    /// The relief, smoothed for matching.
    Field outline;
    Setting setting;
  };

  explicit PatchLibrary(const Style& style);
  /// The style's own, made once.
  static const PatchLibrary& of(const Style& style);

  bool empty() const { return places_.empty(); }
  const Source& source(int exemplar) const { return sources_[exemplar]; }
  /// The mean relief of trunk cells that drain this many trunk cells: the style's depth curve.
  float reliefAt(float drained) const;
  const RuggednessFit& ruggedness() const { return ruggedness_; }
  float inletShare() const { return inletShare_; }
  /// The patch that best fits the outline and the setting around a cell. `patternWeight` is from 0 to 1.
  PatchChoice bestFit(const Field& outline, const Setting& setting, int x, int y, float patternWeight) const;

 private:
  static constexpr int kOctaves = 8;

  struct Place {
    PatchChoice choice;
    float logRuggedness;
  };

  void addSource(const Exemplar& exemplar, double cell);
  void fitDepthCurve(const Style& style);

  std::vector<Source> sources_;
  /// From gentle to rugged.
  std::vector<Place> places_;
  /// The places' descriptions, interleaved in groups for vector instructions.
  std::vector<float> descriptions_;
  std::array<float, kOctaves> depthCurve_{};
  RuggednessFit ruggedness_;
  float inletShare_ = 0;
};

}  // namespace talweg
