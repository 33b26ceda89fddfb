#pragma once

#include <QString>

#include "core/raster/point.h"

namespace talweg::ui {

/// "850 m" or "5.8 km", in the user's locale.
QString lengthText(double metres);

/// Always in metres: "2,340 m".
QString heightText(double metres);

/// "80.6 km × 79.8 km".
QString extentText(Point metres);

/// "2.1 MB".
QString bytesText(qint64 bytes);

}  // namespace talweg::ui
