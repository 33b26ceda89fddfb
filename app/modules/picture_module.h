#pragma once

#include <memory>
#include <optional>

#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"
#include "render/view_options.h"

namespace talweg::app {

/// What is left unset is as the window first shows it.
struct PictureRequest {
  int width = 0;
  int height = 0;
  double exaggeration = render::kDefaultExaggeration;
  render::Overlays overlays;
  std::optional<Point> focus;  ///< shares of the map's width and height
  std::optional<double> heading;
  std::optional<double> pitch;
  std::optional<double> zoom;
};

}  // namespace talweg::app

/// Draws the 3D view into `picture`. Throws Error where OpenGL cannot be used.
extern "C" void talwegRenderPicture(const std::shared_ptr<const talweg::Terrain>& terrain,
                                    const talweg::app::PictureRequest& request, const talweg::Progress& progress,
                                    talweg::Picture& picture);
