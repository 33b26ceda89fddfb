#include "core/export/sidecar.h"

#include <fmt/core.h>

#include "core/io/json.h"
#include "core/io/text.h"

namespace talweg {
namespace {

constexpr std::string_view kSidecarFormat = "talweg-heightmap";
constexpr int kSidecarVersion = 1;

}  // namespace

std::filesystem::path sidecarPath(const std::filesystem::path& heightmap) {
  return heightmap.string() + ".json";
}

std::optional<Sidecar> readSidecar(const std::filesystem::path& heightmap) {
  constexpr double kFar = 1e9;
  constexpr int kMaxSide = 1 << 20;
  const std::filesystem::path path = sidecarPath(heightmap);
  if (std::error_code failure; !std::filesystem::exists(path, failure)) return std::nullopt;
  const JsonValue document = JsonValue::parse(readText(path, 1U << 20U), path);
  if (!document.find("format") && !document.find("minHeight")) return std::nullopt;  // some other tool's
  document.requireFormat(kSidecarFormat, kSidecarVersion);

  Sidecar sidecar;
  sidecar.width = document["width"].integer(1, kMaxSide);
  sidecar.height = document["height"].integer(1, kMaxSide);
  sidecar.cell = document["cell"].number(1e-9, kFar);
  sidecar.minHeight = document["minHeight"].number(-kFar, kFar);
  sidecar.maxHeight = document["maxHeight"].number(-kFar, kFar);
  if (sidecar.maxHeight <= sidecar.minHeight) document["maxHeight"].fail("must be above minHeight");
  if (const auto level = document.find("seaLevel")) sidecar.seaLevel = level->number(-kFar, kFar);
  if (const auto style = document.find("style")) sidecar.style = style->text();
  if (const auto place = document.find("georeference"))
    sidecar.georeference = Georeference{(*place)["crs"].text(), (*place)["west"].number(-kFar, kFar),
                                        (*place)["north"].number(-kFar, kFar)};
  if (const auto credits = document.find("credits"))
    for (const JsonValue& credit : credits->items()) sidecar.credits.push_back(credit.text());
  const auto isSecond = [&document](const char* member, const char* first, const char* second) {
    const auto value = document.find(member);
    if (value && value->text() != first && value->text() != second)
      value->fail(fmt::format("must be {} or {}", first, second));
    return value && value->text() == second;
  };
  sidecar.bigEndian = isSecond("byteOrder", "little", "big");
  sidecar.southFirst = isSecond("firstRow", "north", "south");
  return sidecar;
}

std::string formatSidecar(const Sidecar& sidecar) {
  JsonWriter writer(kSidecarFormat, kSidecarVersion);
  writer.add("width", std::to_string(sidecar.width));
  writer.add("height", std::to_string(sidecar.height));
  writer.add("cell", jsonNumber(sidecar.cell));
  writer.add("minHeight", jsonNumber(sidecar.minHeight));
  writer.add("maxHeight", jsonNumber(sidecar.maxHeight));
  if (sidecar.bigEndian) writer.add("byteOrder", jsonText("big"));
  if (sidecar.southFirst) writer.add("firstRow", jsonText("south"));
  if (sidecar.seaLevel) writer.add("seaLevel", jsonNumber(*sidecar.seaLevel));
  if (!sidecar.style.empty()) writer.add("style", jsonText(sidecar.style));
  if (const auto& place = sidecar.georeference)
    writer.add("georeference", fmt::format(R"({{"west": {}, "north": {}, "crs": {}}})", jsonNumber(place->west),
                                           jsonNumber(place->north), jsonText(place->crs)));
  std::vector<std::string> credits(sidecar.credits.size());
  std::transform(sidecar.credits.begin(), sidecar.credits.end(), credits.begin(), jsonText);
  writer.addLines("credits", credits);
  return writer.finish();
}

}  // namespace talweg
