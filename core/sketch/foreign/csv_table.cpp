#include "core/sketch/foreign/csv_table.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/io/error.h"
#include "core/io/text.h"

namespace talweg::foreign {
namespace {

constexpr std::size_t kMaxCsvCells = 5'000'000;

/// The comma comes last, since it is also a decimal sign and the mark for coast.
char separatorOf(std::string_view text) {
  auto lines = split(text.substr(0, 1U << 20U), '\n');
  std::erase_if(lines, [](std::string_view line) { return trimmed(line).empty(); });
  for (const char separator : {';', '\t', '|'}) {
    const auto holds = [separator](std::string_view line) {
      return trimmed(line).find(separator) != std::string_view::npos;
    };
    if (2 * std::ranges::count_if(lines, holds) >= std::ssize(lines)) return separator;
  }
  return ',';
}

std::vector<CsvRow> splitCells(std::string_view text, char separator, int line, const std::filesystem::path& path) {
  std::vector<CsvRow> rows{{line, {}}};
  std::string cell;
  std::size_t cells = 0;
  bool quoted = false;
  const auto endCell = [&] {
    if (++cells > kMaxCsvCells) throw FileError(path, fmt::format("has more than {} cells", kMaxCsvCells));
    rows.back().cells.emplace_back(trimmed(cell));
    cell.clear();
  };
  for (std::size_t index = 0; index < text.size(); ++index) {
    const char letter = text[index];
    if (letter == '\n') ++line;
    if (quoted && text.substr(index, 2) == "\"\"") {
      cell += text[++index];
    } else if (letter == '"' && (quoted || cell.find_first_not_of(" \t") == std::string::npos)) {
      quoted = !quoted;
    } else if (!quoted && (letter == separator || letter == '\n')) {
      endCell();
      if (letter == '\n') rows.push_back({line, {}});
    } else {
      cell += letter;
    }
  }
  if (quoted) throw FileError(path, fmt::format("line {}: a quotation mark is never closed", rows.back().line));
  endCell();
  return rows;
}

bool isFilled(const std::string& cell) {
  return !cell.empty();
}

/// How many digits follow `sign` in a number that has it once. 0 for any other text.
std::size_t digitsAfter(const std::string& cell, char sign) {
  const std::size_t place = cell.find_first_not_of("-0123456789");
  const bool number = place < cell.size() && cell[place] == sign &&
                      cell.find_first_not_of("0123456789", place + 1) == std::string::npos;
  return number ? cell.size() - place - 1 : 0;
}

/// A cell such as "12,5" shows which sign marks decimals. The other one, in "2.100", then marks thousands.
void settleDecimalSign(std::vector<CsvRow>& rows) {
  const auto marksDecimals = [&rows](char sign) {
    return std::ranges::any_of(rows, [sign](const CsvRow& row) {
      return std::ranges::any_of(row.cells,
                                 [sign](const std::string& cell) { return digitsAfter(cell, sign) % 3 != 0; });
    });
  };
  const bool comma = marksDecimals(',');
  if (comma == marksDecimals('.')) return;
  const char thousands = comma ? '.' : ',';
  for (CsvRow& row : rows) {
    for (std::string& cell : row.cells) {
      if (digitsAfter(cell, thousands) == 3) std::erase(cell, thousands);
      if (comma && digitsAfter(cell, ',') > 0) std::ranges::replace(cell, ',', '.');
    }
  }
}

}  // namespace

std::vector<CsvRow> parseCsv(std::string_view text, const std::filesystem::path& path) {
  const bool declared = text.size() > 5 && foldCase(text.substr(0, 4)) == "sep=" && text[5] == '\n';  // as Excel has it
  std::vector<CsvRow> rows =
      declared ? splitCells(text.substr(6), text[4], 2, path) : splitCells(text, separatorOf(text), 1, path);
  const auto filled = [](const CsvRow& row) { return std::ranges::count_if(row.cells, isFilled); };
  std::erase_if(rows, [&](const CsvRow& row) { return filled(row) == 0 || row.cells[0].starts_with("# "); });
  if (rows.empty()) throw FileError(path, "is empty");
  const auto firstWide = std::ranges::find_if(rows, [&](const CsvRow& row) { return filled(row) > 1; });
  if (firstWide != rows.end())
    rows.erase(rows.begin(),
               std::find_if(rows.begin(), firstWide, [](const CsvRow& row) { return row.cells[0].empty(); }));

  std::ptrdiff_t first = PTRDIFF_MAX;
  std::ptrdiff_t end = 0;
  for (const CsvRow& row : rows) {
    first = std::min(first, std::ranges::find_if(row.cells, isFilled) - row.cells.begin());
    end = std::max(end, row.cells.rend() - std::find_if(row.cells.rbegin(), row.cells.rend(), isFilled));
  }
  for (CsvRow& row : rows) {
    if (std::ssize(row.cells) < end)
      throw FileError(path, fmt::format("line {} has {} cells, but another has {}", row.line, row.cells.size(), end));
    row.cells.resize(end);
    row.cells.erase(row.cells.begin(), row.cells.begin() + first);
  }
  settleDecimalSign(rows);
  return rows;
}

std::optional<double> csvNumber(const CsvRow& row, std::size_t column, const std::filesystem::path& path) {
  std::string digits;
  for (std::string_view rest = row.cells[column]; !rest.empty();) {
    const char32_t character = takeCharacter(rest);
    if (isBlank(character) || character == '\'' || character == U'’') continue;  // these group thousands
    if (character >= 0x80 && character != U'−') return std::nullopt;
    digits += character == U'−' ? '-' : static_cast<char>(character);
  }
  const std::size_t comma = digits.rfind(',');
  const std::size_t point = digits.rfind('.');
  if (comma != std::string::npos && point != std::string::npos) std::erase(digits, comma < point ? ',' : '.');
  std::ranges::replace(digits, ',', '.');
  const auto number = parseNumber(digits);
  if (number && comma != std::string::npos && point == std::string::npos && digits.size() - comma == 4 &&
      std::abs(*number) >= 1 && std::abs(*number) < 10)
    throw FileError(path,
                    fmt::format("line {}: the comma in {} could mark thousands or decimals. Save the numbers with no "
                                "thousands separator, or with a decimal point",
                                row.line, excerpt(row.cells[column])));
  return number;
}

}  // namespace talweg::foreign
