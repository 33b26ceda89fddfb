#pragma once

#include <optional>
#include <vector>

#include "core/project/project.h"

namespace talweg {

/// The difference between two projects, for undo. It keeps only the hexes and lines that differ.
class ProjectChange {
 public:
  ProjectChange(const Project& before, const Project& after);

  bool empty() const;
  /// Turns `before` into `after`.
  void apply(Project& project) const;
  /// Turns `after` into `before`.
  void revert(Project& project) const;

  /// The hexes that differ. Where only one of the two sketches has a hex, it counts unless it is plain ocean.
  const std::vector<HexIndex>& hexes() const { return places_; }
  bool changesSize() const;
  bool changesLines() const;
  bool changesTowns() const;
  /// Anything but the sketch.
  bool changesSettings() const;

 private:
  struct Side {
    Project settings;  ///< with no sketch
    int columns = 0;
    int rows = 0;
    std::vector<Hex> hexes;         ///< one for each of places_
    std::vector<SketchLine> lines;  ///< from firstLine_ on
    std::vector<SketchTown> towns;  ///< all, if any differs
  };

  void turn(Project& project, const Side& from, const Side& to) const;

  std::vector<HexIndex> places_;
  std::ptrdiff_t firstLine_ = 0;
  Side before_;
  Side after_;
};

}  // namespace talweg
