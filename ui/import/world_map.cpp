#include "ui/import/world_map.h"

#include <QMouseEvent>
#include <QPainter>
#include <algorithm>
#include <numbers>

#include "core/io/locations.h"
#include "ui/common/paths.h"

namespace talweg::ui {
namespace {

constexpr double kMostZoom = 600;
constexpr double kBoxGrip = 4;  // pixels

}  // namespace

WorldMap::WorldMap(QWidget* parent) : QWidget(parent), world_(fromPath(resourceFolder() / "maps/world.jpg")) {
  setObjectName("worldMap");
  setAccessibleName(tr("World map"));
  setMinimumSize(360, 220);
  setCursor(Qt::CrossCursor);
  setFocusPolicy(Qt::StrongFocus);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void WorldMap::setBox(const std::optional<GeoBox>& box) {
  box_ = box;
  update();
}

void WorldMap::showBox() {
  if (!box_) return;
  middle_ = box_->centre();
  zoom_ = std::clamp(360 / (8 * std::max({box_->span(), box_->north - box_->south, 1.0})), 1.0, kMostZoom);
  panBy({});
}

Point WorldMap::scale() const {
  const double down = zoom_ * std::min(width() / 360.0, height() / 180.0);
  const double narrowing = std::max(0.2, std::cos(middle_.y * std::numbers::pi / 180));
  return {down * std::lerp(1.0, narrowing, std::clamp((zoom_ - 2) / 6, 0.0, 1.0)), down};
}

QPointF WorldMap::toPixel(Point lonLat) const {
  return {width() / 2.0 + wrapLongitude(lonLat.x - middle_.x) * scale().x,
          height() / 2.0 - (lonLat.y - middle_.y) * scale().y};
}

Point WorldMap::toDegrees(QPointF pixel) const {
  return middle_ + Point{(pixel.x() - width() / 2.0) / scale().x, (height() / 2.0 - pixel.y()) / scale().y};
}

QRectF WorldMap::boxOnScreen() const {
  QRectF shape(0, 0, std::max(box_->span() * scale().x, kBoxGrip),
               std::max((box_->north - box_->south) * scale().y, kBoxGrip));
  shape.moveCenter(toPixel(box_->centre()));
  return shape;
}

void WorldMap::panBy(QPointF pixels) {
  const Point target = toDegrees(QRectF(rect()).center() - pixels);
  const double reach = std::max(0.0, 90 - height() / 2.0 / scale().y);
  middle_ = {wrapLongitude(target.x), std::clamp(target.y, -reach, reach)};
  update();
}

void WorldMap::zoomAbout(QPointF pixel, double factor) {
  const Point anchor = toDegrees(pixel);
  zoom_ = std::clamp(zoom_ * factor, 1.0, kMostZoom);
  for (int step = 0; step < 2; ++step) panBy(pixel - toPixel(anchor));  // the first changes the scale a little
}

void WorldMap::paintGraticule(QPainter& painter) const {
  double step = 30;
  for (const double finer : {10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1})
    if (finer * scale().x >= 60) step = finer;
  const Point first = toDegrees({0, 1.0 * height()});
  const Point last = toDegrees({1.0 * width(), 0});
  const auto rule = [&](QLineF line, QPointF label, double degrees) {
    painter.setPen(QColor(255, 255, 255, 50));
    painter.drawLine(line);
    painter.setPen(QColor(255, 255, 255, 220));
    painter.drawText(label, locale().toString(degrees) + QChar(0xb0));
  };
  for (int index = static_cast<int>(std::ceil(first.x / step)); index * step < last.x; ++index) {
    const double x = (index * step - first.x) * scale().x;
    rule({x, 0, x, 1.0 * height()}, {x + 3, height() - 4.0}, wrapLongitude(index * step));
  }
  for (int index = static_cast<int>(std::ceil(first.y / step)); index * step < std::min(last.y, 90.0); ++index) {
    const double y = toPixel({0, index * step}).y();
    if (index * step > -90 && y < height() - 20) rule({0, y, 1.0 * width(), y}, {3, y - 3}, index * step);
  }
}

void WorldMap::paintEvent(QPaintEvent*) {
  QPainter painter(this);
  painter.fillRect(rect(), QColor(24, 44, 72));
  painter.setRenderHints(QPainter::SmoothPixmapTransform);
  const Point corner = toDegrees({0, 0});
  for (int turn = static_cast<int>(std::floor((corner.x + 180) / 360));; ++turn) {
    const QRectF world((360.0 * turn - 180 - corner.x) * scale().x, (corner.y - 90) * scale().y, 360 * scale().x,
                       180 * scale().y);
    if (world.left() > width()) break;
    const QRectF shown = world & QRectF(rect());
    const double across = world_.width() / world.width();
    const double down = world_.height() / world.height();
    painter.drawImage(shown, world_,
                      QRectF((shown.left() - world.left()) * across, (shown.top() - world.top()) * down,
                             shown.width() * across, shown.height() * down));
  }
  paintGraticule(painter);
  if (!box_) return;
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(QColor(0, 0, 0, 160), 4));
  painter.drawRect(boxOnScreen());
  painter.setPen(QPen(QColor(255, 170, 40), 2));
  painter.setBrush(QColor(255, 170, 40, 50));
  painter.drawRect(boxOnScreen());
}

void WorldMap::mousePressEvent(QMouseEvent* event) {
  pressed_ = event->position();
  grabbed_ = box_ && boxOnScreen().contains(pressed_) ? box_ : std::nullopt;
}

void WorldMap::mouseMoveEvent(QMouseEvent* event) {
  const QPointF now = event->position();
  if (event->buttons() != Qt::LeftButton || event->modifiers() != Qt::NoModifier)
    return panBy(now - std::exchange(pressed_, now));
  const Point from = toDegrees(pressed_);
  const Point to = toDegrees(now);
  if (grabbed_)
    box_ =
        boxAround({grabbed_->centre().x + to.x - from.x, std::clamp(grabbed_->centre().y + to.y - from.y, -89.0, 89.0)},
                  grabbed_->size());
  else
    box_ = boxBetween(std::min(from.x, to.x), std::min({from.y, to.y, 90.0}), std::max(from.x, to.x),
                      std::max({from.y, to.y, -90.0}));
  update();
  Q_EMIT boxDragged(*box_);
}

void WorldMap::wheelEvent(QWheelEvent* event) {
  zoomAbout(event->position(), std::pow(1.5, event->angleDelta().y() / 120.0));
}

void WorldMap::keyPressEvent(QKeyEvent* event) {
  constexpr double kStride = 60;
  const int key = event->key();
  if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) return zoom(key == Qt::Key_Minus ? 0.5 : 2);
  if (key == Qt::Key_Left || key == Qt::Key_Right) return panBy({key == Qt::Key_Left ? kStride : -kStride, 0});
  if (key == Qt::Key_Up || key == Qt::Key_Down) return panBy({0, key == Qt::Key_Up ? kStride : -kStride});
  QWidget::keyPressEvent(event);
}

}  // namespace talweg::ui
