#include "core/io/json.h"

#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <nlohmann/json.hpp>

#include "core/io/error.h"
#include "core/io/text.h"

namespace talweg {
namespace {

using nlohmann::json;

/// Runs before the parser, which has no limits of its own.
void checkJsonLimits(std::string_view text, const std::filesystem::path& path) {
  int depth = 0;
  std::int64_t values = 0;
  bool inString = false;
  for (std::size_t index = 0; index < text.size(); ++index) {
    const char letter = text[index];
    if (letter == '"') inString = !inString;
    if (inString) {
      if (letter == '\\') ++index;
      continue;
    }
    const bool opens = letter == '[' || letter == '{';
    if (letter == ']' || letter == '}') --depth;
    if (opens && ++depth > JsonValue::kMaxNesting)
      throw FileError(path, fmt::format("is nested more than {} levels deep", JsonValue::kMaxNesting));
    if ((opens || letter == ',') && ++values > JsonValue::kMaxValues)
      throw FileError(path, fmt::format("holds more than {} values", JsonValue::kMaxValues));
  }
}

/// Places are only worked out for errors, by a search from the root.
std::optional<std::string> placeWithin(const json& parent, const json* node) {
  if (&parent == node) return "";
  if (!parent.is_structured()) return std::nullopt;
  for (auto child = parent.begin(); child != parent.end(); ++child)
    if (const auto rest = placeWithin(*child, node))
      return (parent.is_array() ? fmt::format("[{}]", child - parent.begin()) : "." + printable(child.key(), 40)) +
             *rest;
  return std::nullopt;
}

}  // namespace

struct JsonValue::Document {
  std::filesystem::path path;
  json root;
};

JsonValue::JsonValue(std::shared_ptr<const Document> document, const json* node)
    : document_(std::move(document)), node_(node) {}

JsonValue JsonValue::parse(std::string_view text, const std::filesystem::path& path) {
  if (text.find_first_not_of(" \t\r\n") == std::string_view::npos) throw FileError(path, "is empty");
  checkJsonLimits(text, path);
  try {
    const auto document = std::make_shared<const Document>(Document{path, json::parse(text, nullptr, true, true)});
    return {document, &document->root};
  } catch (const json::parse_error& error) {
    if (error.byte > text.size()) throw FileError(path, "is cut short: its JSON ends too soon");
    const auto lines = split(text.substr(0, error.byte), '\n');
    throw FileError(path, fmt::format("line {}, column {}: this is not valid JSON", lines.size(), lines.back().size()));
  } catch (const json::exception&) {
    throw FileError(path, "holds a number that is too large");
  }
}

bool JsonValue::isNull() const {
  return node_->is_null();
}
bool JsonValue::isList() const {
  return node_->is_array();
}
bool JsonValue::isObject() const {
  return node_->is_object();
}
bool JsonValue::isText() const {
  return node_->is_string();
}
bool JsonValue::isNumber() const {
  return node_->is_number();
}

std::optional<JsonValue> JsonValue::find(std::string_view name) const {
  const auto member = node_->find(name);
  if (member == node_->end() || member->is_null()) return std::nullopt;
  return JsonValue(document_, &*member);
}

JsonValue JsonValue::operator[](std::string_view name) const {
  if (auto member = find(name)) return *member;
  fail("has no " + excerpt(name));
}

std::vector<std::string> JsonValue::names() const {
  if (!isObject()) fail("must be an object");
  std::vector<std::string> names;
  for (auto member = node_->begin(); member != node_->end(); ++member) names.push_back(member.key());
  return names;
}

std::vector<JsonValue> JsonValue::items() const {
  if (!isList()) fail("must be a list");
  std::vector<JsonValue> items;
  items.reserve(node_->size());
  for (const json& item : *node_) items.push_back({document_, &item});
  return items;
}

std::vector<JsonValue> JsonValue::items(std::size_t least, std::size_t most) const {
  if (isList() && (node_->size() < least || node_->size() > most)) {
    const std::string wanted = least == most ? std::to_string(least) : fmt::format("from {} to {}", least, most);
    fail(fmt::format("must have {} items, not {}", wanted, node_->size()));
  }
  return items();
}

const std::string& JsonValue::text() const {
  if (!isText()) fail("must be text in quotes");
  const auto& text = node_->get_ref<const std::string&>();
  if (text.find('\0') != std::string::npos) fail("holds a null character");
  return text;
}

bool JsonValue::boolean() const {
  if (node_->is_boolean()) return node_->get<bool>();
  const std::string word = isText() ? foldCase(trimmed(text())) : "";
  if (word != "true" && word != "false") fail("must be true or false");
  return word == "true";
}

std::size_t JsonValue::choice(std::span<const char* const> names) const {
  const std::string word = foldCase(trimmed(text()));
  std::string allowed;
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (word == names[index]) return index;
    allowed += (index == 0 ? "" : index + 1 < names.size() ? ", " : " or ") + jsonText(names[index]);
  }
  fail("must be " + allowed);
}

