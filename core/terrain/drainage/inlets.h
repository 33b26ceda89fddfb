#pragma once

#include "core/terrain/layout/layout.h"

namespace talweg {

/// The share of a style's coastal land that narrow arms of the sea take up: 0 for a straight coast or none.
float inletShareOf(const Style& style);

/// Lets the sea into the lower valleys, as far as it reaches in the styles' regions: fjords, rias and estuaries.
void drownValleys(const Layout& layout, const Field& relief, Field& heights);

}  // namespace talweg
