#include "ui/common/units.h"

#include <QLocale>

namespace talweg::ui {
namespace {

/// With up to three significant digits, or all of the whole ones.
QString roundedNumber(double value) {
  return std::abs(value) >= 100 ? QLocale().toString(value, 'f', 0) : QLocale().toString(value, 'g', 3);
}

}  // namespace

QString lengthText(double metres) {
  return metres >= 1000 ? roundedNumber(metres / 1000) + " km" : roundedNumber(metres) + " m";
}

QString heightText(double metres) {
  return QLocale().toString(metres, 'f', std::abs(metres) < 100 ? 1 : 0) + " m";
}

QString extentText(Point metres) {
  return lengthText(metres.x) + " × " + lengthText(metres.y);
}

QString bytesText(qint64 bytes) {
  return QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat);
}

}  // namespace talweg::ui
