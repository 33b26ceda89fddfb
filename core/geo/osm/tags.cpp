#include "core/geo/osm/tags.h"

#include <algorithm>
#include <charconv>
#include <map>

namespace talweg {
namespace {

constexpr float kStorey = 3;
constexpr float kLane = 3.25F;

bool isSet(std::string_view value) {
  return !value.empty() && value != "no";
}

/// A tagged length, if it is believable.
std::optional<float> lengthUpTo(std::string_view text, float most) {
  const std::optional<float> length = parseLength(text);
  return length && *length > 0 && *length <= most ? length : std::nullopt;
}

}  // namespace

std::optional<float> parseLength(std::string_view text) {
  if (text.empty()) return std::nullopt;
  std::string plain(text.substr(0, text.find(';')));
  std::erase(plain, ' ');
  std::replace(plain.begin(), plain.end(), ',', '.');
  float value = 0;
  const auto [end, failure] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
  if (failure != std::errc{} || !std::isfinite(value)) return std::nullopt;
  const std::string_view unit = end;
  if (unit.empty() || unit == "m" || unit.starts_with("met")) return value;
  if (unit == "ft" || unit == "feet") return value * 0.3048F;
  if (unit[0] != '\'') return std::nullopt;
  float inches = 0;
  std::from_chars(unit.data() + 1, unit.data() + unit.size(), inches);
  return (value + inches / 12) * 0.3048F;
}

std::optional<Road> roadFrom(const Tags& tags) {
  using enum RoadClass;
  static const std::map<std::string_view, std::pair<RoadClass, float>> kKinds{{"motorway", {Motorway, 11}},
                                                                              {"trunk", {Trunk, 9}},
                                                                              {"primary", {Primary, 8}},
                                                                              {"secondary", {Secondary, 7}},
                                                                              {"tertiary", {Tertiary, 6}},
                                                                              {"unclassified", {Minor, 5}},
                                                                              {"road", {Minor, 5}},
                                                                              {"busway", {Minor, 5}},
                                                                              {"raceway", {Minor, 8}},
                                                                              {"residential", {Residential, 5}},
                                                                              {"living_street", {Residential, 4}},
                                                                              {"pedestrian", {Residential, 4}},
                                                                              {"service", {Service, 3.5F}},
                                                                              {"track", {Track, 3}},
                                                                              {"path", {Path, 1.5F}},
                                                                              {"footway", {Path, 1.5F}},
                                                                              {"cycleway", {Path, 2}},
                                                                              {"bridleway", {Path, 1.5F}},
                                                                              {"steps", {Path, 1.5F}}};
  std::string_view highway = tags("highway");
  const bool link = highway.ends_with("_link");
  if (link) highway.remove_suffix(5);
  const auto kind = kKinds.find(highway);
  if (kind == kKinds.end()) return std::nullopt;
  const std::optional<float> lanes = lengthUpTo(tags("lanes"), 20);
  const float usual = lanes ? *lanes * kLane : (link ? 5 : kind->second.second);
  return Road{{},
              kind->second.first,
              lengthUpTo(tags("width"), 80).value_or(usual),
              isSet(tags("bridge")),
              isSet(tags("tunnel")),
              std::string(tags("name"))};
}

std::optional<Waterway> waterwayFrom(const Tags& tags) {
  using enum WaterwayKind;
  static const std::map<std::string_view, std::pair<WaterwayKind, float>> kKinds{{"river", {River, 12}},
                                                                                 {"stream", {Stream, 2.5F}},
                                                                                 {"canal", {Canal, 8}},
                                                                                 {"ditch", {Ditch, 1}},
                                                                                 {"drain", {Ditch, 1}}};
  const auto kind = kKinds.find(tags("waterway"));
  if (kind == kKinds.end()) return std::nullopt;
  return Waterway{{},
                  kind->second.first,
                  lengthUpTo(tags("width"), 5000).value_or(kind->second.second),
                  isSet(tags("tunnel")),
                  std::string(tags("name"))};
}

std::optional<Lake> lakeFrom(const Tags& tags) {
  if (tags("natural") != "water" && tags("waterway") != "riverbank" && tags("landuse") != "reservoir")
    return std::nullopt;
  return Lake{{}, std::string(tags("name"))};
}

std::optional<Building> buildingFrom(const Tags& tags) {
  const std::string_view kind = tags("building");
  if (!isSet(kind)) return std::nullopt;
  if (const auto height = lengthUpTo(tags("height"), 1000)) return Building{{}, *height};
  if (const auto levels = lengthUpTo(tags("building:levels"), 250))
    return Building{{}, (*levels + lengthUpTo(tags("roof:levels"), 10).value_or(0)) * kStorey};
  static const std::map<std::string_view, float> kStoreys{
      {"garage", 1},     {"garages", 1},    {"carport", 1}, {"shed", 1},  {"hut", 1},    {"roof", 1},
      {"greenhouse", 1}, {"apartments", 4}, {"office", 4},  {"hotel", 4}, {"church", 5}, {"cathedral", 10}};
  const auto usual = kStoreys.find(kind);
  return Building{{}, (usual != kStoreys.end() ? usual->second : 2) * kStorey};
}

std::optional<LandUse> landUseFrom(const Tags& tags) {
  using enum CoverClass;
  static const std::map<std::string_view, CoverClass> kNatural{
      {"wood", Forest},     {"scrub", Scrub},   {"heath", Scrub}, {"grassland", Grass}, {"fell", Grass},
      {"wetland", Wetland}, {"mud", Wetland},   {"sand", Sand},   {"beach", Sand},      {"bare_rock", Rock},
      {"scree", Scree},     {"shingle", Scree}, {"glacier", Snow}};
  static const std::map<std::string_view, CoverClass> kUses{
      {"forest", Forest},          {"farmland", Farmland},
      {"farm", Farmland},          {"orchard", Farmland},
      {"vineyard", Farmland},      {"allotments", Farmland},
      {"plant_nursery", Farmland}, {"greenhouse_horticulture", Farmland},
      {"meadow", Grass},           {"grass", Grass},
      {"village_green", Grass},    {"recreation_ground", Grass},
      {"cemetery", Grass},         {"greenfield", Grass},
      {"residential", BuiltUp},    {"industrial", BuiltUp},
      {"commercial", BuiltUp},     {"retail", BuiltUp},
      {"farmyard", BuiltUp},       {"railway", BuiltUp},
      {"garages", BuiltUp},        {"construction", BuiltUp},
      {"brownfield", BuiltUp},     {"quarry", Rock},
      {"landfill", Scree}};
  if (const auto natural = kNatural.find(tags("natural")); natural != kNatural.end())
    return LandUse{{}, natural->second};
  if (const auto use = kUses.find(tags("landuse")); use != kUses.end()) return LandUse{{}, use->second};
  return std::nullopt;
}

bool isCoastline(const Tags& tags) {
  return tags("natural") == "coastline";
}

bool isAreaFeature(const Tags& tags) {
  return tags("area") != "no" && (buildingFrom(tags) || lakeFrom(tags) || landUseFrom(tags));
}

}  // namespace talweg
