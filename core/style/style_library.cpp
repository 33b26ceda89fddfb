#include "core/style/style_library.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/io/files.h"
#include "core/io/locations.h"
#include "core/style/style_file.h"
#include "core/style/style_management.h"

namespace talweg {
namespace {

void addStylesIn(const std::filesystem::path& folder, bool bundled, std::vector<StyleEntry>& entries) {
  const auto first = std::ssize(entries);
  std::error_code absent;
  for (const auto& file : std::filesystem::directory_iterator(folder, absent)) {
    const std::string name = file.path().stem();
    if (extensionOf(file.path()) == kStyleExtension && !name.starts_with('.'))
      entries.push_back({name, file.path(), bundled});
  }
  std::sort(entries.begin() + first, entries.end(),
            [](const StyleEntry& one, const StyleEntry& other) { return one.name < other.name; });
}

}  // namespace

std::filesystem::path userStyleFolder() {
  return userDataFolder() / "styles";
}

std::vector<StyleEntry> listStyles() {
  std::vector<StyleEntry> entries;
  addStylesIn(resourceFolder() / "styles", true, entries);
  addStylesIn(userStyleFolder(), false, entries);
  return entries;
}

std::shared_ptr<const Style> findStyle(const std::string& nameOrFile) {
  if (const auto entry = findStyleEntry(nameOrFile)) return std::make_shared<Style>(readStyle(entry->path));
  std::error_code absent;
  if (std::filesystem::exists(nameOrFile, absent)) return std::make_shared<Style>(readStyle(nameOrFile));
  std::string names;
  for (const StyleEntry& entry : listStyles()) names += (names.empty() ? "" : ", ") + entry.name;
  throw MissingStyleError(fmt::format("{}: there is no such style or file. The styles are: {}", nameOrFile, names));
}

StyleSet findStyles(const Project& project) {
  StyleSet styles;
  if (project.region.empty() || !project.style.empty()) styles[project.style] = findStyle(project.style);
  for (const Hex& hex : project.sketch.hexes)
    if (!hex.style.empty() && !styles.contains(hex.style)) styles[hex.style] = findStyle(hex.style);
  return styles;
}

void recordOrigin(Project& project, const StyleSet& styles) {
  project.generatorVersion = kGeneratorVersion;
  project.styleChecksums.clear();
  for (const auto& [name, style] : styles) project.styleChecksums[name] = style->checksum;
}

OriginChanges originChanges(const Project& project, const StyleSet& styles) {
  OriginChanges changes{{}, project.generatorVersion != kGeneratorVersion};
  for (const auto& [name, checksum] : project.styleChecksums)
    if (styles.contains(name) && styles.at(name)->checksum != checksum) changes.styles.push_back(name);
  return changes;
}

}  // namespace talweg
