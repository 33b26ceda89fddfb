#include "ui/viewport/camera_keys.h"

#include <cmath>

namespace talweg::ui {
namespace {

constexpr double kDegreesPerSecond = 70;
constexpr double kDoublingsPerSecond = 2;
constexpr double kHurry = 5;

}  // namespace

bool CameraKeys::takes(const QKeyEvent& event, render::CameraMode mode) {
  if (event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) return false;
  switch (event.key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
    case Qt::Key_Up:
    case Qt::Key_Down:
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Minus:
    case Qt::Key_Home:
      return true;
    case Qt::Key_W:
    case Qt::Key_A:
    case Qt::Key_S:
    case Qt::Key_D:
    case Qt::Key_Q:
    case Qt::Key_E:
      return mode != render::CameraMode::Orbit;
    default:
      return false;
  }
}

double CameraKeys::axis(int positive, int negative) const {
  return static_cast<double>(held_.count(positive)) - static_cast<double>(held_.count(negative));
}

void CameraKeys::move(render::Camera& camera, double seconds) const {
  const double right = axis(Qt::Key_Right, Qt::Key_Left);
  const double up = axis(Qt::Key_Up, Qt::Key_Down);
  const double page = axis(Qt::Key_PageUp, Qt::Key_PageDown);
  const double nearer = axis(held_.contains(Qt::Key_Equal) ? Qt::Key_Equal : Qt::Key_Plus, Qt::Key_Minus);
  const double degrees = kDegreesPerSecond * seconds;
  if (camera.mode() != render::CameraMode::Orbit) {
    const double time = seconds * (shifted_ ? kHurry : 1);
    camera.turn(right * degrees, -page * degrees);
    camera.travel(std::clamp(up + nearer + axis(Qt::Key_W, Qt::Key_S), -1.0, 1.0) * time,
                  axis(Qt::Key_D, Qt::Key_A) * time, axis(Qt::Key_E, Qt::Key_Q) * time);
    return;
  }
  if (shifted_) {
    camera.travel(up * seconds, right * seconds, 0);
  } else {
    camera.turn(-right * degrees, up * degrees);
  }
  const render::View view = camera.view();
  if (nearer + page != 0)
    camera.zoom(std::exp2((nearer + page) * kDoublingsPerSecond * seconds), {view.width / 2.0, view.height / 2.0});
}

}  // namespace talweg::ui
