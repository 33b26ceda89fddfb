#pragma once

#include "core/terrain/vectors/tract.h"

namespace talweg {

/// Houses and roads keep their true size on a map that is shrunk or has small hexes. Its towns lie closer instead, and
/// have fewer houses.
struct SettlementScale {
  double share = 1;    ///< of the usual number of buildings in a town
  double spacing = 0;  ///< metres between the nodes that roads are routed over

  explicit SettlementScale(const Tract& tract) {
    constexpr double kUsualSpacing = 90;
    constexpr double kLeastShare = 0.22;
    constexpr double kMostNodes = 1536.0 * 1536;
    const double hex = tract.isReal() ? kUsualHex * tract.land.worldScale : tract.scene.placement.hexSize;
    share = std::clamp(std::sqrt(hex / kUsualHex), kLeastShare, 1.0);
    spacing = std::max(kUsualSpacing * share, tract.land.cell / 4);
    while (tract.extent.x * tract.extent.y > kMostNodes * spacing * spacing) spacing *= std::sqrt(2.0);
    if (std::abs(spacing / tract.land.cell - 1) < 0.25) spacing = tract.land.cell;
  }
};

}  // namespace talweg
