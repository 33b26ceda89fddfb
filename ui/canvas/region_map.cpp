#include "ui/canvas/region_map.h"

#include <QPainter>

namespace talweg::ui {

RegionMap::RegionMap(const OpenRegion& region, const LiveTerrain& terrain) : region_(region), terrain_(terrain) {
  setAccessibleName(tr("Map of the real place"));
  connect(&region, &OpenRegion::changed, this, &RegionMap::follow);
  connect(&terrain, &LiveTerrain::reliefChanged, this, [this] { update(); });
  follow();
}

void RegionMap::follow() {
  if (region_.get() == nullptr) return;
  constexpr double kUnitsAcross = 24;  // so that it zooms as far as a sketch does
  const Point metres = region_.get()->place->extent();
  const double unit = std::max(metres.x, metres.y) / kUnitsAcross;
  size_ = metres / unit;
  setMap(size_, unit);
  fit();
}

void RegionMap::paintMap(QPainter& painter, const QRect& /*area*/) {
  if (region_.get() != nullptr) painter.drawImage(QRectF(toWidget({}), toWidget(size_)), terrain_.relief().image);
}

}  // namespace talweg::ui
