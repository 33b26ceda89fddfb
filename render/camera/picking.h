#pragma once

#include <optional>

#include "render/camera/view.h"
#include "render/prepare.h"

namespace talweg::render {

/// The place on the map, land or water, that shows at a position in the picture.
std::optional<Point> pickGround(const PreparedTerrain& prepared, const View& view, Point pixel);

/// Where a place on the map lies in the picture, hidden or not. Nothing if it is behind the eye.
std::optional<Point> projectGround(const PreparedTerrain& prepared, const View& view, Point ground);

/// Whether other land stands between a place and the eye. It is a quick guess, which may miss a narrow ridge.
bool isGroundHidden(const PreparedTerrain& prepared, const View& view, Point ground);

}  // namespace talweg::render
