#pragma once

#include <QImage>
#include <QRectF>
#include <optional>

#include "render/live_view.h"

namespace talweg::ui {

/// A frame as the widget shows it. Picking and marks go through it, so they match what is on the screen even while the
/// camera has moved on.
struct ShownFrame {
  render::Shot shot;
  QImage image;
  bool finished = false;
  /// Set if the image is the shaded map: why there is no 3D.
  std::optional<QString> failure;

  /// Converts and enlarges the picture, which is work for the drawing thread.
  static ShownFrame from(const render::Frame& frame);

  bool empty() const { return image.isNull(); }
  /// Where the image lies in a widget of this size.
  QRectF placeIn(QSizeF widget) const;
  std::optional<Point> groundAt(QPointF position, QSizeF widget) const;
  std::optional<QPointF> positionOf(Point ground, QSizeF widget) const;
  bool hides(Point ground) const;
  /// Metres, from the terrain's own cells.
  double heightAt(Point ground) const;
};

}  // namespace talweg::ui
