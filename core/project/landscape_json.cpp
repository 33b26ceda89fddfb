#include "core/project/landscape_json.h"

namespace talweg {
namespace {

// Each stage's members are listed once, for reading and writing alike. The bindings stop compiling when a stage gains
// a setting.
template <typename Visit>
void visitSettings(ErosionSettings& settings, Visit&& visit) {
  auto& [enabled, talusDegrees, strength, iterations, gullies] = settings;
  visit("enabled", enabled);
  visit("talusDegrees", talusDegrees, kLeastTalusDegrees, kMostTalusDegrees);
  visit("strength", strength, 0, 1);
  visit("iterations", iterations, 0, kMostErosionIterations);
  visit("gullies", gullies, 0, 1);
}

template <typename Visit>
void visitSettings(CoverSettings& settings, Visit&& visit) {
  auto& [learned, treeLine, snowLine, forest, farmland] = settings;
  visit("learned", learned);
  visit("treeLine", treeLine, -kMostCoverLine, kMostCoverLine);
  visit("snowLine", snowLine, -kMostCoverLine, kMostCoverLine);
  visit("forest", forest, -1, 1);
  visit("farmland", farmland, -1, 1);
}

template <typename Visit>
void visitSettings(RiverSettings& settings, Visit&& visit) {
  auto& [enabled, density, width, meanders] = settings;
  visit("enabled", enabled);
  visit("density", density, 0, 1);
  visit("width", width, kLeastRiverWidth, kMostLandscapeFactor);
  visit("meanders", meanders, 0, kMostLandscapeFactor);
}

template <typename Visit>
void visitSettings(TownSettings& settings, Visit&& visit) {
  auto& [enabled, density, maxGrade, buildings] = settings;
  visit("enabled", enabled);
  visit("density", density, 0, kMostLandscapeFactor);
  visit("maxGrade", maxGrade, kLeastRoadGrade, 1);
  visit("buildings", buildings);
}

struct SettingWriter {
  std::string text;

  void add(std::string_view name, const std::string& value) {
    text += (text.empty() ? "" : ", ") + jsonText(name) + ": " + value;
  }
  void operator()(std::string_view name, bool value) { add(name, value ? "true" : "false"); }
  void operator()(std::string_view name, std::optional<double> value, double /*least*/, double /*most*/) {
    if (value) add(name, jsonNumber(*value));
  }
};

struct SettingReader {
  const JsonValue& stage;

  void operator()(std::string_view name, bool& value) const {
    if (const auto member = stage.find(name)) value = member->boolean();
  }
  void operator()(std::string_view name, int& value, int least, int most) const {
    if (const auto member = stage.find(name)) value = member->integer(least, most);
  }
  template <typename Number>
  void operator()(std::string_view name, Number& value, double least, double most) const {
    if (const auto member = stage.find(name)) value = member->number(least, most);
  }
};

template <typename Settings>
void writeStage(std::string_view name, Settings settings, const Settings& usual, JsonWriter& writer) {
  if (settings == usual) return;
  SettingWriter members;
  visitSettings(settings, members);
  writer.add(name, "{" + members.text + "}");
}

template <typename Settings>
void readStage(const JsonValue& document, std::string_view name, Settings& settings) {
  const auto stage = document.find(name);
  if (!stage) return;
  if (!stage->isObject()) stage->fail("must be an object");
  visitSettings(settings, SettingReader{*stage});
}

}  // namespace

void writeLandscapeMembers(const LandscapeSettings& settings, const LandscapeSettings& usual, JsonWriter& writer) {
  writeStage("erosion", settings.erosion, usual.erosion, writer);
  writeStage("cover", settings.cover, usual.cover, writer);
  writeStage("rivers", settings.rivers, usual.rivers, writer);
  writeStage("roadsAndTowns", settings.towns, usual.towns, writer);
}

LandscapeSettings readLandscapeMembers(const JsonValue& document, const LandscapeSettings& usual) {
  LandscapeSettings settings = usual;
  readStage(document, "erosion", settings.erosion);
  readStage(document, "cover", settings.cover);
  readStage(document, "rivers", settings.rivers);
  readStage(document, "roadsAndTowns", settings.towns);
  return settings;
}

}  // namespace talweg
