#include "core/terrain/cover/climate.h"

#include <fmt/format.h>

#include <cctype>

#include "core/geo/map/crs.h"
#include "core/terrain/cover/stored_values.h"

namespace talweg {
namespace {

constexpr const char* kClimateTensor = "cover.climate";
constexpr const char* kMaterialsTensor = "colour.materials";
/// Rivers and towns are fewer in a dry land.
constexpr const char* kTownsMoistureTensor = "towns.moisture";

struct ClimateValue {
  float Climate::*member;
  float least;
  float most;
};

constexpr std::array<ClimateValue, 8> kClimateValues{{{&Climate::treeLine, -1e5F, 1e5F},
                                                      {&Climate::snowLine, -1e5F, 1e5F},
                                                      {&Climate::moisture, 0, 1},
                                                      {&Climate::moistening, -10, 10},
                                                      {&Climate::farming, 0, 1},
                                                      {&Climate::scrubbiness, 0, 1},
                                                      {&Climate::stoniness, 0, 1},
                                                      {&Climate::sandiness, 0, 1}}};

Climate tinted(Climate climate, std::initializer_list<std::pair<CoverClass, MaterialColours>> materials) {
  for (const auto& [cover, colours] : materials) climate.materials[layerOf(cover)] = colours;
  return climate;
}

/// Each starts with: tree line, snow line, moisture, moistening, farming, scrubbiness, stoniness, sandiness.
std::vector<std::pair<std::string, Climate>> namedClimates() {
  using enum CoverClass;
  return {{"temperate", {}},
          {"alpine", {1450, 1950, 0.72F, 0.02F, 0.5F, 0.15F, 0.45F, 0.2F}},
          {"oceanic", tinted({700, 1500, 0.64F, 0.5F, 0.66F, 0.15F, 0.2F, 0.5F},
                             {{Grass, {{84, 124, 66}, {132, 146, 92}}}, {Forest, {{44, 74, 44}, {68, 100, 52}}}})},
          {"boreal",
           tinted({1150, 1650, 0.9F, 0, 0.12F, 0.25F, 0.7F, 0.05F}, {{Grass, {{88, 116, 68}, {136, 134, 96}}},
                                                                     {Scrub, {{70, 94, 62}, {116, 114, 82}}},
                                                                     {Forest, {{28, 54, 44}, {48, 82, 54}}},
                                                                     {Rock, {{98, 100, 102}, {160, 160, 158}}},
                                                                     {Sand, {{150, 146, 134}, {186, 180, 164}}}})},
          {"mediterranean",
           tinted({1900, 2900, 0.47F, 0.13F, 0.6F, 0.65F, 1, 0.5F}, {{Grass, {{124, 132, 76}, {184, 168, 112}}},
                                                                     {Farmland, {{118, 130, 76}, {202, 174, 122}}},
                                                                     {Scrub, {{84, 100, 62}, {144, 138, 96}}},
                                                                     {Forest, {{46, 68, 44}, {80, 98, 58}}},
                                                                     {Rock, {{150, 142, 128}, {200, 192, 174}}},
                                                                     {Scree, {{166, 154, 132}, {200, 188, 164}}},
                                                                     {BuiltUp, {{150, 140, 116}, {196, 168, 144}}}})},
          {"chaparral",
           tinted({2700, 3400, 0.29F, 0.3F, 0.15F, 0.7F, 1, 0.6F}, {{Grass, {{146, 140, 86}, {196, 172, 118}}},
                                                                    {Farmland, {{106, 128, 70}, {194, 168, 118}}},
                                                                    {Scrub, {{82, 92, 60}, {150, 134, 96}}},
                                                                    {Forest, {{46, 64, 44}, {76, 90, 56}}},
                                                                    {Rock, {{146, 120, 98}, {200, 178, 150}}},
                                                                    {Scree, {{170, 146, 116}, {204, 184, 154}}}})},
          {"desert", tinted({2900, 4200, 0.05F, 0.06F, 0.1F, 0.8F, 0.85F, 0.7F},
                            {{Grass, {{150, 144, 96}, {192, 174, 128}}},
                             {Scrub, {{128, 124, 88}, {176, 158, 120}}},
                             {Forest, {{70, 86, 56}, {104, 112, 72}}},
                             {Rock, {{108, 86, 74}, {162, 130, 104}}},
                             {Scree, {{158, 132, 108}, {196, 170, 136}}},
                             {Sand, {{204, 180, 142}, {230, 210, 172}}},
                             {BuiltUp, {{168, 152, 128}, {204, 192, 174}}}})},
          {"arid", tinted({2600, 3800, 0.06F, 0.09F, 0.3F, 0.7F, 0.6F, 0.45F},
                          {{Grass, {{150, 146, 92}, {198, 176, 124}}},
                           {Farmland, {{104, 126, 72}, {196, 164, 116}}},
                           {Scrub, {{126, 124, 82}, {184, 162, 118}}},
                           {Forest, {{66, 86, 54}, {102, 112, 70}}},
                           {Rock, {{154, 114, 82}, {204, 168, 122}}},
                           {Scree, {{190, 156, 112}, {220, 192, 146}}},
                           {Sand, {{216, 190, 144}, {236, 218, 180}}},
                           {BuiltUp, {{180, 164, 136}, {214, 202, 182}}}})},
          {"dry-highland",
           tinted({900, 2000, 0.23F, -0.11F, 0.4F, 0.7F, 0.4F, 0.2F}, {{Grass, {{134, 134, 82}, {180, 158, 108}}},
                                                                       {Farmland, {{106, 126, 74}, {184, 162, 116}}},
                                                                       {Scrub, {{108, 110, 72}, {160, 140, 100}}},
                                                                       {Rock, {{100, 84, 76}, {156, 122, 94}}},
                                                                       {Scree, {{142, 120, 102}, {192, 166, 128}}},
                                                                       {Sand, {{182, 162, 130}, {210, 192, 160}}}})},
          {"volcanic",
           tinted({1400, 3600, 0.8F, -0.35F, 0.3F, 0.45F, 1, 0.1F}, {{Grass, {{80, 122, 60}, {152, 142, 92}}},
                                                                     {Farmland, {{88, 130, 66}, {160, 130, 88}}},
                                                                     {Scrub, {{72, 100, 54}, {116, 106, 70}}},
                                                                     {Forest, {{30, 70, 38}, {58, 106, 46}}},
                                                                     {Rock, {{46, 44, 46}, {84, 74, 70}}},
                                                                     {Scree, {{62, 56, 54}, {118, 90, 72}}},
                                                                     {Sand, {{70, 66, 64}, {132, 118, 100}}}})}};
}

/// Round figures for mountains that are neither very wet nor very dry.
double usualTreeLine(double latitude) {
  constexpr std::array kEveryTenDegrees{3700.0, 3800.0, 3900.0, 3900.0, 3000.0, 1600.0, 950.0, 250.0, -400.0, -900.0};
  // The southern summers are cooler.
  const double step = std::min(latitude < 0 ? 5 - latitude : latitude, 89.9) / 10;
  const auto below = static_cast<std::size_t>(step);
  return std::lerp(kEveryTenDegrees[below], kEveryTenDegrees[below + 1], step - static_cast<double>(below));
}

}  // namespace

std::vector<std::string> climateNames() {
  std::vector<std::string> names;
  for (const auto& entry : namedClimates()) names.push_back(entry.first);
  return names;
}

Climate namedClimate(std::string_view name) {
  const auto same = [](unsigned char given, char known) { return std::tolower(given) == known; };
  for (const auto& entry : namedClimates())
    if (std::equal(name.begin(), name.end(), entry.first.begin(), entry.first.end(), same)) return entry.second;
  throw UsageError(fmt::format("there is no climate called {}; there are {}", name, fmt::join(climateNames(), ", ")));
}

void setClimate(Tensors& landscape, const Climate& climate) {
  Tensor& values = landscape[kClimateTensor] = {{kClimateValues.size()}, {}};
  for (const ClimateValue& value : kClimateValues) values.values.push_back(climate.*value.member);
  Tensor& materials = landscape[kMaterialsTensor] = {{kCoverLayers, 2, 3}, {}, true};
  for (const MaterialColours& colours : climate.materials)
    for (const Rgb colour : {colours.deep, colours.pale})
      for (const std::uint8_t channel : {colour.red, colour.green, colour.blue}) materials.values.push_back(channel);
  landscape[kTownsMoistureTensor] = {{1}, {std::clamp(1.4F * climate.moisture + 0.03F, 0.0F, 1.0F)}};
}

std::optional<Climate> climateIn(const Tensors& landscape) {
  if (!landscape.contains(kClimateTensor)) return std::nullopt;
  Climate climate;
  const float* number = storedValues(landscape, kClimateTensor, {kClimateValues.size()}, -1e5F, 1e5F).data();
  for (const ClimateValue& value : kClimateValues) {
    requireInRange(kClimateTensor, *number, value.least, value.most);
    climate.*value.member = *number++;
  }
  number = storedValues(landscape, kMaterialsTensor, {kCoverLayers, 2, 3}, 0, 255).data();
  const auto next = [&number] { return static_cast<std::uint8_t>(*number++); };
  for (MaterialColours& colours : climate.materials) colours = {{next(), next(), next()}, {next(), next(), next()}};
  return climate;
}

CoverSettings withLinesOf(const Terrain& place, CoverSettings settings) {
  constexpr double kSnowAboveTrees = 950;
  if (!place.georeference || (settings.treeLine && settings.snowLine)) return settings;
  const Crs crs = Crs::fromWkt(place.georeference->crs);
  if (crs.empty()) return settings;
  const Point half = place.extent() / 2;
  const Point middle =
      Projector(crs, Crs::wgs84())({place.georeference->west + half.x, place.georeference->north - half.y});
  if (!isFinite(middle)) return settings;
  const double treeLine = usualTreeLine(middle.y);
  settings.treeLine = settings.treeLine.value_or(treeLine);
  settings.snowLine = settings.snowLine.value_or(treeLine + kSnowAboveTrees);
  return settings;
}

}  // namespace talweg
