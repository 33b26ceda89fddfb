#pragma once

#include "render/camera/camera.h"
#include "render/camera/picking.h"
#include "render/prepared_terrain.h"
#include "render/renderer.h"
#include "tests/support/landforms.h"

namespace talweg::test {

/// A terrain with a camera on it.
struct Studio {
  explicit Studio(Terrain terrain) : prepared(render::prepare(std::make_shared<const Terrain>(std::move(terrain)))) {
    camera.setSize(320, 240);
    camera.setTerrain(prepared);
  }

  void lookDown() { camera.lookAt(kLandformMiddle, 0, 90, 0.8); }
  void shoot(render::Renderer& renderer) { picture = renderer.draw(prepared, camera.view(), render::Quality::Fine); }

  /// In the last picture.
  Rgb colourAt(Point place, double metresAbove = 0) const {
    const render::View view = camera.view();
    const Point pixel =
        view.project(view.toWorld(place, prepared->relief.surfaceAt(place)) + osg::Vec3d(0, 0, metresAbove)).value();
    if (!picture.contains(static_cast<int>(pixel.x), static_cast<int>(pixel.y)))
      throw Error("that is not in the picture");
    return picture(static_cast<int>(pixel.x), static_cast<int>(pixel.y));
  }

  std::shared_ptr<const render::PreparedTerrain> prepared;
  render::Camera camera;
  Picture picture;
};

/// Rough in the west and smooth in the east, so that fine tiles meet coarse ones.
inline Terrain roughAndSmooth() {
  return landform([](Point place) {
    const double roughness = place.x < 6000 ? 70 * std::sin(place.x / 70) * std::sin(place.y / 90) : 0;
    return 500 + roughness + 150 * std::sin(place.y / 900) * std::cos(place.x / 1300);
  });
}

}  // namespace talweg::test
