#pragma once

#include <vector>

#include "core/raster/joins.h"
#include "core/raster/raster.h"

namespace talweg {

/// Where each cell's water goes: a forest whose roots are the outlets.
struct Flow {
  /// The index of the neighbour that a cell drains to. An outlet has its own.
  Raster<int> receiver;
  /// Every cell, each before its receiver.
  std::vector<int> downstream;

  bool isOutlet(int cell) const { return receiver[cell] == cell; }
};

/// Water takes the steepest of eight ways down, and leaves a hollow along its floor and over its lowest pass
/// (Cordonnier, Bovy and Braun 2019). The outlets are the raster's edge and the cells marked in `sea`, which may be
/// empty. Water crosses an edge that is joined; if that leaves no outlet, the lowest cell is one.
Flow routeFlow(const Field& heights, const Mask& sea = {}, Joins joins = {});

/// How many cells drain through each cell, itself included.
Field drainedCells(const Flow& flow);

/// Every hollow raised to the height at which it spills.
Field filled(Field heights, const Flow& flow);

/// Whatever stands in the water's way lowered, so that each step downstream falls by at least `fall`.
/// Outlets on the edge are lowered too; those at or below 0 stay.
Field breached(Field heights, const Flow& flow, float fall = 0);

/// The cells at or below 0.
Mask seaOf(const Field& heights);

}  // namespace talweg
