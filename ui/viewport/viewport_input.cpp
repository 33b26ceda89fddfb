#include <QMouseEvent>
#include <QWheelEvent>
#include <cmath>

#include "ui/viewport/viewport_state.h"

namespace talweg::ui {
namespace {

constexpr double kOrbitDegreesPerPixel = 0.3;
constexpr double kLookDegreesPerPixel = 0.15;
constexpr double kZoomPerNotch = 1.2;
constexpr double kWheelUnitsPerNotch = 120;
/// A tap on a key moves the camera as far as holding it for this long.
constexpr double kTapSeconds = 0.04;

}  // namespace

void Viewport::State::hover() {
  std::optional<std::pair<Point, double>> now;
  if (cursor && drag != Drag::Turn && drag != Drag::Pan) {
    if (const std::optional<Point> ground = widget.groundAt(*cursor)) now.emplace(*ground, shown.heightAt(*ground));
  }
  if (now == hovered) return;
  hovered = now;
  if (now) {
    Q_EMIT widget.groundHovered(now->first, now->second);
  } else {
    Q_EMIT widget.groundLeft();
  }
}

void Viewport::State::endDrag(Qt::KeyboardModifiers modifiers) {
  const bool painted = drag == Drag::Paint;
  drag = Drag::None;
  updateCursor();
  widget.update();
  if (painted) Q_EMIT widget.groundReleased(strokeEnd, modifiers);
}

void Viewport::State::updateCursor() {
  const bool moving = drag == Drag::Turn || drag == Drag::Pan;
  widget.setCursor(moving ? Qt::ClosedHandCursor : painting ? Qt::CrossCursor : Qt::ArrowCursor);
}

bool Viewport::event(QEvent* event) {
  switch (event->type()) {
    case QEvent::ShortcutOverride:
      if (!is3d() || !CameraKeys::takes(*static_cast<QKeyEvent*>(event), cameraMode())) break;
      event->accept();
      return true;
    case QEvent::Show:
    case QEvent::Resize:
      state_->refresh();
      break;
    case QEvent::Leave:
      state_->cursor.reset();
      state_->hover();
      update();
      break;
    case QEvent::Hide:
    case QEvent::WindowDeactivate:  // the release may go elsewhere
      state_->endDrag(Qt::NoModifier);
      [[fallthrough]];
    case QEvent::FocusOut:
      state_->keys.releaseAll();
      state_->keyTimer.stop();
      break;
    case QEvent::LanguageChange:
      state_->describe();
      break;
    default:
      break;
  }
  return QWidget::event(event);
}

void Viewport::mousePressEvent(QMouseEvent* event) {
  State& state = *state_;
  if (state.drag != State::Drag::None) return;
  state.cursor = event->position();
  state.dragButton = event->button();
  const Qt::KeyboardModifiers modifiers = event->modifiers();
  const std::optional<Point> ground = groundAt(event->position());
  // A drag that starts beside the map turns the camera, which is what a newcomer tries first.
  if (event->button() == Qt::LeftButton && state.painting && ground && !modifiers.testFlag(Qt::AltModifier)) {
    state.drag = State::Drag::Paint;
    state.strokeEnd = *ground;
    Q_EMIT groundPressed(*ground, modifiers);
  } else if (is3d()) {
    const bool pans = event->button() == Qt::MiddleButton || modifiers.testFlag(Qt::ShiftModifier);
    state.drag = pans ? State::Drag::Pan : State::Drag::Turn;
    state.camera.anchor();
  }
  state.updateCursor();
  update();
}

void Viewport::mouseMoveEvent(QMouseEvent* event) {
  State& state = *state_;
  if (!state.cursor) update();  // for the hint
  const QPointF step = event->position() - state.cursor.value_or(event->position());
  state.cursor = event->position();
  state.hover();
  if (state.drag == State::Drag::Turn) {
    const double rate = cameraMode() == render::CameraMode::Orbit ? kOrbitDegreesPerPixel : kLookDegreesPerPixel;
    state.camera.turn(step.x() * rate, step.y() * rate);
  } else if (state.drag == State::Drag::Pan) {
    state.camera.pan(Point{step.x(), step.y()} * devicePixelRatioF());
  } else if (state.drag == State::Drag::Paint && state.hovered) {
    state.strokeEnd = state.hovered->first;
    Q_EMIT groundDragged(state.strokeEnd, event->modifiers());
  }
  state.refresh();
}

void Viewport::mouseReleaseEvent(QMouseEvent* event) {
  if (event->button() != state_->dragButton) return;
  state_->endDrag(event->modifiers());
  state_->hover();
}

void Viewport::wheelEvent(QWheelEvent* event) {
  if (!is3d()) return;
  const QPointF pixel = event->position() * devicePixelRatioF();
  state_->camera.zoom(std::pow(kZoomPerNotch, event->angleDelta().y() / kWheelUnitsPerNotch), {pixel.x(), pixel.y()});
  state_->refresh();
}

void Viewport::keyPressEvent(QKeyEvent* event) {
  State& state = *state_;
  state.keys.setShifted(event->key() == Qt::Key_Shift || event->modifiers().testFlag(Qt::ShiftModifier));
  if (!is3d() || !CameraKeys::takes(*event, cameraMode())) return QWidget::keyPressEvent(event);
  if (event->key() == Qt::Key_Home) return resetView();
  if (event->isAutoRepeat()) return;
  state.keys.press(event->key());
  if (state.keyTimer.isActive()) return;
  state.camera.anchor();
  state.keys.move(state.camera, kTapSeconds);
  state.refresh();
  state.sinceKeyStep.start();
  state.keyTimer.start();
}

void Viewport::keyReleaseEvent(QKeyEvent* event) {
  State& state = *state_;
  if (event->key() == Qt::Key_Shift) {
    state.keys.setShifted(false);
    // Without Shift the key that gave '+' has another name, under which its release would arrive.
    for (const int key : {Qt::Key_Plus, Qt::Key_Equal}) state.keys.release(key);
  }
  if (!event->isAutoRepeat()) state.keys.release(event->key());
  if (!state.keys.anyHeld()) state.keyTimer.stop();
  QWidget::keyReleaseEvent(event);
}

}  // namespace talweg::ui
