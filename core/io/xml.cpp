#include "core/io/xml.h"

#include <expat.h>
#include <fmt/core.h>

#include <memory>

#include "core/io/error.h"
#include "core/io/files.h"
#include "core/io/text.h"

namespace talweg {
namespace {

constexpr std::size_t kMaxXmlDepth = 64;
constexpr int kMaxXmlElements = 2'000'000;

struct XmlBuilder {
  XML_Parser parser = nullptr;
  std::vector<XmlElement> open{1};  ///< the document, and then each element that has not ended
  int elements = 0;
  std::string refusal;

  void refuse(std::string cause) {
    refusal = std::move(cause);
    XML_StopParser(parser, XML_FALSE);
  }

  void start(std::string_view name, const char** attributes) {
    XmlElement& element = open.emplace_back();
    element.name = name.substr(name.find(':') + 1);
    element.line = static_cast<int>(XML_GetCurrentLineNumber(parser));
    for (; *attributes != nullptr; attributes += 2) element.attributes.emplace_back(attributes[0], attributes[1]);
    if (open.size() > kMaxXmlDepth + 1) refuse(fmt::format("is nested more than {} levels deep", kMaxXmlDepth));
    if (++elements > kMaxXmlElements) refuse(fmt::format("has more than {} elements", kMaxXmlElements));
  }

  void end() {
    open[open.size() - 2].children.push_back(std::move(open.back()));
    open.pop_back();
  }
};

XmlBuilder& builderOf(void* data) {
  return *static_cast<XmlBuilder*>(data);
}

/// What the declaration names, for a file that is not Unicode.
std::string declaredCodePage(std::string_view bytes) {
  const std::string_view declaration = bytes.substr(0, std::min<std::size_t>(bytes.find("?>"), 200));
  const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (quote == std::string_view::npos) return "WINDOWS-1252";
  const std::string name = foldCase(split(declaration.substr(quote + 1), declaration[quote])[0]);
  const bool plain = name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") == std::string::npos;
  return plain && !name.empty() && !name.starts_with("utf") ? name : "WINDOWS-1252";
}

}  // namespace

std::string_view XmlElement::attribute(std::string_view key) const {
  for (const auto& [known, value] : attributes)
    if (known == key) return trimmed(value);
  return {};
}

std::vector<const XmlElement*> XmlElement::all(std::string_view childName) const {
  std::vector<const XmlElement*> found;
  for (const XmlElement& element : children)
    if (element.name == childName) found.push_back(&element);
  return found;
}

const XmlElement& XmlElement::child(std::string_view childName) const {
  static const XmlElement kNone;
  for (const XmlElement& element : children)
    if (element.name == childName) return element;
  return kNone;
}

XmlElement readXml(const std::filesystem::path& path) {
  std::string decoded = readFile(path, 64U << 20U);
  try {
    decoded = decodeText(decoded, declaredCodePage(decoded));
  } catch (const Error& error) {
    throw FileError(path, error.what());
  }
  const std::string_view text = trimmed(decoded);
  if (text.empty()) throw FileError(path, "is empty");

  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> owner(XML_ParserCreate("UTF-8"), XML_ParserFree);
  XML_Parser parser = owner.get();
  if (parser == nullptr) throw std::bad_alloc();
  XmlBuilder builder{parser};
  XML_SetUserData(parser, &builder);
  XML_SetElementHandler(
      parser, [](void* data, const char* name, const char** attributes) { builderOf(data).start(name, attributes); },
      [](void* data, const char*) { builderOf(data).end(); });
  XML_SetCharacterDataHandler(parser, [](void* data, const char* letters, int count) {
    builderOf(data).open.back().text.append(letters, count);
  });
  XML_SetEntityDeclHandler(
      parser, [](void* data, auto...) { builderOf(data).refuse("declares XML entities, which are not read"); });
  if (XML_Parse(parser, text.data(), static_cast<int>(text.size()), XML_TRUE) == XML_STATUS_OK)
    return std::move(builder.open[0].children[0]);
  if (!builder.refusal.empty()) throw FileError(path, builder.refusal);
  throw FileError(
      path, fmt::format("line {}, column {}: its XML is damaged or cut short ({})", XML_GetCurrentLineNumber(parser),
                        XML_GetCurrentColumnNumber(parser) + 1, XML_ErrorString(XML_GetErrorCode(parser))));
}

}  // namespace talweg
