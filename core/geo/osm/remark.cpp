#include "core/geo/osm/remark.h"

#include <fstream>

#include "core/io/text.h"

namespace talweg {

std::string readEnd(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  const std::streamoff count = std::min<std::streamoff>(file.tellg(), 4096);
  if (count <= 0) return {};
  std::string end(static_cast<std::size_t>(count), '\0');
  file.seekg(-count, std::ios::end).read(end.data(), count);
  return end;
}

std::optional<std::string> overpassRemark(const std::filesystem::path& path) {
  const std::string end = readEnd(path);
  const std::string_view tag = "<remark>";
  const std::size_t start = end.find(tag);
  if (start == std::string::npos) return std::nullopt;
  const std::string_view rest = std::string_view(end).substr(start + tag.size());
  return printable(trimmed(rest.substr(0, rest.find('<'))), 200);
}

}  // namespace talweg
