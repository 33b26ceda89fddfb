#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include "ui/viewport/camera_keys.h"
#include "ui/viewport/shown_frame.h"
#include "ui/viewport/viewport.h"

namespace talweg::ui {

/// Private to the viewport's two source files.
struct Viewport::State {
  enum class Drag : std::uint8_t { None, Paint, Turn, Pan };

  explicit State(Viewport& owner);

  /// Asks for a new picture, if anything has changed since the last was asked for.
  void refresh();
  void receive(ShownFrame frame);
  /// Tells what lies under the cursor, if that has changed.
  void hover();
  void endDrag(Qt::KeyboardModifiers modifiers);
  void updateCursor();
  void describe();
  /// The controls in a line.
  QString hint() const;

  Viewport& widget;
  std::shared_ptr<const render::PreparedTerrain> terrain;
  render::Camera camera;
  render::Shot asked;
  ShownFrame shown;
  std::vector<GroundMark> marks;
  bool painting = false;

  Drag drag = Drag::None;
  Qt::MouseButton dragButton = Qt::NoButton;
  std::optional<QPointF> cursor;
  std::optional<std::pair<Point, double>> hovered;
  Point strokeEnd;

  CameraKeys keys;
  QTimer keyTimer;
  QElapsedTimer sinceKeyStep;

  render::LiveView live;  // last, so that its thread ends first
};

}  // namespace talweg::ui
