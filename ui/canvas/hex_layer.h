#pragma once

#include <QImage>
#include <QRect>
#include <functional>

#include "core/sketch/sketch.h"

namespace talweg::ui {

/// Pixel (x, y) of a picture has its centre at corner + ((x, y) + 0.5) / scale on the sketch.
struct PixelGrid {
  Point corner;
  double scale = 1;
  QSize size;
};

/// The columns and rows of the sketch's hexes that the picture touches.
QRect hexesInView(const Sketch& sketch, const PixelGrid& grid);

/// The hexes as a picture, with smooth edges. Its cost goes with its pixels, however many hexes it shows.
/// `colourOf` gives premultiplied colours. `gridInk` darkens the edges, from 0 to 1, where hexes are large enough.
QImage drawHexLayer(const Sketch& sketch, const PixelGrid& grid, const std::function<QRgb(HexIndex)>& colourOf,
                    double gridInk);

/// The whole sketch in its classes' colours, as large as fits `size`.
QImage sketchPicture(const Sketch& sketch, QSize size, double pixelRatio);

}  // namespace talweg::ui
