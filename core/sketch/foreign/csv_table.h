#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace talweg::foreign {

struct CsvRow {
  int line = 0;
  std::vector<std::string> cells;  ///< trimmed
};

/// Rows as spreadsheets save them (RFC 4180), between commas, semicolons, tabs or bars. Leaves out empty rows, titles
/// above the table, and empty columns beside it. Throws FileError unless all rows are as long.
std::vector<CsvRow> parseCsv(std::string_view text, const std::filesystem::path& path);

/// A number with a decimal point or a decimal comma. Throws FileError for one such as "1,234", which could be two.
std::optional<double> csvNumber(const CsvRow& row, std::size_t column, const std::filesystem::path& path);

}  // namespace talweg::foreign
