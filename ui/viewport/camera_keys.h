#pragma once

#include <QKeyEvent>
#include <set>

#include "render/camera/camera.h"

namespace talweg::ui {

/// The keys that move the camera for as long as they are held.
class CameraKeys {
 public:
  /// Letters belong to the window's tools unless the camera flies or walks.
  static bool takes(const QKeyEvent& event, render::CameraMode mode);

  void press(int key) { held_.insert(key); }
  void release(int key) { held_.erase(key); }
  void releaseAll() { held_.clear(); }
  void setShifted(bool shifted) { shifted_ = shifted; }
  bool anyHeld() const { return !held_.empty(); }

  void move(render::Camera& camera, double seconds) const;

 private:
  /// 1, -1, or 0 if both or neither are held.
  double axis(int positive, int negative) const;

  std::set<int> held_;
  bool shifted_ = false;
};

}  // namespace talweg::ui
