#pragma once

#include <memory>

#include "core/export/land.h"
#include "core/methods/learning/model.h"
#include "core/methods/pixel_rnn/cascade.h"
#include "core/training/trainer.h"

// Land from a method.
namespace talweg::methods {

/// The side, in cells, of an endless method's land unless another is asked for.
inline constexpr int kSurpriseSide = 512;

struct Order {
  std::shared_ptr<const Model> model;
  /// Its seed, its landscape, and its hexes if the method takes a sketch.
  Project project;
  /// Holds the project's style, which says how high each class of hex is.
  StyleSet styles;
  /// For pixel-rnn, in place of the hexes. Unless it has a cell of its own, a pixel is one of the model's cells.
  std::optional<MapRasters> greySketch;
  /// Where the land begins on a spatial GAN's endless plane, in cells.
  int left = 0;
  int top = 0;
};

/// Quick. Throws UsageError for an order or a grid that cannot be made.
OutputGrid gridOf(const Order& order, const GridRequest& request = {});

/// The method's own land, before any landscape. A sketch lies on it where it lies on Talweg's own. `rasters` gets what
/// pixel-rnn drew, on the model's cells.
Terrain makeLand(const Order& order, const GridRequest& request, const Backend& backend, const Progress& progress = {},
                 MapRasters* rasters = nullptr);

/// A project whose small hexes hold the land's large forms, so that Talweg's own pipeline makes it again with rivers
/// that drain. It keeps the order's style, seed, landscape, lines and towns.
Project layoutFrom(const Terrain& land, const Order& order, const Progress& progress = {});

/// The land gets the project's landscape, as a real place does. `backend` must outlive the result.
ExportableLand exportableOrder(Order order, const Backend& backend,
                               std::function<void(const MapRasters&)> takeRasters = {});

}  // namespace talweg::methods
