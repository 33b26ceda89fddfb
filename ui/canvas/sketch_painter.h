#pragma once

#include <QPainter>

#include "core/terrain/features.h"
#include "ui/canvas/hex_layer.h"
#include "ui/canvas/map_view.h"
#include "ui/tools/tool.h"

namespace talweg::ui {

QColor lineColour(LineKind kind);
/// The ring that stands for a town, in sketch units.
Polyline townOutline(const SketchTown& town);

/// Draws the parts of a sketch that fall in one area of a view.
class SketchPainter {
 public:
  SketchPainter(QPainter& painter, const MapView& view, const QRect& area, const Sketch& sketch,
                DefaultRelief defaults);

  /// Hexes that were raised are lighter, and those that were lowered darker. The preview's lie over them.
  void hexes(const ToolPreview& preview, double opacity, bool grid);
  void notes(HexNote note, const ToolPreview& preview);
  /// A border in its cover's colour inside each hex that has one.
  void cover(const ToolPreview& preview);
  void towns(const std::vector<SketchTown>& towns, double opacity);
  void lines(const std::vector<SketchLine>& lines);
  void outline(const std::vector<Polyline>& rings, const QColor& colour, Qt::PenStyle style);

 private:
  QString noteOn(const Hex& hex, HexNote note) const;
  QPolygonF polygonOf(const Polyline& points) const;
  /// Each hex's class in the preview plus one, or else 0, over `inView_`.
  Mask previewed(const ToolPreview& preview) const;

  QPainter& painter_;
  const MapView& view_;
  const Sketch& sketch_;
  DefaultRelief defaults_;
  double pixelRatio_;
  QRect devicePixels_;
  PixelGrid grid_;
  QRect inView_;
};

}  // namespace talweg::ui
