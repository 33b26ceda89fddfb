#pragma once

#include <QImage>

#include "core/raster/raster.h"

namespace talweg::ui {

inline QImage toImage(const Picture& picture) {
  static_assert(sizeof(Rgb) == 3);
  const QImage view(reinterpret_cast<const uchar*>(picture.data()), picture.width(), picture.height(),
                    picture.width() * 3, QImage::Format_RGB888);
  return view.convertToFormat(QImage::Format_RGB32);
}

}  // namespace talweg::ui
