#pragma once

#include <QSplitter>

#include "ui/canvas/hex_canvas.h"
#include "ui/canvas/region_map.h"
#include "ui/viewport/viewport.h"

class QStackedWidget;
class QToolBar;

namespace talweg::ui {

/// The flat map and the 3D view side by side, each under a bar for its controls. The tools work in both.
class MapViews : public QSplitter {
  Q_OBJECT

 public:
  explicit MapViews(Workspace& workspace);

  HexCanvas& canvas() const { return *canvas_; }
  /// The canvas, or the region's map while a region is open.
  MapView& flatMap() const;
  Viewport& viewport() const { return *viewport_; }
  QToolBar& mapBar() const { return *mapBar_; }
  QToolBar& viewportBar() const { return *viewportBar_; }

  void resetSplit();
  void setPaintingIn3d(bool on);

 private:
  QToolBar* addPane(QWidget* view, const QString& name);
  void routePointer();
  void followRegion();
  void followLand();
  void markGround();

  Workspace& workspace_;
  HexCanvas* canvas_;
  RegionMap* regionMap_;
  QStackedWidget* maps_;
  Viewport* viewport_;
  QToolBar* mapBar_;
  QToolBar* viewportBar_;
  std::weak_ptr<const render::PreparedTerrain> shown_;
  bool paintingIn3d_ = true;
};

}  // namespace talweg::ui
