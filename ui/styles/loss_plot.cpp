#include "ui/styles/loss_plot.h"

#include <QLocale>
#include <QPainter>
#include <cmath>

namespace talweg::ui {

LossPlot::LossPlot() {
  setMinimumHeight(130);
  setAccessibleName(heldOutTitle());
}

QString LossPlot::heldOutTitle() {
  return tr("Loss on held-out land (lower is better)");
}

void LossPlot::setLosses(const QPolygonF& losses, double seconds) {
  losses_ = losses;
  losses_.removeIf([](QPointF point) { return !std::isfinite(point.y()); });
  seconds_ = seconds;
  update();
}

void LossPlot::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  const int line = fontMetrics().height() + 4;
  const int gutter = fontMetrics().horizontalAdvance("0.0000") + 8;
  const QRectF frame = QRectF(rect()).adjusted(gutter, line, -1, -line);
  painter.drawText(rect(), Qt::AlignTop | Qt::AlignHCenter, accessibleName());
  painter.fillRect(frame, palette().base());
  if (losses_.isEmpty()) return;

  const QRectF range = losses_.boundingRect();
  // A change too small to matter is not blown up to the full height.
  const double span = std::max({1.2 * range.height(), 0.02 * range.bottom(), 1e-4});
  const double highest = range.center().y() + span / 2;
  const double end = std::max({seconds_, range.right(), 1.0});
  const QRectF side(0, frame.top(), gutter - 4, frame.height());
  painter.drawText(side, Qt::AlignRight | Qt::AlignTop, locale().toString(highest, 'f', 4));
  painter.drawText(side, Qt::AlignRight | Qt::AlignBottom, locale().toString(highest - span, 'f', 4));
  const QRectF foot(frame.bottomLeft(), QSizeF(frame.width(), line));
  painter.drawText(foot, Qt::AlignLeft | Qt::AlignVCenter, clockText(0));
  painter.drawText(foot, Qt::AlignRight | Qt::AlignVCenter, clockText(end));

  QPolygonF curve;
  for (const QPointF point : std::as_const(losses_))
    curve << frame.topLeft() +
                 QPointF(4 + (frame.width() - 8) * point.x() / end, frame.height() * (highest - point.y()) / span);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(palette().highlight(), 2));
  painter.setBrush(palette().highlight());
  painter.drawPolyline(curve);
  for (const QPointF point : std::as_const(curve)) painter.drawEllipse(point, 2, 2);
}

QString clockText(double seconds) {
  const int whole = qRound(seconds);
  return QString("%1:%2").arg(whole / 60).arg(whole % 60, 2, 10, QChar('0'));
}

}  // namespace talweg::ui
