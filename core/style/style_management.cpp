#include "core/style/style_management.h"

#include <algorithm>

#include "core/io/files.h"
#include "core/io/text.h"
#include "core/style/style_file.h"

namespace talweg {
namespace {

constexpr std::size_t kMostNameBytes = 120;

bool sameName(const std::string& one, const std::string& other) {
  return !one.empty() && foldCase(one) == foldCase(other);
}

StyleEntry requireEntry(const std::string& name) {
  if (auto entry = findStyleEntry(name)) return *entry;
  throw MissingStyleError(excerpt(name) + ": there is no such style");
}

std::filesystem::path ownFile(const std::string& name) {
  const StyleEntry entry = requireEntry(name);
  if (entry.bundled) throw Error(excerpt(name) + " is a bundled style, which cannot be changed");
  return entry.path;
}

std::filesystem::path fileNamed(const std::string& name) {
  if (!isStyleName(name)) throw Error(excerpt(name) + " cannot name a style, as it is no plain file name");
  return userStyleFolder() / (name + kStyleExtension);
}

/// The file that a style of this name goes into. One that it replaces may be spelled in another case.
std::filesystem::path fileToFill(const std::string& name, Overwrite overwrite) {
  if (!findStyleEntry(name)) return fileNamed(name);
  if (overwrite == Overwrite::No) throw Error("there is a style named " + excerpt(name) + " already");
  return ownFile(name);
}

void moveStyleFile(const std::filesystem::path& from, const std::filesystem::path& to) {
  std::error_code failure;
  std::filesystem::rename(from, to, failure);
  if (failure) throw FileError(from, "cannot be renamed: " + failure.message());
}

}  // namespace

bool isStyleName(std::string_view name) {
  const auto forbidden = [](unsigned char byte) {
    return byte < ' ' || byte == 0x7F || std::string_view("/\\:*?\"<>|").find(byte) != std::string_view::npos;
  };
  return !name.empty() && name.size() <= kMostNameBytes && isUtf8(name) && trimmed(name) == name &&
         !name.starts_with('.') && std::none_of(name.begin(), name.end(), forbidden);
}

std::optional<StyleEntry> findStyleEntry(const std::string& name) {
  std::optional<StyleEntry> last;
  for (const StyleEntry& entry : listStyles())
    if (sameName(entry.name, name)) last = entry;
  return last;
}

std::string freeStyleName(const std::string& name) {
  std::string stem = name;
  std::string free = name;
  for (int number = 2; findStyleEntry(free); ++number) {
    const std::string suffix = ' ' + std::to_string(number);
    while (!stem.empty() && (stem.size() + suffix.size() > kMostNameBytes || !isUtf8(stem))) stem.pop_back();
    free = stem + suffix;
  }
  return free;
}

void importStyle(const std::filesystem::path& file, const std::string& name, Overwrite overwrite) {
  readStyle(file);
  const std::filesystem::path named = fileNamed(name);
  const std::filesystem::path filled = fileToFill(name, overwrite);
  std::error_code reportedByWriting;
  std::filesystem::create_directories(userStyleFolder(), reportedByWriting);
  writeFile(filled, readFile(file));
  moveStyleFile(filled, named);
}

void exportStyle(const std::string& name, const std::filesystem::path& file) {
  writeFile(file, readFile(requireEntry(name).path));
}

void renameStyle(const std::string& name, const std::string& newName, Overwrite overwrite) {
  const std::filesystem::path old = ownFile(name);
  const std::filesystem::path named = fileNamed(newName);
  const std::filesystem::path filled = sameName(name, newName) ? old : fileToFill(newName, overwrite);
  moveStyleFile(old, filled);
  moveStyleFile(filled, named);
}

void deleteStyle(const std::string& name) {
  const std::filesystem::path file = ownFile(name);
  std::error_code failure;
  std::filesystem::remove(file, failure);
  if (failure) throw FileError(file, "cannot be deleted: " + failure.message());
}

bool usesStyle(const Project& project, const std::string& name) {
  return sameName(project.style, name) || std::any_of(project.sketch.hexes.begin(), project.sketch.hexes.end(),
                                                      [&](const Hex& hex) { return sameName(hex.style, name); });
}

void followRename(Project& project, const std::string& name, const std::string& newName) {
  if (sameName(project.style, name)) project.style = newName;
  for (Hex& hex : project.sketch.hexes)
    if (sameName(hex.style, name)) hex.style = newName;
  for (const auto& [key, checksum] : std::map(project.styleChecksums)) {
    if (!sameName(key, name)) continue;
    project.styleChecksums.erase(key);
    project.styleChecksums[newName] = checksum;
  }
}

}  // namespace talweg
