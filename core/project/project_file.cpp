#include "core/project/project_file.h"

#include <fmt/core.h>

#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/text.h"
#include "core/project/landscape_json.h"
#include "core/sketch/sketch_json.h"

namespace talweg {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kProjectFormat = "talweg-project";
constexpr int kProjectVersion = 1;
constexpr std::uintmax_t kMaxProjectBytes = 128U << 20U;
constexpr std::array kWrapNames{"none", "east-west", "both"};

LandscapeSettings usualLandscape(const Project& project) {
  return project.region.empty() ? LandscapeSettings{} : untouchedLandscape();
}

void writeTextsByName(std::string_view name, const std::map<std::string, std::string>& texts, JsonWriter& writer) {
  std::string members;
  for (const auto& [key, text] : texts)
    members += fmt::format("{}{}: {}", members.empty() ? "" : ", ", jsonText(key), jsonText(text));
  if (!members.empty()) writer.add(name, "{" + members + "}");
}

std::map<std::string, std::string> readTextsByName(const JsonValue& document, std::string_view name) {
  std::map<std::string, std::string> texts;
  if (const auto member = document.find(name))
    for (const std::string& key : member->names()) texts[key] = (*member)[key].text();
  return texts;
}

bool namesStyleFile(const std::string& style) {
  return style.find('/') != std::string::npos || extensionOf(style) == ".safetensors";
}

/// Absolute, and with links followed, since ".." leads out of the real folder.
fs::path realPath(const fs::path& path) {
  const fs::path full = fs::absolute(path.empty() ? "." : path);
  std::error_code failure;
  const fs::path real = fs::weakly_canonical(full, failure);
  return failure ? full.lexically_normal() : real;
}

std::string pathToStore(const fs::path& file, const fs::path& folder) {
  const fs::path full = realPath(file.parent_path()) / file.filename();
  const auto topFolder = [](const fs::path& path) { return path.has_relative_path() ? *++path.begin() : fs::path(); };
  if (topFolder(full) != topFolder(folder)) return full;
  const std::string relative = full.lexically_relative(folder);
  return relative.starts_with("../") ? relative : "./" + relative;
}

/// Passes each path that the project holds through `change`, once.
template <typename Change>
void changePaths(Project& project, Change change) {
  std::map<std::string, std::string> known;
  const auto changed = [&](const std::string& style) -> std::string {
    if (style.empty() || !namesStyleFile(style)) return style;
    if (!known.contains(style)) known[style] = change(style);
    return known[style];
  };
  project.style = changed(project.style);
  for (Hex& hex : project.sketch.hexes) hex.style = changed(hex.style);
  std::map<std::string, std::string> checksums;
  for (const auto& [style, checksum] : project.styleChecksums) checksums[changed(style)] = checksum;
  project.styleChecksums = std::move(checksums);
  if (project.reference && !project.reference->path.empty()) project.reference->path = change(project.reference->path);
  if (!project.region.empty()) project.region = change(project.region);
  if (const auto output = project.exportChoices.find("output");
      output != project.exportChoices.end() && !output->second.empty())
    output->second = change(output->second);
}

void writeSettings(const Project& project, JsonWriter& writer) {
  if (!project.region.empty()) writer.add("region", jsonText(project.region));
  if (project.region.empty() || !project.style.empty()) writer.add("style", jsonText(project.style));
  writer.add("seed", jsonText(std::to_string(project.seed)));
  if (project.hexSize) writer.add("hexSize", jsonNumber(*project.hexSize));
  writer.add("worldScale", jsonNumber(project.worldScale));
  if (const auto& grid = project.grid)
    writer.add("grid", fmt::format(R"({{"width": {}, "height": {}, "cell": {}}})", grid->width, grid->height,
                                   jsonNumber(grid->cell)));
  if (const auto& reference = project.reference)
    writer.add("reference", fmt::format(R"({{"path": {}, "opacity": {}}})", jsonText(reference->path),
                                        jsonNumber(reference->opacity)));
  if (project.wrap != Wrap::None) writer.add("wrap", jsonText(kWrapNames[static_cast<std::size_t>(project.wrap)]));
  writeLandscapeMembers(project.landscape, usualLandscape(project), writer);
  writeTextsByName("exportChoices", project.exportChoices, writer);
  writer.add("generatorVersion", std::to_string(project.generatorVersion));
  writeTextsByName("styleChecksums", project.styleChecksums, writer);
}

void readSettings(const JsonValue& document, Project& project) {
  constexpr int kMaxGridSide = 1 << 20;
  if (const auto region = document.find("region")) project.region = region->text();
  if (!project.region.empty()) project.style.clear();
  if (const auto style = document.find("style")) project.style = style->text();
  if (const auto seed = document.find("seed")) project.seed = seed->unsigned64();
  if (const auto hexSize = document.find("hexSize")) project.hexSize = hexSize->number(1e-3, 1e7);
  if (const auto scale = document.find("worldScale")) project.worldScale = scale->number(1e-6, 1e6);
  if (const auto grid = document.find("grid"))
    project.grid = OutputGrid{(*grid)["width"].integer(1, kMaxGridSide), (*grid)["height"].integer(1, kMaxGridSide),
                              (*grid)["cell"].number(1e-6, 1e7)};
  if (const auto reference = document.find("reference")) {
    project.reference = ReferencePicture{(*reference)["path"].text()};
    if (const auto opacity = reference->find("opacity")) project.reference->opacity = opacity->number(0, 1);
  }
  if (const auto wrap = document.find("wrap")) project.wrap = static_cast<Wrap>(wrap->choice(kWrapNames));
  project.landscape = readLandscapeMembers(document, usualLandscape(project));
  project.exportChoices = readTextsByName(document, "exportChoices");
  if (const auto version = document.find("generatorVersion")) project.generatorVersion = version->integer(0, INT32_MAX);
  project.styleChecksums = readTextsByName(document, "styleChecksums");
}

}  // namespace

std::string formatProject(const Project& project, const fs::path& path) {
  const fs::path folder = realPath(path).parent_path();
  Project stored = project;
  changePaths(stored, [&](const std::string& file) {
    std::string result = pathToStore(file, folder);
    if (!isUtf8(result)) throw FileError(path, "cannot be written: the name " + excerpt(result) + " is not UTF-8");
    return result;
  });
  JsonWriter writer(kProjectFormat, kProjectVersion);
  writeSettings(stored, writer);
  if (stored.region.empty() || !stored.sketch.hexes.empty()) writeSketchMembers(stored.sketch, writer);
  return writer.finish();
}

Project parseProject(std::string_view text, const fs::path& path) {
  const JsonValue document = JsonValue::parse(text, path);
  document.requireFormat(kProjectFormat, kProjectVersion);
  Project project;
  readSettings(document, project);
  if (project.region.empty() || document.find("hexes")) project.sketch = readSketchMembers(document);
  const fs::path folder = realPath(path).parent_path();
  changePaths(project, [&](const std::string& file) { return (folder / file).lexically_normal().string(); });
  return project;
}

Project loadProject(const fs::path& path) {
  return parseProject(readText(path, kMaxProjectBytes), path);
}

void saveProject(const Project& project, const fs::path& path) {
  const std::string text = formatProject(project, path);
  if (text.size() > kMaxProjectBytes) throw FileError(path, "cannot be written: the project is too large");
  parseProject(text, path);  // never replace a good file with one that would not open
  writeFile(path, text);
}

}  // namespace talweg
