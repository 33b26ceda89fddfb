#pragma once

#include <optional>
#include <string_view>

#include "core/geo/map/box.h"

namespace talweg {

/// A box in one of the usual spellings (docs/import.md lists them), which is not checked. Nothing, if it is in none.
std::optional<GeoBox> parseBox(std::string_view text);

/// The longitude and latitude in "47.14, 9.52" (latitude first), "9.52E 47.14N" or a web map's address.
std::optional<Point> parsePlace(std::string_view text);

}  // namespace talweg
