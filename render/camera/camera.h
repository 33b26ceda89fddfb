#pragma once

#include <memory>
#include <vector>

#include "render/camera/view.h"
#include "render/prepare.h"

namespace talweg::render {

inline constexpr double kHomeHeading = -12;
inline constexpr double kHomePitch = 31;

/// Turns a user's moves into a View. The eye never goes under the ground. With no terrain, nothing moves.
class Camera {
 public:
  /// Stays where it is, unless the map has another size than the last.
  void setTerrain(std::shared_ptr<const PreparedTerrain> terrain);
  void setSize(int width, int height);
  void setExaggeration(double factor);
  void setOverlays(Overlays overlays) { lens_.overlays = overlays; }

  CameraMode mode() const { return mode_; }
  /// Flying starts at the present eye, and walking near what was in the middle of the picture.
  void setMode(CameraMode mode);
  void reset();
  /// Orbits `focus`. At a zoom of 1 the whole map would fit.
  void lookAt(Point focus, double heading, double pitch, double zoom);

  /// Degrees to the right and downwards: round the focus in orbit, else round the eye.
  void turn(double right, double down);
  /// Drags the land by so many pixels.
  void pan(Point pixels);
  /// A factor above 1 goes nearer to what shows at the pixel.
  void zoom(double factor, Point pixel);
  /// Each is in seconds of travel at a speed that suits the mode and the height.
  void travel(double forward, double right, double up);
  /// Moves the orbit's focus along the line of sight onto the ground. The picture stays the same.
  void anchor();

  View view() const;

 private:
  double distance() const;
  double eyeHeight() const;
  /// Metres for a second of travel.
  double speed() const;
  void shift(const osg::Vec3d& world);

  std::shared_ptr<const PreparedTerrain> terrain_;
  CameraMode mode_ = CameraMode::Orbit;
  /// All but the eye.
  View lens_;
  /// The focus in orbit and otherwise the eye, in world space without exaggeration.
  osg::Vec3d pivot_;
  double zoom_ = 1;
  /// What a zoom of 1 must show, from the focus of the last reset and without exaggeration.
  std::vector<osg::Vec3d> outline_;
};

}  // namespace talweg::render
