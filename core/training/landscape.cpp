#include "core/training/landscape.h"

#include "core/terrain/cover/learn.h"
#include "core/terrain/towns/town_style.h"

namespace talweg {

bool showsLandscape(const Terrain& place) {
  return showsItsGround(place) || !place.features.buildings.empty();
}

std::vector<std::string> learnLandscape(const std::vector<LandscapeSource>& sources, Style& style,
                                        const Progress& progress) {
  if (sources.empty()) return {};
  std::vector<const Terrain*> places;
  places.reserve(sources.size());
  for (const LandscapeSource& source : sources) places.push_back(&source.place);
  Tensors learned = learnGround(places, style.cell, progress);
  const auto fewerBuildings = [](const Terrain* one, const Terrain* other) {
    return one->features.buildings.size() < other->features.buildings.size();
  };
  learned.merge(learnTowns(**std::max_element(places.begin(), places.end(), fewerBuildings)));
  if (learned.empty()) return {};

  for (const auto& entry : learned) style.landscape.insert_or_assign(entry.first, entry.second);
  for (const LandscapeSource& source : sources) {
    if (std::find(style.sources.begin(), style.sources.end(), source.name) == style.sources.end())
      style.sources.push_back(source.name);
    for (const std::string& credit : source.place.credits) addCredit(style, credit);
  }
  std::vector<std::string> parts;
  for (const std::string part : {"cover", "colour", "towns"})
    if (!tensorsStartingWith(learned, part + '.').empty()) parts.push_back(part);
  return parts;
}

void addCredit(Style& style, const std::string& credit) {
  if (style.credit.find(credit) == std::string::npos) style.credit += (style.credit.empty() ? "" : "; ") + credit;
}

}  // namespace talweg
