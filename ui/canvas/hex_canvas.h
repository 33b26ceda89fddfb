#pragma once

#include "ui/canvas/map_view.h"
#include "ui/workspace.h"

namespace talweg::ui {

struct CanvasLayers {
  bool relief = true;
  bool grid = true;
  bool symbols = true;
};

/// The sketch from above, in sketch units. It hands the mouse and the keyboard to the tool in hand: arrows move from
/// hex to hex, Enter clicks, and arrows with Shift drag.
class HexCanvas : public MapView {
  Q_OBJECT

 public:
  explicit HexCanvas(Workspace& workspace);

  const CanvasLayers& layers() const { return layers_; }
  void setLayers(const CanvasLayers& layers);

 protected:
  void paintMap(QPainter& painter, const QRect& area) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void leaveEvent(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void keyReleaseEvent(QKeyEvent* event) override;
  void focusInEvent(QFocusEvent* event) override;
  void focusOutEvent(QFocusEvent* event) override;

 private:
  void followDocument();
  void followDab(const HexSet& hexes);
  void followPreview();
  QRect areaOf(const ToolPreview& preview) const;
  /// Returns how opaque the hexes over them should be.
  double paintPictures(QPainter& painter) const;
  HexIndex keyboardHex() const;
  void endDrag();

  Workspace& workspace_;
  ToolBox& tools_;
  CanvasLayers layers_;
  QRect previewArea_;
  std::size_t vectorCount_ = 0;  ///< lines and towns
  std::optional<Point> lastPointer_;
  bool keyDrag_ = false;
};

}  // namespace talweg::ui