double JsonValue::number(double least, double most) const {
  const auto number = isNumber() ? node_->get<double>() : isText() ? parseNumber(text()) : std::nullopt;
  if (!number || *number < least || *number > most) fail(fmt::format("must be a number from {} to {}", least, most));
  return *number;
}

int JsonValue::integer(int least, int most) const {
  const double value = number(least, most);
  if (value != std::floor(value)) fail("must be a whole number");
  return static_cast<int>(value);
}

std::uint64_t JsonValue::unsigned64() const {
  if (node_->is_number_unsigned()) return node_->get<std::uint64_t>();
  const std::string_view digits = isText() ? trimmed(text()) : "";
  std::uint64_t value = 0;
  const auto result = std::from_chars(digits.begin(), digits.end(), value);
  if (result.ec != std::errc() || result.ptr != digits.end())
    fail(fmt::format("must be a whole number from 0 to {}", UINT64_MAX));
  return value;
}

void JsonValue::requireFormat(std::string_view format, int newestVersion) const {
  const auto named = find("format");
  if (!named || !named->isText() || foldCase(trimmed(named->text())) != format)
    fail(fmt::format("is not a {} file", format));
  const int version = (*this)["version"].integer(1, INT32_MAX);
  if (version > newestVersion)
    throw NewerVersionError(document_->path,
                            fmt::format("was written by a newer Talweg: it is version {}, and this one reads up to {}",
                                        version, newestVersion));
}

void JsonValue::fail(std::string_view cause) const {
  std::string place = placeWithin(document_->root, node_).value_or("");
  if (place.starts_with('.')) place.erase(0, 1);
  throw FileError(document_->path, fmt::format("{}{}{}", place, place.empty() ? "" : " ", cause));
}

std::string jsonText(std::string_view text) {
  return json(text).dump(-1, ' ', false, json::error_handler_t::replace);
}

std::string jsonNumber(double number) {
  return std::isfinite(number) ? fmt::format("{}", number) : fmt::format("\"{}\"", number);
}

std::string jsonNumber(float number) {
  // It is read as a double first, and rounding twice can miss.
  const std::string text = fmt::format("{}", number);
  const auto read = parseNumber(text);
  return read && static_cast<float>(*read) == number ? text : jsonNumber(static_cast<double>(number));
}

std::string jsonList(const std::vector<std::string>& items) {
  std::string text = "[";
  for (const std::string& item : items) text.append(&item == items.data() ? "" : ", ").append(item);
  return text + "]";
}

JsonWriter::JsonWriter(std::string_view format, int version) : text_("{\n  \"format\": " + jsonText(format)) {
  add("version", std::to_string(version));
}

void JsonWriter::add(std::string_view name, std::string_view value) {
  text_ += fmt::format(",\n  {}: {}", jsonText(name), value);
}

void JsonWriter::addLines(std::string_view name, const std::vector<std::string>& items) {
  if (items.empty()) return;
  add(name, "[");
  for (const std::string& item : items) text_.append(&item == items.data() ? "\n    " : ",\n    ").append(item);
  text_ += "\n  ]";
}

}  // namespace talweg
