#pragma once

#include "ui/canvas/map_view.h"
#include "ui/generation/open_region.h"

namespace talweg::ui {

/// The open region's shaded map.
class RegionMap : public MapView {
  Q_OBJECT

 public:
  explicit RegionMap(const OpenRegion& region);

 protected:
  bool pansWithLeftButton() const override { return true; }
  void paintMap(QPainter& painter, const QRect& area) override;

 private:
  void follow();

  const OpenRegion& region_;
  Point size_;
};

}  // namespace talweg::ui
