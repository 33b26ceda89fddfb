#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace talweg {

struct XmlElement {
  std::string name;  ///< with no namespace prefix
  std::vector<std::pair<std::string, std::string>> attributes;
  std::string text;
  std::vector<XmlElement> children;
  int line = 0;

  /// Trimmed. Empty if absent.
  std::string_view attribute(std::string_view key) const;
  std::vector<const XmlElement*> all(std::string_view childName) const;
  /// The first child of that name, or an empty element.
  const XmlElement& child(std::string_view childName) const;
};

/// The root of a file of at most 64 MB, 64 levels and two million elements. It may declare no entities, and nothing
/// that it refers to is opened. Throws FileError.
XmlElement readXml(const std::filesystem::path& path);

}  // namespace talweg
