#include "ui/common/cover_classes.h"

#include <QCoreApplication>
#include <QPixmap>

namespace talweg::ui {

QString coverLabel(CoverClass cover) {
  constexpr std::array<const char*, kCoverLayers + 1> kNames{
      QT_TRANSLATE_NOOP("CoverClass", "Automatic"), QT_TRANSLATE_NOOP("CoverClass", "Grass"),
      QT_TRANSLATE_NOOP("CoverClass", "Farmland"),  QT_TRANSLATE_NOOP("CoverClass", "Scrub"),
      QT_TRANSLATE_NOOP("CoverClass", "Forest"),    QT_TRANSLATE_NOOP("CoverClass", "Rock"),
      QT_TRANSLATE_NOOP("CoverClass", "Scree"),     QT_TRANSLATE_NOOP("CoverClass", "Sand"),
      QT_TRANSLATE_NOOP("CoverClass", "Snow"),      QT_TRANSLATE_NOOP("CoverClass", "Wetland"),
      QT_TRANSLATE_NOOP("CoverClass", "Water"),     QT_TRANSLATE_NOOP("CoverClass", "Built-up")};
  return QCoreApplication::translate("CoverClass", kNames[static_cast<std::size_t>(cover)]);
}

QColor coverColour(CoverClass cover) {
  constexpr std::array<QRgb, kCoverLayers> kColours{0xb5e655, 0xf5c531, 0x97913a, 0x0b6b34, 0x606068, 0xb4aea6,
                                                    0xffe6b0, 0xffffff, 0x36c2ad, 0x2f7fe0, 0xe0488c};
  return cover == CoverClass::Unknown ? QColor(Qt::transparent) : QColor(kColours[layerOf(cover)]);
}

QIcon coverIcon(CoverClass cover) {
  QPixmap swatch(16, 16);
  swatch.fill(coverColour(cover));
  return swatch;
}

}  // namespace talweg::ui
