#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "core/terrain/features.h"

// What OpenStreetMap's tags mean. The features that come back have no geometry yet.
namespace talweg {

/// An object's value for a key, or "".
using Tags = std::function<std::string_view(const char* key)>;

std::optional<Road> roadFrom(const Tags& tags);
std::optional<Waterway> waterwayFrom(const Tags& tags);
std::optional<Lake> lakeFrom(const Tags& tags);
std::optional<Building> buildingFrom(const Tags& tags);
std::optional<LandUse> landUseFrom(const Tags& tags);
bool isCoastline(const Tags& tags);
bool isAreaFeature(const Tags& tags);

/// The metres in "12", "12,5 m", "40 ft" or "7'6\"".
std::optional<float> parseLength(std::string_view text);

}  // namespace talweg
