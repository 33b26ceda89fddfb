#include "ui/canvas/map_view.h"

#include <QKeyEvent>
#include <QPainter>

#include "ui/common/units.h"

namespace talweg::ui {
namespace {

constexpr double kFitMargin = 0.93;
constexpr double kMaxPixelsPerUnit = 300;
constexpr double kKeptInView = 40;  // pixels

}  // namespace

MapView::MapView() {
  setFocusPolicy(Qt::StrongFocus);
  setMouseTracking(true);
  setAttribute(Qt::WA_OpaquePaintEvent);
}

Point MapView::toMap(QPointF position) const {
  const QPointF point = (position - origin_) / scale_;
  return {point.x(), point.y()};
}

double MapView::fittingScale() const {
  // Hexes stick out of their sketch's extent by up to half a unit.
  return kFitMargin * std::min(std::max(width(), 1) / (extent_.x + 0.6), std::max(height(), 1) / (extent_.y + 0.6));
}

void MapView::fit() {
  scale_ = fittingScale();
  origin_ = QRectF(rect()).center() - QPointF(extent_.x, extent_.y) * scale_ / 2;
  fitted_ = true;
  update();
}

void MapView::zoom(double factor) {
  zoomAbout(QRectF(rect()).center(), factor);
}

void MapView::zoomAbout(QPointF fixed, double factor) {
  const Point point = toMap(fixed);
  scale_ = std::clamp(scale_ * factor, fittingScale() / 3, std::max(kMaxPixelsPerUnit, fittingScale()));
  pan(fixed - toWidget(point));
}

void MapView::pan(QPointF shift) {
  origin_ += shift;
  origin_ = {std::max(std::min(origin_.x(), width() - kKeptInView), kKeptInView - extent_.x * scale_),
             std::max(std::min(origin_.y(), height() - kKeptInView), kKeptInView - extent_.y * scale_)};
  fitted_ = false;
  update();
}

void MapView::setMap(Point extent, double metresPerUnit) {
  metresPerUnit_ = metresPerUnit;
  if (std::exchange(extent_, extent) != extent) fit();
  update();
}

void MapView::bringIntoView(Point point) {
  const QPointF at = toWidget(point);
  const double margin = std::min({scale_ / 2, width() / 2.0, height() / 2.0});
  const QPointF inside(std::clamp(at.x(), margin, width() - margin), std::clamp(at.y(), margin, height() - margin));
  if (inside != at) pan(inside - at);
}

void MapView::paintEvent(QPaintEvent* event) {
  QPainter painter(this);
  painter.fillRect(event->rect(), palette().window().color().darker(120));
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  painter.save();
  paintMap(painter, event->rect());
  painter.restore();
  paintScaleBar(painter);
}

void MapView::paintScaleBar(QPainter& painter) const {
  const double metresPerPixel = metresPerUnit_ / scale_;
  const double longest = 110 * metresPerPixel;
  const double power = std::pow(10, std::floor(std::log10(longest)));
  const double metres = power * (longest >= 5 * power ? 5 : longest >= 2 * power ? 2 : 1);
  const QString text = lengthText(metres);
  const double bar = metres / metresPerPixel;
  const double tall = fontMetrics().height() + 4;
  const QRectF box(6, height() - tall - 6, bar + fontMetrics().horizontalAdvance(text) + 20, tall);
  QColor paper = palette().window().color();
  paper.setAlpha(215);
  painter.setPen(Qt::NoPen);
  painter.setBrush(paper);
  painter.drawRoundedRect(box, 3, 3);
  painter.setPen(QPen(palette().windowText(), 1.5));
  const QPointF left(box.left() + 7, box.center().y() + 3);
  const QPointF right = left + QPointF(bar, 0);
  painter.drawPolyline(QPolygonF({left - QPointF(0, 6), left, right, right - QPointF(0, 6)}));
  painter.drawText(box.adjusted(0, 0, -6, 0), Qt::AlignRight | Qt::AlignVCenter, text);
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
  if (fitted_) fit();
}

void MapView::wheelEvent(QWheelEvent* event) {
  zoomAbout(event->position(), std::pow(1.2, event->angleDelta().y() / 120.0));
}

void MapView::mousePressEvent(QMouseEvent* event) {
  if (event->button() == Qt::MiddleButton || (event->button() == Qt::LeftButton && pansWithLeftButton()))
    grip_ = event->position();
  updateCursor();
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
  if (grip_) pan(event->position() - *std::exchange(grip_, event->position()));
}

void MapView::mouseReleaseEvent(QMouseEvent* /*event*/) {
  grip_.reset();
  updateCursor();
}

QPoint MapView::arrowOf(const QKeyEvent& event) {
  const auto is = [&event](Qt::Key key) { return event.key() == key ? 1 : 0; };
  return {is(Qt::Key_Right) - is(Qt::Key_Left), is(Qt::Key_Down) - is(Qt::Key_Up)};
}

void MapView::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Space) {
    spaceHeld_ = true;
    updateCursor();
  } else if (const QPoint arrow = arrowOf(*event); !arrow.isNull()) {
    pan(-arrow * kKeptInView);
  } else {
    QWidget::keyPressEvent(event);
  }
}

void MapView::keyReleaseEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) spaceHeld_ = false;
  updateCursor();
}

void MapView::focusOutEvent(QFocusEvent* /*event*/) {
  spaceHeld_ = false;
  updateCursor();
}

void MapView::updateCursor() {
  setCursor(grip_ ? Qt::ClosedHandCursor : pansWithLeftButton() ? Qt::OpenHandCursor : Qt::ArrowCursor);
}

}  // namespace talweg::ui
