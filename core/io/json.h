#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace talweg {

/// A value in a JSON file. Whatever is asked of it is checked, and a failure is a FileError that names the place,
/// such as "lines[2].points". Each value keeps the whole document alive.
class JsonValue {
 public:
  static constexpr int kMaxNesting = 32;
  static constexpr std::int64_t kMaxValues = 16'000'000;

  /// Takes decoded text. `path` is for messages.
  static JsonValue parse(std::string_view text, const std::filesystem::path& path);

  bool isNull() const;
  bool isList() const;
  bool isObject() const;
  bool isText() const;
  bool isNumber() const;

  /// Nothing if this is no object, or the member is absent or null.
  std::optional<JsonValue> find(std::string_view name) const;
  JsonValue operator[](std::string_view name) const;
  std::vector<std::string> names() const;
  std::vector<JsonValue> items() const;
  /// Of a list that must have from `least` to `most` items.
  std::vector<JsonValue> items(std::size_t least, std::size_t most) const;

  const std::string& text() const;
  bool boolean() const;
  /// Which of the names the text is, in any letter case.
  std::size_t choice(std::span<const char* const> names) const;
  double number(double least, double most) const;
  int integer(int least, int most) const;
  /// Also from a string of digits, as many JSON tools would round so long a number.
  std::uint64_t unsigned64() const;

  /// Checks the members "format" and "version" of one of Talweg's files. Throws NewerVersionError or FileError.
  void requireFormat(std::string_view format, int newestVersion) const;

  /// Throws "PATH: PLACE CAUSE".
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  struct Document;
  JsonValue(std::shared_ptr<const Document> document, const nlohmann::json* node);

  std::shared_ptr<const Document> document_;
  const nlohmann::json* node_;
};

/// The text as a JSON string, with its quotes. Bytes that are not UTF-8 become U+FFFD.
std::string jsonText(std::string_view text);

/// The shortest text that reads back as the same number.
std::string jsonNumber(double number);
std::string jsonNumber(float number);

/// "[a, b]" from items that are JSON already.
std::string jsonList(const std::vector<std::string>& items);

/// Writes a document with a line for each member and for each item of its long lists, so that it diffs well.
class JsonWriter {
 public:
  JsonWriter(std::string_view format, int version);
  /// `value` and `items` are JSON already.
  void add(std::string_view name, std::string_view value);
  void addLines(std::string_view name, const std::vector<std::string>& items);
  std::string finish() const { return text_ + "\n}\n"; }

 private:
  std::string text_;
};

}  // namespace talweg
