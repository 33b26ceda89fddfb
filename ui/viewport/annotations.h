#pragma once

#include <QCoreApplication>
#include <QPainter>

#include "ui/viewport/shown_frame.h"
#include "ui/viewport/viewport.h"

namespace talweg::ui {

/// Paints what lies over the picture. None of it is in a screenshot.
class Annotations {
  Q_DECLARE_TR_FUNCTIONS(talweg::ui::Annotations)

 public:
  Annotations(QPainter& painter, const ShownFrame& frame, QSizeF widget)
      : painter_(painter), frame_(frame), widget_(widget) {}

  void drawMark(const GroundMark& mark);
  void drawCompass();
  /// What the overlays that are on mean.
  void drawLegend();
  /// Plain text along the bottom edge.
  void drawNote(const QString& text);

 private:
  void drawPlate(const QRectF& area);

  QPainter& painter_;
  const ShownFrame& frame_;
  QSizeF widget_;
};

}  // namespace talweg::ui
