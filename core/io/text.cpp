#include "core/io/text.h"

#include <unicode/uchar.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <fstream>

#include "core/io/error.h"
#include "core/io/files.h"

namespace talweg {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kReplacement = 0xFFFD;
constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

/// By its byte-order mark, or else by where the zero bytes of its ASCII characters lie. Null for 8-bit text.
const char* wideEncodingOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  const std::size_t length = std::min<std::size_t>(bytes.size(), 1024);
  std::array<std::size_t, 4> zeros{};
  for (std::size_t index = 0; index < length; ++index) zeros[index % 4] += bytes[index] == '\0' ? 1 : 0;
  const auto mostlyZero = [&](int place) { return zeros[place] * 8 > length; };
  if (mostlyZero(1) && mostlyZero(2)) return mostlyZero(3) ? "UTF-32LE" : "UTF-32BE";
  if (mostlyZero(1)) return "UTF-16LE";
  return mostlyZero(0) ? "UTF-16BE" : nullptr;
}

std::string convertToUtf8(std::string_view bytes, const char* encoding) {
  const icu::UnicodeString wide(bytes.data(), static_cast<std::int32_t>(bytes.size()), encoding);
  if (wide.isBogus() != 0) throw Error("the encoding " + excerpt(encoding) + " is not known");
  std::string text;
  return wide.toUTF8String(text);
}

template <typename Number>
std::optional<Number> parseWhole(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  Number number{};
  const auto result = std::from_chars(text.data(), text.data() + text.size(), number);
  if (result.ec != std::errc() || result.ptr != text.data() + text.size()) return std::nullopt;
  return number;
}

}  // namespace

std::string decodeText(std::string_view bytes, const std::string& codePage) {
  const char* encoding = wideEncodingOf(bytes);
  if (encoding == nullptr && !isUtf8(bytes)) encoding = bytes.starts_with(kUtf8Mark) ? "UTF-8" : codePage.c_str();
  std::string text = encoding != nullptr ? convertToUtf8(bytes, encoding) : std::string(bytes);

  std::size_t from = 0;
  while (std::string_view(text).substr(from).starts_with(kUtf8Mark)) from += kUtf8Mark.size();
  std::size_t to = 0;
  for (; from < text.size(); ++from) {
    if (text[from] == '\r' && text[from + 1] == '\n') continue;
    text[to++] = text[from] == '\r' ? '\n' : text[from];
  }
  text.resize(to);
  if (text.ends_with('\x1A')) text.pop_back();  // DOS's end-of-file mark
  return text;
}

std::string readText(const std::filesystem::path& path, std::uintmax_t maxBytes) {
  std::string text = decodeText(readFile(path, maxBytes));
  if (text.find('\0') != std::string::npos) throw FileError(path, "is not a text file");
  return text;
}

std::string readStart(const std::filesystem::path& path, std::size_t count) {
  std::error_code failure;
  if (!std::filesystem::is_regular_file(path, failure)) return {};
  std::string bytes(count, '\0');
  std::ifstream file(path, std::ios::binary);
  file.read(bytes.data(), static_cast<std::streamsize>(count));
  bytes.resize(static_cast<std::size_t>(file.gcount()));
  return bytes;
}

bool isUtf8(std::string_view bytes) {
  while (!bytes.empty()) {
    const std::string_view before = bytes;
    if (takeCharacter(bytes) == kReplacement && !before.starts_with("\xEF\xBF\xBD")) return false;
  }
  return true;
}

char32_t takeCharacter(std::string_view& text) {
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  const auto length = static_cast<std::int32_t>(std::min<std::size_t>(text.size(), 4));
  std::int32_t used = 0;
  UChar32 character = 0;
  U8_NEXT_OR_FFFD(bytes, used, length, character);
  text.remove_prefix(used);
  return character;
}

bool isBlank(char32_t character) {
  if (character < 0x80) return character == ' ' || (character >= '\t' && character <= '\r');
  return u_isUWhiteSpace(static_cast<UChar32>(character)) != 0 || character == 0x200B || character == 0xFEFF;
}

std::string_view trimmed(std::string_view text) {
  const char* first = nullptr;
  const char* end = nullptr;
  while (!text.empty()) {
    const char* here = text.data();
    if (isBlank(takeCharacter(text))) continue;
    if (first == nullptr) first = here;
    end = text.data();
  }
  return first != nullptr ? std::string_view(first, end) : text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  while (true) {
    const std::size_t end = text.find(separator);
    pieces.push_back(text.substr(0, end));
    if (end == std::string_view::npos) return pieces;
    text.remove_prefix(end + 1);
  }
}

std::string foldCase(std::string_view text) {
  std::string folded;
  return icu::UnicodeString::fromUTF8(text).foldCase().toUTF8String(folded);
}

std::optional<double> parseNumber(std::string_view text) {
  const auto number = parseWhole<double>(text);
  return number && std::isfinite(*number) ? number : std::nullopt;
}

std::optional<std::int64_t> parseInteger(std::string_view text) {
  return parseWhole<std::int64_t>(text);
}

std::string printable(std::string_view text, int maxCharacters) {
  std::string shown;
  for (int count = 0; count < maxCharacters && !text.empty(); ++count) {
    const char* start = text.data();
    const char32_t character = takeCharacter(text);
    const bool hidden = character == kReplacement || u_iscntrl(static_cast<UChar32>(character)) != 0;
    shown += hidden ? "?"sv : std::string_view(start, text.data());
  }
  return text.empty() ? shown : shown + "...";
}

std::string excerpt(std::string_view text) {
  return '"' + printable(text, 40) + '"';
}

}  // namespace talweg
