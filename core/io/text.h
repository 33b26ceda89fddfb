#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// All text inside Talweg is UTF-8 with "\n" between lines. Nothing here depends on the locale.
namespace talweg {

/// Takes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and any line endings. Bytes that are none of
/// these are read in `codePage`, an IANA name. What cannot be decoded becomes U+FFFD.
std::string decodeText(std::string_view bytes, const std::string& codePage = "WINDOWS-1252");

/// The decoded file. Throws FileError as readFile does, and for a file that is not text.
std::string readText(const std::filesystem::path& path, std::uintmax_t maxBytes = 64U << 20U);

/// Up to `count` bytes from the start of a plain file, to tell its format by. Empty if it cannot be read.
std::string readStart(const std::filesystem::path& path, std::size_t count);

bool isUtf8(std::string_view bytes);

/// Removes the first character from text that is not empty, and returns it. A bad byte gives U+FFFD.
char32_t takeCharacter(std::string_view& text);

/// White space, with Unicode's no-break and zero-width kinds.
bool isBlank(char32_t character);
std::string_view trimmed(std::string_view text);

/// The pieces between separators, empty ones too.
std::vector<std::string_view> split(std::string_view text, char separator);

/// For comparing without regard to case, in any script.
std::string foldCase(std::string_view text);

/// A finite number with a decimal point, such as "-1.5e3". Blanks around it are allowed, and nothing else.
std::optional<double> parseNumber(std::string_view text);
std::optional<std::int64_t> parseInteger(std::string_view text);

/// A stranger's text made fit for one line of a terminal or a label: cut short, and with no control characters.
std::string printable(std::string_view text, int maxCharacters);

/// A piece of a file as an error message shows it: printable, and in quotes.
std::string excerpt(std::string_view text);

}  // namespace talweg
