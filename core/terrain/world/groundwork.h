#pragma once

#include "core/terrain/world/finisher.h"

namespace talweg {

/// The land before any landscape setting has a say: the layout, the drainage, and the levels, which are made when they
/// are first asked for. Coarse levels are held whole, and the rest are made in blocks.
class Groundwork {
 public:
  Groundwork(const Project& project, const StyleSet& styles, const Frame& frame, double firstStep, NetworkRunner runner,
             const BlockSettings& blocks, const Progress& progress);
  Groundwork(const Groundwork&) = delete;
  Groundwork& operator=(const Groundwork&) = delete;

  const Layout& layout() const { return layout_; }
  const Drainage& drainage() const { return drainage_; }
  const Finisher& finisher() const { return finisher_; }
  double firstStep() const { return layout_.grid.cell; }
  /// That of the finest level so far.
  double reachedStep() const { return levels_.begin()->first; }
  bool holds(double step) const;

  /// The networks' heights in cells of `step` style cells.
  Layer& level(double step, const Progress& progress);
  /// That level with its water and its runoff, and with no hollows. Under the sea it still has the drowned land.
  Layer& drained(double step, const Progress& progress);
  /// The land whose sea and lakes a whole grid that is made from this level keeps, or null.
  const Layer* waterFor(double step, const Progress& progress);
  /// From now on, levels keep the sea and lakes of this land, on which features were planned. It may be null.
  void keepWaterOf(std::unique_ptr<Layer> planned);

 private:
  Sampling gridOf(double step) const;
  Field refined(const Layer& coarse, const Window& window, const Progress& progress) const;
  std::unique_ptr<Layer> inBlocks(double step, bool draining, const Progress& progress);

  BlockSettings blocks_;
  Layout layout_;
  Drainage drainage_;
  Surface surface_;
  Finisher finisher_;
  std::unique_ptr<Layer> plannedWater_;
  std::map<double, std::unique_ptr<Layer>> levels_;
  std::map<double, std::unique_ptr<Layer>> drained_;
};

}  // namespace talweg
