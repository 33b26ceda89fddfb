#include "ui/common/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

#include "core/io/locations.h"
#include "ui/common/paths.h"

namespace talweg::ui {
namespace {

class PaletteIconEngine : public QIconEngine {
 public:
  explicit PaletteIconEngine(QString name) : name_(std::move(name)) {}

  QIconEngine* clone() const override { return new PaletteIconEngine(name_); }

  void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State state) override {
    painter->drawPixmap(area, pixmap(area.size() * painter->device()->devicePixelRatioF(), mode, state));
  }

  QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
    const QColor ink = QApplication::palette().color(QPalette::Active, QPalette::ButtonText);
    const int side = std::min(size.width(), size.height());
    const QString key = QString("icon %1 %2 %3 %4").arg(name_, ink.name()).arg(side).arg(mode);
    QPixmap result;
    if (side <= 0 || QPixmapCache::find(key, &result)) return result;

    result = QPixmap(side, side);
    result.fill(Qt::transparent);
    QFile file(fromPath(resourceFolder() / "icons") + '/' + name_ + ".svg");
    if (file.open(QIODevice::ReadOnly)) {
      QPainter painter(&result);
      painter.setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
      QSvgRenderer(file.readAll().replace("currentColor", ink.name().toLatin1())).render(&painter);
    }
    QPixmapCache::insert(key, result);
    return result;
  }

 private:
  QString name_;
};

}  // namespace

QIcon icon(const QString& name) {
  return QIcon(new PaletteIconEngine(name));
}

}  // namespace talweg::ui
