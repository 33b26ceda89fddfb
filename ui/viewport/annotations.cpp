#include "ui/viewport/annotations.h"

#include <QLocale>
#include <QPainterPath>

#include "render/scene/legend.h"

namespace talweg::ui {
namespace {

constexpr double kMargin = 8;
constexpr double kPadding = 6;
/// A mark follows the ground in steps of about this many pixels.
constexpr double kMarkStep = 5;
constexpr int kMostMarkSteps = 48;

}  // namespace

void Annotations::drawMark(const GroundMark& mark) {
  // Near the eye's own plane, positions run off to infinity.
  const QRectF reach =
      QRectF({0, 0}, widget_).adjusted(-widget_.width(), -widget_.height(), widget_.width(), widget_.height());
  QPainterPath inSight;
  QPainterPath hidden;
  std::optional<QPointF> previous;
  const auto reachTo = [&](Point ground) {
    std::optional<QPointF> position = frame_.positionOf(ground, widget_);
    if (position && !reach.contains(*position)) position.reset();
    if (position && previous) {
      QPainterPath& path = frame_.hides(ground) ? hidden : inSight;
      if (path.currentPosition() != *previous) path.moveTo(*previous);
      path.lineTo(*position);
    }
    previous = position;
  };
  const Polyline& points = mark.points;
  if (points.size() < 2) return;
  reachTo(points.front());
  for (std::size_t index = 1; index < points.size() + (mark.closed ? 1 : 0); ++index) {
    const Point from = points[index - 1];
    const Point to = points[index % points.size()];
    const std::optional<QPointF> start = frame_.positionOf(from, widget_);
    const std::optional<QPointF> end = frame_.positionOf(to, widget_);
    const double wanted = start && end ? QLineF(*start, *end).length() / kMarkStep : kMostMarkSteps;
    const int steps = static_cast<int>(std::clamp<double>(wanted, 1, kMostMarkSteps));
    for (int step = 1; step <= steps; ++step) reachTo(from + (to - from) * step / steps);
  }
  QColor faint = mark.colour;
  faint.setAlphaF(0.35F * faint.alphaF());
  painter_.strokePath(hidden, QPen(faint, 1));
  // A dark rim keeps it clear on snow and on forest alike.
  painter_.strokePath(inSight, QPen(QColor(0, 0, 0, 110), 4, Qt::SolidLine, Qt::RoundCap, Qt::BevelJoin));
  painter_.strokePath(inSight, QPen(mark.colour, 2, Qt::SolidLine, Qt::RoundCap, Qt::BevelJoin));
}

void Annotations::drawCompass() {
  const double radius = 1.1 * painter_.fontMetrics().height();
  painter_.save();
  painter_.translate(widget_.width() - kMargin - radius, kMargin + radius);
  painter_.setPen(Qt::NoPen);
  painter_.setBrush(QColor(0, 0, 0, 90));
  painter_.drawEllipse(QPointF(), radius, radius);
  painter_.setPen(Qt::white);
  //: North, on a compass
  painter_.drawText(QRectF(-radius, -radius, 2 * radius, 2 * radius), Qt::AlignCenter, tr("N"));
  painter_.rotate(-frame_.shot.view.heading);
  painter_.setPen(Qt::NoPen);
  painter_.setBrush(Qt::white);
  painter_.drawPolygon(
      QPolygonF({{0, -0.95 * radius}, {0.28 * radius, -0.55 * radius}, {-0.28 * radius, -0.55 * radius}}));
  painter_.restore();
}

void Annotations::drawLegend() {
  const render::Overlays overlays = frame_.shot.view.overlays;
  const QFontMetricsF metrics(painter_.font());
  QPointF corner(kMargin, kMargin);
  if (overlays.contours) {
    const QString text =
        tr("Contours every %1 m").arg(QLocale().toString(render::contourInterval(*frame_.shot.terrain)));
    const QRectF area(corner, metrics.size(0, text) + QSizeF(2 * kPadding, kPadding));
    drawPlate(area);
    painter_.drawText(area, Qt::AlignCenter, text);
    corner.setY(area.bottom() + kPadding);
  }
  if (!overlays.slope) return;
  const QSizeF swatch(2.4 * metrics.height(), metrics.height());
  drawPlate({corner, QSizeF(swatch.width() * render::kSlopeColours.size() + 2 * kPadding,
                            2 * swatch.height() + 1.5 * kPadding)});
  QRectF area(corner + QPointF(kPadding, kPadding), swatch);
  int degrees = 0;
  for (const Rgb colour : render::kSlopeColours) {
    painter_.fillRect(area, QColor(colour.red, colour.green, colour.blue));
    painter_.drawText(area.translated(0, swatch.height()), Qt::AlignCenter, QLocale().toString(degrees) + QChar(u'°'));
    area.translate(swatch.width(), 0);
    degrees += static_cast<int>(render::kSlopeStep);
  }
}

void Annotations::drawNote(const QString& text) {
  constexpr int kLayout = int{Qt::AlignHCenter} | int{Qt::AlignBottom} | int{Qt::TextWordWrap};
  constexpr double kInset = kMargin + kPadding;
  const QRectF room = QRectF({0, 0}, widget_).adjusted(kInset, kInset, -kInset, -kInset);
  drawPlate(painter_.boundingRect(room, kLayout, text).adjusted(-kPadding, -kPadding / 2, kPadding, kPadding / 2));
  painter_.drawText(room, kLayout, text);
}

/// Leaves the pen white, for the text on it.
void Annotations::drawPlate(const QRectF& area) {
  painter_.setPen(Qt::NoPen);
  painter_.setBrush(QColor(0, 0, 0, 140));
  painter_.drawRoundedRect(area, 4, 4);
  painter_.setPen(Qt::white);
}

}  // namespace talweg::ui
