#include "ui/common/hex_classes.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>

namespace talweg::ui {
namespace {

void addWave(QPainterPath& path, double y) {
  path.moveTo(-0.2, y);
  path.quadTo(-0.1, y - 0.11, 0, y);
  path.quadTo(0.1, y + 0.11, 0.2, y);
}

QPainterPath classSymbol(HexClass kind) {
  QPainterPath path;
  switch (kind) {
    case HexClass::Ocean:
      addWave(path, 0);
      break;
    case HexClass::Coast:
      for (const QPointF grain : {QPointF(-0.13, 0.07), QPointF(0, -0.1), QPointF(0.13, 0.07)})
        path.addEllipse(grain, 0.015, 0.015);
      break;
    case HexClass::Plains:
      path.addPolygon(QList<QPointF>({{-0.19, -0.06}, {0.08, -0.06}}));
      path.addPolygon(QList<QPointF>({{-0.08, 0.08}, {0.19, 0.08}}));
      break;
    case HexClass::Hills:
      path.moveTo(-0.22, 0.1);
      path.cubicTo(-0.12, -0.17, 0.12, -0.17, 0.22, 0.1);
      break;
    case HexClass::Mountains:
      path.addPolygon(QList<QPointF>({{-0.25, 0.15}, {-0.06, -0.2}, {0.06, 0.02}, {0.12, -0.07}, {0.25, 0.15}}));
      break;
    case HexClass::Lake:
      path.addEllipse(QPointF(), 0.19, 0.1);
      break;
  }
  return path;
}

}  // namespace

QString classLabel(HexClass kind) {
  constexpr std::array kNames{QT_TRANSLATE_NOOP("HexClass", "Ocean"),     QT_TRANSLATE_NOOP("HexClass", "Coast"),
                              QT_TRANSLATE_NOOP("HexClass", "Plains"),    QT_TRANSLATE_NOOP("HexClass", "Hills"),
                              QT_TRANSLATE_NOOP("HexClass", "Mountains"), QT_TRANSLATE_NOOP("HexClass", "Lake")};
  return QCoreApplication::translate("HexClass", kNames[static_cast<std::size_t>(kind)]);
}

QColor classColour(HexClass kind) {
  const Rgb paint = classPaint(kind);
  return {paint.red, paint.green, paint.blue};
}

QColor classInk(HexClass kind) {
  return qGray(classColour(kind).rgb()) < 135 ? Qt::white : Qt::black;
}

void drawClassSymbol(QPainter& painter, HexClass kind) {
  painter.strokePath(classSymbol(kind), QPen(classInk(kind), 0.055, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

QIcon classIcon(HexClass kind) {
  QPolygonF outline;
  for (const Point corner : hexCorners({})) outline << QPointF(corner.x - hexCentre({}).x, corner.y - hexCentre({}).y);
  QIcon result;
  for (const int side : {16, 32, 64, 96}) {
    QPixmap picture(side, side);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(side / 2.0, side / 2.0);
    painter.scale(side * 0.83, side * 0.83);
    painter.setPen(QPen(Qt::gray, 0.035));
    painter.setBrush(classColour(kind));
    painter.drawPolygon(outline);
    drawClassSymbol(painter, kind);
    painter.end();
    result.addPixmap(picture);
  }
  return result;
}

}  // namespace talweg::ui
