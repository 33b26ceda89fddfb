#include "ui/canvas/sketch_painter.h"

#include <QLocale>
#include <QPixmapCache>

#include "ui/common/cover_classes.h"
#include "ui/common/hex_classes.h"

namespace talweg::ui {
namespace {

// The least width of a hex, in pixels, on which each is legible.
constexpr double kSymbolWidth = 15;
constexpr double kTextWidth = 20;

QPixmap symbolSprite(HexClass kind, int side, double pixelRatio) {
  const QString key = QString("symbol %1 %2 %3").arg(static_cast<int>(kind)).arg(side).arg(pixelRatio);
  QPixmap sprite;
  if (QPixmapCache::find(key, &sprite)) return sprite;
  const int box = side * 3 / 5;
  sprite = QPixmap(box, box);
  sprite.fill(Qt::transparent);
  QPainter painter(&sprite);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setOpacity(kind == HexClass::Ocean ? 0.22 : 0.6);
  painter.translate(box / 2.0, box / 2.0);
  painter.scale(side * 0.85, side * 0.85);
  drawClassSymbol(painter, kind);
  painter.end();
  sprite.setDevicePixelRatio(pixelRatio);
  QPixmapCache::insert(key, sprite);
  return sprite;
}

QPixmap coverSprite(CoverClass cover, int side, double pixelRatio) {
  const QString key = QString("cover %1 %2 %3").arg(static_cast<int>(cover)).arg(side).arg(pixelRatio);
  QPixmap sprite;
  if (QPixmapCache::find(key, &sprite)) return sprite;
  const int box = side + 2;
  sprite = QPixmap(box, box);
  sprite.fill(Qt::transparent);
  QPolygonF border;
  for (const Point corner : hexCorners({})) border << QPointF(corner.x - hexCentre({}).x, corner.y - hexCentre({}).y);
  QPainter painter(&sprite);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.translate(box / 2.0, box / 2.0);
  painter.scale(side * 0.76, side * 0.76);
  painter.setPen(QPen(QColor(0, 0, 0, 130), 0.15, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
  painter.drawPolygon(border);
  painter.setPen(QPen(coverColour(cover), 0.11, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
  painter.drawPolygon(border);
  painter.end();
  sprite.setDevicePixelRatio(pixelRatio);
  QPixmapCache::insert(key, sprite);
  return sprite;
}

double townRadius(const SketchTown& town) {
  return 0.13 + 0.07 * static_cast<int>(town.size);
}

bool hasOwn(const Hex& hex, HexNote note) {
  return (note == HexNote::Height && hex.height) || (note == HexNote::Ruggedness && hex.ruggedness) ||
         (note == HexNote::Style && !hex.style.empty());
}

}  // namespace

QColor lineColour(LineKind kind) {
  return {kind == LineKind::River ? 0x45b5ffU : kind == LineKind::Ridge ? 0xffb02eU : 0xfff4e0U};
}

Polyline townOutline(const SketchTown& town) {
  constexpr int kCorners = 20;
  Polyline ring(kCorners);
  for (int corner = 0; corner < kCorners; ++corner) {
    const double angle = 2 * std::numbers::pi * corner / kCorners;
    ring[corner] = town.position + Point{std::cos(angle), std::sin(angle)} * townRadius(town);
  }
  return ring;
}

SketchPainter::SketchPainter(QPainter& painter, const MapView& view, const QRect& area, const Sketch& sketch,
                             DefaultRelief defaults)
    : painter_(painter),
      view_(view),
      sketch_(sketch),
      defaults_(std::move(defaults)),
      pixelRatio_(view.devicePixelRatioF()) {
  const QRectF shown = QRectF(view.toWidget({-1, -1}), view.toWidget(sketch.extent() + Point{1, 1})) & QRectF(area);
  devicePixels_ = QRectF(shown.topLeft() * pixelRatio_, shown.size() * pixelRatio_).toAlignedRect();
  grid_ = {view.toMap(QPointF(devicePixels_.topLeft()) / pixelRatio_), view.scale() * pixelRatio_,
           devicePixels_.size()};
  if (!devicePixels_.isEmpty()) inView_ = hexesInView(sketch, grid_);
}

Mask SketchPainter::previewed(const ToolPreview& preview) const {
  Mask classes(inView_.width(), inView_.height());
  for (std::size_t index = 0; index < preview.classes.size(); ++index)
    if (const HexIndex hex = preview.hexes[index]; inView_.contains(hex.column, hex.row))
      classes(hex.column - inView_.left(), hex.row - inView_.top()) = static_cast<int>(preview.classes[index]) + 1;
  return classes;
}

void SketchPainter::hexes(const ToolPreview& preview, double opacity, bool grid) {
  if (inView_.isEmpty()) return;
  const auto withAlpha = [](QRgb colour, double alpha) {
    return qPremultiply(qRgba(qRed(colour), qGreen(colour), qBlue(colour), qRound(255 * alpha)));
  };
  std::array<QRgb, kHexClassCount> plain{};
  std::array<QRgb, kHexClassCount> pending{};
  for (const HexClass kind : kHexClasses) {
    plain[static_cast<int>(kind)] = withAlpha(classColour(kind).rgb(), opacity);
    pending[static_cast<int>(kind)] = withAlpha(classColour(kind).rgb(), std::max(opacity, 0.85));
  }
  const Mask over = previewed(preview);
  const auto colourOf = [&](HexIndex place) {
    if (const int kind = over(place.column - inView_.left(), place.row - inView_.top())) return pending[kind - 1];
    const Hex& hex = sketch_[place];
    if (!hex.height || hex.kind == HexClass::Ocean) return plain[static_cast<int>(hex.kind)];
    const int lift = std::clamp(static_cast<int>((*hex.height - defaults_(hex).height) / 30), -25, 35);
    const QRgb base = classColour(hex.kind).rgb();
    const auto lifted = [lift](int channel) { return std::clamp(channel + lift, 0, 255); };
    return withAlpha(qRgb(lifted(qRed(base)), lifted(qGreen(base)), lifted(qBlue(base))), opacity);
  };
  QImage layer = drawHexLayer(sketch_, grid_, colourOf, grid ? 0.3 : 0);
  layer.setDevicePixelRatio(pixelRatio_);
  painter_.drawImage(QPointF(devicePixels_.topLeft()) / pixelRatio_, layer);
}

QString SketchPainter::noteOn(const Hex& hex, HexNote note) const {
  if (note == HexNote::Style) return QString::fromStdString(hex.style).section('/', -1).left(4);
  if (note == HexNote::Cover) return hex.cover == CoverClass::Unknown ? QString() : coverLabel(hex.cover).left(4);
  if (note == HexNote::Symbol || hex.kind == HexClass::Ocean) return {};
  if (note == HexNote::Height) return QString::number(qRound(reliefOf(hex, HexRelief::Height, defaults_)));
  return QString::number(qRound(100 * reliefOf(hex, HexRelief::Ruggedness, defaults_))) + '%';
}

void SketchPainter::notes(HexNote note, const ToolPreview& preview) {
  if (view_.scale() < kSymbolWidth) return;
  std::array<QPixmap, kHexClassCount> sprites;
  for (const HexClass kind : kHexClasses)
    sprites[static_cast<int>(kind)] = symbolSprite(kind, qRound(grid_.scale), pixelRatio_);
  const QPointF half = QRectF({}, sprites[0].deviceIndependentSize()).center();
  QFont font = view_.font();
  font.setPixelSize(std::clamp(qRound(view_.scale() * 0.3), 7, 18));
  const Mask over = previewed(preview);

  painter_.setRenderHint(QPainter::SmoothPixmapTransform, false);
  for (int row = inView_.top(); row <= inView_.bottom(); ++row) {
    for (int column = inView_.left(); column <= inView_.right(); ++column) {
      const Hex& hex = sketch_[{column, row}];
      const QPointF centre = view_.toWidget(hexCentre({column, row}));
      const QString text = view_.scale() >= kTextWidth ? noteOn(hex, note) : QString();
      if (text.isEmpty()) {
        const int pending = over(column - inView_.left(), row - inView_.top());
        painter_.drawPixmap(centre - half, sprites[pending != 0 ? pending - 1 : static_cast<int>(hex.kind)]);
        continue;
      }
      font.setBold(hasOwn(hex, note));
      painter_.setFont(font);
      painter_.setPen(classInk(hex.kind));
      painter_.drawText(QRectF(centre, QSizeF()), Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, text);
    }
  }
}

void SketchPainter::cover(const ToolPreview& preview) {
  std::array<QPixmap, kCoverLayers> sprites;
  painter_.setRenderHint(QPainter::SmoothPixmapTransform, false);
  const auto mark = [&](HexIndex hex, CoverClass kind) {
    if (kind == CoverClass::Unknown) return;
    QPixmap& sprite = sprites[layerOf(kind)];
    if (sprite.isNull()) sprite = coverSprite(kind, std::max(1, qRound(grid_.scale)), pixelRatio_);
    painter_.drawPixmap(view_.toWidget(hexCentre(hex)) - QRectF({}, sprite.deviceIndependentSize()).center(), sprite);
  };
  for (int row = inView_.top(); row <= inView_.bottom(); ++row)
    for (int column = inView_.left(); column <= inView_.right(); ++column)
      mark({column, row}, sketch_[{column, row}].cover);
  for (const HexIndex hex : preview.hexes) mark(hex, preview.cover);
}

/// As on a road map: a dot, a dot in a ring, and a dot in two.
void SketchPainter::towns(const std::vector<SketchTown>& towns, double opacity) {
  painter_.save();
  painter_.setOpacity(opacity);
  for (const SketchTown& town : towns) {
    const QPointF centre = view_.toWidget(town.position);
    const double radius = std::max(3.0, townRadius(town) * view_.scale());
    const int rings = static_cast<int>(town.size) + 1;
    painter_.setPen(QPen(Qt::black, 1.2));
    for (int ring = rings; ring > 0; --ring) {
      painter_.setBrush(ring % 2 == 1 ? QColor(0xd8352a) : lineColour(LineKind::Road));
      painter_.drawEllipse(centre, radius * ring / rings, radius * ring / rings);
    }
  }
  painter_.restore();
}

QPolygonF SketchPainter::polygonOf(const Polyline& points) const {
  QPolygonF polygon;
  polygon.reserve(static_cast<qsizetype>(points.size()) + 1);
  for (const Point point : points) polygon << view_.toWidget(point);
  return polygon;
}

void SketchPainter::lines(const std::vector<SketchLine>& lines) {
  const double width = std::clamp(view_.scale() * 0.1, 1.2, 6.0);
  const QRectF area = painter_.clipBoundingRect().adjusted(-10, -10, 10, 10);
  for (const SketchLine& line : lines) {
    QPolygonF polygon = polygonOf(line.points);
    if (polygon.size() == 1) polygon << polygon.front() + QPointF(0.1, 0.1);  // a dot
    if (!area.intersects(polygon.boundingRect().adjusted(-1, -1, 1, 1))) continue;
    QPen pen(QColor(0, 0, 0, 170), width + 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    painter_.setPen(pen);
    painter_.drawPolyline(polygon);
    pen.setColor(lineColour(line.kind));
    pen.setWidthF(width);
    if (line.kind == LineKind::Ridge) pen.setDashPattern({2, 2});
    painter_.setPen(pen);
    painter_.drawPolyline(polygon);
  }
}

void SketchPainter::outline(const std::vector<Polyline>& rings, const QColor& colour, Qt::PenStyle style) {
  // Wide pens are slow, and hide hexes that are only a few pixels across.
  std::size_t points = 0;
  for (const Polyline& ring : rings) points += ring.size();
  const bool thin = points > 600;
  painter_.setBrush(Qt::NoBrush);
  for (const Polyline& ring : rings) {
    const QPolygonF polygon = polygonOf(ring);
    painter_.setPen(QPen(QColor(0, 0, 0, 160), thin ? 0 : 3.5));
    painter_.drawPolygon(polygon);
    painter_.setPen(QPen(colour, thin ? 0 : 1.6, style));
    painter_.drawPolygon(polygon);
  }
}

}  // namespace talweg::ui
