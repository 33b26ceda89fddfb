#pragma once

#include <QImage>
#include <QWidget>
#include <optional>

#include "core/geo/map/box.h"

namespace talweg::ui {

/// A map of the world that needs no network. Dragging draws a box, or moves the one that is there; the wheel zooms, and
/// the other buttons pan. It repeats from east to west, so a box can cross the antimeridian.
class WorldMap : public QWidget {
  Q_OBJECT

 public:
  explicit WorldMap(QWidget* parent = nullptr);

  void setBox(const std::optional<GeoBox>& box);
  /// Zooms and pans until the box is in the middle.
  void showBox();
  void zoom(double factor) { zoomAbout(QRectF(rect()).center(), factor); }
  QPointF toPixel(Point lonLat) const;
  QSize sizeHint() const override { return {620, 400}; }

 Q_SIGNALS:
  void boxDragged(const talweg::GeoBox& box);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  /// Pixels in a degree of longitude and of latitude. Close up, shapes are true at the middle's latitude.
  Point scale() const;
  /// The longitude runs on past 180.
  Point toDegrees(QPointF pixel) const;
  QRectF boxOnScreen() const;
  void zoomAbout(QPointF pixel, double factor);
  void panBy(QPointF pixels);
  void paintGraticule(QPainter& painter) const;

  QImage world_;
  Point middle_;
  double zoom_ = 1;  ///< 1 shows the whole world
  std::optional<GeoBox> box_;
  std::optional<GeoBox> grabbed_;
  QPointF pressed_;
};

}  // namespace talweg::ui
