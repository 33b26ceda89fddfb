#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "core/terrain/features.h"

namespace talweg {

/// What a land-cover raster's codes stand for.
struct Legend {
  std::string name;
  std::map<int, CoverClass> classes;
};

/// worldcover, nlcd, corine and fbfm40.
const std::vector<Legend>& standardLegends();

/// A standard legend, or a CSV file whose rows start with a code and describe it in English words.
Legend findLegend(const std::string& nameOrFile);

}  // namespace talweg
