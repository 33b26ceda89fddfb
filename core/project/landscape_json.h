#pragma once

#include "core/io/json.h"
#include "core/project/landscape_settings.h"

namespace talweg {

/// The ranges that a project may hold, which the window's panels keep to as well.
inline constexpr double kLeastTalusDegrees = 1;
inline constexpr double kMostTalusDegrees = 89;
inline constexpr int kMostErosionIterations = 1000;
inline constexpr double kMostCoverLine = 100'000;
inline constexpr double kLeastRiverWidth = 0.1;
inline constexpr double kMostLandscapeFactor = 10;
inline constexpr double kLeastRoadGrade = 0.01;

/// Writes each of "erosion", "cover", "rivers" and "roadsAndTowns" that differs from `usual`.
void writeLandscapeMembers(const LandscapeSettings& settings, const LandscapeSettings& usual, JsonWriter& writer);

/// What the document does not give is as in `usual`.
LandscapeSettings readLandscapeMembers(const JsonValue& document, const LandscapeSettings& usual);

}  // namespace talweg
