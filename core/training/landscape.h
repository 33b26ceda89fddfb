#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/jobs/progress.h"
#include "core/style/style.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// A real place that shows more than its heights.
struct LandscapeSource {
  std::string name;
  Terrain place;
};

/// Whether a place has anything for learnLandscape().
bool showsLandscape(const Terrain& place);

/// Learns cover, colour and towns into a style, and leaves its relief alone. What the sources do not show stays as it
/// was. Returns those of "cover", "colour" and "towns" that it learned.
std::vector<std::string> learnLandscape(const std::vector<LandscapeSource>& sources, Style& style,
                                        const Progress& progress = {});

/// Adds a credit to a style's, unless it is there.
void addCredit(Style& style, const std::string& credit);

}  // namespace talweg
