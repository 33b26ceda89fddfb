#pragma once

#include <string>
#include <vector>

#include "tests/support/folders.h"

namespace talweg::test {

/// A box of the real data, on which import is compared with gdalwarp and osmium.
struct RealPlace {
  std::string name;
  std::string box;
  std::vector<std::filesystem::path> elevation;
  std::filesystem::path osm;

  /// The arguments of `talweg` that import it.
  std::vector<std::string> importInto(const std::filesystem::path& region) const {
    std::vector<std::string> words{"import", "-o", region, "--bbox", box, "--osm", osm, "--dem"};
    words.insert(words.end(), elevation.begin(), elevation.end());
    return words;
  }
};

inline std::vector<RealPlace> realPlaces() {
  return {{"Liechtenstein",
           "9.46,47.04,9.64,47.28",
           {realData("dem/N47E009.SRTMGL3.hgt.zip")},
           realData("osm/liechtenstein.osm.pbf")},
          {"Andorra", "1.40,42.42,1.79,42.66", {realData("dem/N42E001.hgt.zip")}, realData("osm/andorra.osm.pbf")},
          {"Bayreuth",
           "11.45,49.95,11.65,50.07",
           {realData("dem/N49E011.hgt.zip"), realData("dem/N50E011.hgt.zip")},
           realData("osm/north-bayreuth.osm.gz")}};
}

}  // namespace talweg::test
