#include "ui/viewport/shown_frame.h"

#include "render/camera/picking.h"
#include "render/prepared_terrain.h"

namespace talweg::ui {

ShownFrame ShownFrame::from(const render::Frame& frame) {
  ShownFrame shown{.shot = frame.shot, .finished = frame.finished};
  if (frame.failure) shown.failure = QString::fromStdString(*frame.failure);
  const Picture& picture = frame.picture;
  if (picture.empty()) return shown;
  shown.image = QImage(&picture.data()->red, picture.width(), picture.height(),
                       picture.width() * qsizetype{sizeof(Rgb)}, QImage::Format_RGB888)
                    .convertToFormat(QImage::Format_RGB32);
  const QSize full(frame.shot.view.width, frame.shot.view.height);
  if (!frame.failure && shown.image.size() != full)
    shown.image = shown.image.scaled(full, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
  return shown;
}

QRectF ShownFrame::placeIn(QSizeF widget) const {
  if (!failure) return {{0, 0}, widget};
  QRectF place({0, 0}, QSizeF(image.size()).scaled(widget, Qt::KeepAspectRatio));
  place.moveCenter({widget.width() / 2, widget.height() / 2});
  return place;
}

std::optional<Point> ShownFrame::groundAt(QPointF position, QSizeF widget) const {
  if (empty()) return std::nullopt;
  const QRectF place = placeIn(widget);
  if (!place.contains(position)) return std::nullopt;
  const Point share{(position.x() - place.left()) / place.width(), (position.y() - place.top()) / place.height()};
  const Point extent = shot.terrain->relief.extent;
  if (failure) return Point{share.x * extent.x, share.y * extent.y};
  return render::pickGround(*shot.terrain, shot.view, {share.x * shot.view.width, share.y * shot.view.height});
}

std::optional<QPointF> ShownFrame::positionOf(Point ground, QSizeF widget) const {
  if (empty()) return std::nullopt;
  const Point extent = shot.terrain->relief.extent;
  Point share{ground.x / extent.x, ground.y / extent.y};
  if (!failure) {
    const std::optional<Point> pixel = render::projectGround(*shot.terrain, shot.view, ground);
    if (!pixel) return std::nullopt;
    share = {pixel->x / shot.view.width, pixel->y / shot.view.height};
  }
  const QRectF place = placeIn(widget);
  return place.topLeft() + QPointF(share.x * place.width(), share.y * place.height());
}

bool ShownFrame::hides(Point ground) const {
  return !failure && render::isGroundHidden(*shot.terrain, shot.view, ground);
}

double ShownFrame::heightAt(Point ground) const {
  const Terrain& terrain = *shot.terrain->terrain;
  return sampleOver(terrain.heights, terrain.extent(), ground);
}

}  // namespace talweg::ui
