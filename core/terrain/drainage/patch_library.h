#pragma once

#include <array>
#include <vector>

#include "core/raster/orientation.h"
#include "core/style/style.h"

namespace talweg {

/// In coarse cells.
inline constexpr int kPatchRadius = 20;
inline constexpr int kReliefBands = 3;
/// The blur, in coarse cells, that parts a place's layout from its relief.
inline constexpr float kLayoutBlur = 6;
/// Coarse cells along one cell of the trunk valleys' grid.
inline constexpr int kTrunkStep = 4;

/// The broad setting of a patch, which should be the same where it is taken from and where it is laid.
struct Setting {
  Field logRuggedness;
  Field height;  ///< in style cells
};

/// A place in an exemplar, and how to turn it.
struct PatchChoice {
  int exemplar = 0;
  int x = 0;
  int y = 0;
  Orientation turn;
};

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
  /// The share of the land's ruggedness that shows in the slopes between coarse cells.
  float coarseShare() const { return coarseShare_; }
  /// The patch that best fits the outline and the setting around a cell.
  PatchChoice bestFit(const Field& outline, const Setting& setting, int x, int y) const;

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
  float coarseShare_ = 0;
};

}  // namespace talweg
