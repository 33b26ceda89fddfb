#include "render/camera/camera.h"

#include <algorithm>
#include <cmath>
#include <osg/Math>

#include "render/camera/framing.h"
#include "render/camera/picking.h"
#include "render/prepared_terrain.h"

namespace talweg::render {
namespace {

constexpr double kOrbitFieldOfView = 42;
constexpr double kWalkFieldOfView = 58;
constexpr double kWalkPitch = 6;
constexpr double kMinZoom = 0.3;
constexpr double kMinOrbitPitch = 2;

Point onMap(const osg::Vec3d& world) {
  return {world.x(), -world.y()};
}

}  // namespace

void Camera::setTerrain(std::shared_ptr<const PreparedTerrain> terrain) {
  // A coarse preview may round the map's size by a cell.
  const bool sameMap = terrain && terrain_ &&
                       (terrain->relief.extent - terrain_->relief.extent).length() <=
                           1.5 * std::max(terrain->relief.cell, terrain_->relief.cell);
  terrain_ = std::move(terrain);
  if (!sameMap) reset();
}

void Camera::setSize(int width, int height) {
  lens_.width = std::max(width, 1);
  lens_.height = std::max(height, 1);
}

void Camera::setExaggeration(double factor) {
  if (std::isfinite(factor)) lens_.exaggeration = std::clamp(factor, kMinExaggeration, kMaxExaggeration);
}

void Camera::setMode(CameraMode mode) {
  if (mode == mode_) return;
  if (terrain_) {
    const Relief& relief = terrain_->relief;
    const View old = view();
    const Point seen = mode_ == CameraMode::Walk
                           ? onMap(pivot_)
                           : pickGround(*terrain_, old, {old.width / 2.0, old.height / 2.0}).value_or(onMap(pivot_));
    if (mode == CameraMode::Fly) {
      pivot_ = {old.eye.x(), old.eye.y(), old.eye.z() / old.exaggeration};
    } else if (mode == CameraMode::Walk) {
      const Point start = vantagePoint(relief, seen);
      pivot_ = {start.x, -start.y, 0};
      lens_.pitch = kWalkPitch;
    } else {
      const double away = std::max((old.toWorld(seen, relief.surfaceAt(seen)) - old.eye).length(), 60 * relief.cell);
      lookAt(seen, old.heading, std::max(old.pitch, 15.0), zoom_ * distance() / away);
    }
  }
  mode_ = mode;
  lens_.fieldOfView = mode == CameraMode::Walk ? kWalkFieldOfView : kOrbitFieldOfView;
}

void Camera::reset() {
  if (!terrain_) return;
  const Point half = terrain_->relief.extent / 2;
  const double level = terrain_->openSea ? 0 : terrain_->tiles.lowest();
  // Perspective enlarges the near half, so the focus lies a little on this side of the middle.
  const osg::Vec3d focus(half.x, -half.y - 0.16 * half.y, level);
  outline_ = outlineOf(*terrain_);
  for (osg::Vec3d& point : outline_) point -= focus;

  const CameraMode mode = mode_;
  lookAt(half, kHomeHeading, kHomePitch, 1);
  pivot_ = focus;
  setMode(mode);
}

void Camera::lookAt(Point focus, double heading, double pitch, double zoom) {
  if (!terrain_) return;
  mode_ = CameraMode::Orbit;
  lens_.fieldOfView = kOrbitFieldOfView;
  lens_.heading = heading;
  lens_.pitch = std::clamp(pitch, kMinOrbitPitch, 90.0);
  zoom_ = std::max(zoom, kMinZoom);
  pivot_ = {focus.x, -focus.y, terrain_->relief.surfaceAt(focus)};
}

void Camera::turn(double right, double down) {
  lens_.heading = std::remainder(lens_.heading + right, 360);
  lens_.pitch = std::clamp(lens_.pitch + down, mode_ == CameraMode::Orbit ? kMinOrbitPitch : -85, 90.0);
}

void Camera::pan(Point pixels) {
  if (!terrain_) return;
  const double metresPerPixel = (mode_ == CameraMode::Orbit ? distance() : speed()) / lens_.focalLength();
  const double foreshortening = std::max(std::sin(osg::DegreesToRadians(lens_.pitch)), 0.3);
  shift((lens_.ahead() * (pixels.y / foreshortening) - lens_.right() * pixels.x) * metresPerPixel);
}

void Camera::zoom(double factor, Point pixel) {
  if (!terrain_) return;
  if (mode_ != CameraMode::Orbit) {
    shift((mode_ == CameraMode::Fly ? lens_.rayThrough(pixel) : lens_.ahead()) * (speed() * std::log(factor)));
    return;
  }
  const Relief& relief = terrain_->relief;
  const double nearest = std::min(2 * relief.cell, distance());
  factor = std::clamp(factor, std::min(kMinZoom / zoom_, 1.0), distance() / nearest);
  // Scaling the whole rig about the point under the cursor keeps that point where it is in the picture.
  if (const std::optional<Point> target = pickGround(*terrain_, view(), pixel)) {
    const osg::Vec3d fixed(target->x, -target->y, relief.surfaceAt(*target));
    pivot_ = fixed + (pivot_ - fixed) / factor;
  }
  zoom_ *= factor;
  shift({});
}

void Camera::travel(double forward, double right, double up) {
  if (!terrain_) return;
  const osg::Vec3d onward = mode_ == CameraMode::Fly ? lens_.forward() : lens_.ahead();
  shift((onward * forward + lens_.right() * right + osg::Vec3d(0, 0, mode_ == CameraMode::Fly ? up : 0)) * speed());
}

void Camera::anchor() {
  if (!terrain_ || mode_ != CameraMode::Orbit) return;
  const View now = view();
  const std::optional<Point> seen = pickGround(*terrain_, now, {now.width / 2.0, now.height / 2.0});
  if (!seen) return;
  const double away = (now.toWorld(*seen, terrain_->relief.surfaceAt(*seen)) - now.eye).length();
  lookAt(*seen, now.heading, now.pitch, zoom_ * distance() / away);
}

View Camera::view() const {
  View view = lens_;
  if (!terrain_) return view;
  view.eye = {pivot_.x(), pivot_.y(), pivot_.z() * view.exaggeration};
  if (mode_ == CameraMode::Orbit) view.eye -= view.forward() * distance();
  const Relief& relief = terrain_->relief;
  const Point below = onMap(view.eye);
  const double ground = relief.contains(below) ? relief.surfaceAt(below) : terrain_->base;
  const double lowest = ground * view.exaggeration + eyeHeight();
  view.eye.z() = mode_ == CameraMode::Walk ? lowest : std::max(view.eye.z(), lowest);
  return view;
}

/// Follows the picture's shape, so that a map that fits still fits after the window is resized.
double Camera::distance() const {
  const View home{.width = lens_.width,
                  .height = lens_.height,
                  .heading = kHomeHeading,
                  .pitch = kHomePitch,
                  .fieldOfView = kOrbitFieldOfView};
  const double halfWidth = 0.48 * home.width / home.focalLength();
  const double halfHeight = 0.47 * home.height / home.focalLength();
  double fit = 0;
  for (osg::Vec3d point : outline_) {
    point.z() *= kDefaultExaggeration;
    const double depth = std::max(std::abs(point * home.right()) / halfWidth, std::abs(point * home.up()) / halfHeight);
    fit = std::max(fit, depth - point * home.forward());
  }
  return fit / zoom_;
}

/// A person's, or more where the mesh is too coarse to be trusted that close.
double Camera::eyeHeight() const {
  return std::max(1.7, 0.02 * terrain_->relief.cell * lens_.exaggeration);
}

double Camera::speed() const {
  const Relief& relief = terrain_->relief;
  if (mode_ == CameraMode::Orbit) return 0.6 * distance();
  const double walking = std::max(3.0, relief.extent.length() / 1500);
  if (mode_ == CameraMode::Walk) return walking;
  return 3 * walking + std::max(0.0, pivot_.z() - relief.surfaceAt(onMap(pivot_))) * lens_.exaggeration;
}

void Camera::shift(const osg::Vec3d& world) {
  const Relief& relief = terrain_->relief;
  const double room = mode_ == CameraMode::Fly ? 4 * relief.extent.length() : 0;
  pivot_.x() = std::clamp(pivot_.x() + world.x(), -room, relief.extent.x + room);
  pivot_.y() = std::clamp(pivot_.y() + world.y(), -relief.extent.y - room, room);
  if (mode_ != CameraMode::Fly) return;
  pivot_.z() = std::min(pivot_.z() + world.z() / lens_.exaggeration, terrain_->tiles.highest() + room);
  pivot_.z() = view().eye.z() / lens_.exaggeration;
}

}  // namespace talweg::render
