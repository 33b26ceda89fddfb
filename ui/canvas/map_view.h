#pragma once

#include <QWidget>
#include <optional>

#include "core/raster/point.h"

namespace talweg::ui {

/// A flat map with a scale bar. The wheel zooms; the middle button, or the left with Space held, pans. It keeps the
/// whole map in view until the user does either.
class MapView : public QWidget {
  Q_OBJECT

 public:
  MapView();

  /// Between the map's units and the widget's pixels.
  QPointF toWidget(Point point) const { return origin_ + QPointF(point.x, point.y) * scale_; }
  Point toMap(QPointF position) const;
  double scale() const { return scale_; }

  void fit();
  void zoom(double factor);
  QSize sizeHint() const override { return {500, 500}; }
  QSize minimumSizeHint() const override { return {160, 160}; }

 protected:
  /// The map reaches from (0, 0) to `extent`. A new extent is brought into view.
  void setMap(Point extent, double metresPerUnit);
  void bringIntoView(Point point);
  bool isPanning() const { return spaceHeld_ || grip_.has_value(); }
  virtual bool pansWithLeftButton() const { return spaceHeld_; }
  virtual void paintMap(QPainter& painter, const QRect& area) = 0;
  void pan(QPointF shift);

  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void keyReleaseEvent(QKeyEvent* event) override;
  void focusOutEvent(QFocusEvent* event) override;

  /// The direction of an arrow key, or nothing.
  static QPoint arrowOf(const QKeyEvent& event);

 private:
  double fittingScale() const;
  void zoomAbout(QPointF fixed, double factor);
  void paintScaleBar(QPainter& painter) const;
  void updateCursor();

  Point extent_{1, 1};
  double metresPerUnit_ = 1;
  QPointF origin_;
  double scale_ = 1;
  bool fitted_ = true;
  bool spaceHeld_ = false;
  std::optional<QPointF> grip_;
};

}  // namespace talweg::ui
