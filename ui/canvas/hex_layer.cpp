#include "ui/canvas/hex_layer.h"

#include "ui/common/hex_classes.h"

namespace talweg::ui {
namespace {

/// `share` 256ths of the way from one premultiplied colour to the other, two channels at a time.
QRgb blend(QRgb from, QRgb to, unsigned share) {
  constexpr unsigned kAlternate = 0x00ff00ff;
  const auto mixed = [share](unsigned one, unsigned other) {
    return (one & kAlternate) * (256 - share) + (other & kAlternate) * share;
  };
  return ((mixed(from, to) >> 8U) & kAlternate) | (mixed(from >> 8U, to >> 8U) & ~kAlternate);
}

/// The hexes that a picture touches and two more on each side, on the endless grid.
QRect gridInView(const PixelGrid& grid) {
  const HexIndex first = hexAt(grid.corner);
  const HexIndex last = hexAt(grid.corner + Point{1.0 * grid.size.width(), 1.0 * grid.size.height()} / grid.scale);
  return QRect(QPoint(first.column, first.row), QPoint(last.column, last.row)).adjusted(-2, -2, 2, 2);
}

/// One row of hexes as a line of pixels meets it.
struct HexRow {
  const QRgb* colours;
  float start;  ///< the first pixel's place, in hexes from the centre of colours[0]
  float rise;   ///< squared distance from the line to the centres
};

}  // namespace

QRect hexesInView(const Sketch& sketch, const PixelGrid& grid) {
  return gridInView(grid) & QRect(0, 0, sketch.columns(), sketch.rows());
}

QImage drawHexLayer(const Sketch& sketch, const PixelGrid& grid, const std::function<QRgb(HexIndex)>& colourOf,
                    double gridInk) {
  const QRect range = gridInView(grid).adjusted(-1, 0, 1, 0);
  const QRect inside = hexesInView(sketch, grid);
  Raster<QRgb> colours(range.width(), range.height());
  for (int row = inside.top(); row <= inside.bottom(); ++row)
    for (int column = inside.left(); column <= inside.right(); ++column)
      colours(column - range.left(), row - range.top()) = colourOf({column, row});

  const auto scale = static_cast<float>(grid.scale);
  const float step = 1 / scale;
  const auto ink = static_cast<float>(256 * gridInk * std::clamp((grid.scale - 6) / 14, 0.0, 1.0));
  QImage image(grid.size, QImage::Format_ARGB32_Premultiplied);
  for (int y = 0; y < image.height(); ++y) {
    const Point at = grid.corner + Point{0.5, y + 0.5} / grid.scale;
    const auto meet = [&](int row) {
      const Point offset = at - hexCentre({range.left(), row});
      return HexRow{colours.row(row - range.top()), static_cast<float>(offset.x),
                    static_cast<float>(offset.y * offset.y)};
    };
    const int above = static_cast<int>(std::floor((at.y - hexCentre({}).y) / kRowSpacing));
    const HexRow upper = meet(above);
    const HexRow lower = meet(above + 1);
    auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(y));
    for (int x = 0; x < grid.size.width(); ++x) {
      // Centres are one unit apart, so the distance to the edge between two is half the difference of the squared
      // distances to them.
      const float along = static_cast<float>(x) * step;
      const auto nearest = [along](const HexRow& row, float& aside) {
        const int column = static_cast<int>(row.start + along + 0.5F);  // NOLINT(bugprone-incorrect-roundings): > 0
        aside = row.start + along - static_cast<float>(column);
        return row.colours + column;
      };
      float aside = 0;
      float otherAside = 0;
      const QRgb* own = nearest(upper, aside);
      const QRgb* other = nearest(lower, otherAside);
      float edge = (otherAside * otherAside + lower.rise - aside * aside - upper.rise) / 2;
      if (edge < 0) {
        std::swap(own, other);
        aside = otherAside;
        edge = -edge;
      }
      if (const float sideEdge = 0.5F - std::abs(aside); sideEdge < edge) {
        edge = sideEdge;
        other = own + (aside > 0 ? 1 : -1);
      }
      edge *= scale;
      QRgb colour = *own;
      if (edge < 1 && (colour | *other) != 0) {
        if (edge < 0.5F) colour = blend(colour, *other, static_cast<unsigned>(128 - 256 * edge));
        colour = blend(colour, qRgb(0, 0, 0), static_cast<unsigned>(ink * (1 - edge)));
      }
      pixels[x] = colour;
    }
  }
  return image;
}

QImage sketchPicture(const Sketch& sketch, QSize size, double pixelRatio) {
  size *= pixelRatio;
  const Point pixels{1.0 * size.width(), 1.0 * size.height()};
  const double scale = std::min(pixels.x / (sketch.extent().x + 1), pixels.y / (sketch.extent().y + 1));
  QImage image = drawHexLayer(
      sketch, {(sketch.extent() - pixels / scale) / 2, scale, size},
      [&](HexIndex hex) { return classColour(sketch[hex].kind).rgb(); }, 0.25);
  image.setDevicePixelRatio(pixelRatio);
  return image;
}

}  // namespace talweg::ui
