#pragma once

#include "ui/canvas/map_view.h"
#include "ui/generation/live_terrain.h"

namespace talweg::ui {

/// The open region's shaded map.
class RegionMap : public MapView {
  Q_OBJECT

 public:
  RegionMap(const OpenRegion& region, const LiveTerrain& terrain);

 protected:
  bool pansWithLeftButton() const override { return true; }
  void paintMap(QPainter& painter, const QRect& area) override;

 private:
  void follow();

  const OpenRegion& region_;
  const LiveTerrain& terrain_;
  Point size_;
};

}  // namespace talweg::ui
