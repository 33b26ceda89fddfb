#include "core/geo/ground/legend.h"

#include <cpl_string.h>

#include <algorithm>
#include <charconv>
#include <sstream>

#include "core/io/error.h"
#include "core/io/text.h"

namespace talweg {
namespace {

struct CodeRange {
  int first;
  int last;
  CoverClass cover;
};

Legend legendOf(const char* name, std::initializer_list<CodeRange> ranges) {
  Legend legend{name, {}};
  for (const CodeRange& range : ranges)
    for (int code = range.first; code <= range.last; ++code) legend.classes[code] = range.cover;
  return legend;
}

/// The first of these words that the description holds decides.
CoverClass classDescribedAs(const CPLString& description) {
  using enum CoverClass;
  static const std::vector<std::pair<const char*, CoverClass>> kWords{
      {"develop", BuiltUp}, {"urban", BuiltUp}, {"built", BuiltUp}, {"agric", Farmland},  {"crop", Farmland},
      {"farm", Farmland},   {",tree", Forest},  {",shrub", Scrub},  {"wetland", Wetland}, {"marsh", Wetland},
      {"swamp", Wetland},   {",herb", Grass},   {"water", Water},   {"snow", Snow},       {"glacier", Snow},
      {"scree", Scree},     {"sand", Sand},     {"dune", Sand},     {"bare", Rock},       {"barren", Rock},
      {"sparse", Rock},     {"forest", Forest}, {"wood", Forest},   {"shrub", Scrub},     {"scrub", Scrub},
      {"grass", Grass},     {"meadow", Grass},  {"pasture", Grass}, {"rock", Rock}};
  for (const auto& [word, cover] : kWords)
    if (description.ifind(word) != std::string::npos) return cover;
  return Unknown;
}

}  // namespace

const std::vector<Legend>& standardLegends() {
  using enum CoverClass;
  static const std::vector<Legend> kLegends{legendOf("worldcover", {{10, 10, Forest},
                                                                    {20, 20, Scrub},
                                                                    {30, 30, Grass},
                                                                    {40, 40, Farmland},
                                                                    {50, 50, BuiltUp},
                                                                    {60, 60, Rock},
                                                                    {70, 70, Snow},
                                                                    {80, 80, Water},
                                                                    {90, 90, Wetland},
                                                                    {95, 95, Wetland},
                                                                    {100, 100, Grass}}),
                                            legendOf("nlcd", {{11, 11, Water},
                                                              {12, 12, Snow},
                                                              {21, 24, BuiltUp},
                                                              {31, 31, Rock},
                                                              {41, 43, Forest},
                                                              {51, 52, Scrub},
                                                              {71, 74, Grass},
                                                              {81, 81, Grass},
                                                              {82, 82, Farmland},
                                                              {90, 90, Wetland},
                                                              {95, 95, Wetland}}),
                                            legendOf("fbfm40", {{91, 91, BuiltUp},
                                                                {92, 92, Snow},
                                                                {93, 93, Farmland},
                                                                {98, 98, Water},
                                                                {99, 99, Rock},
                                                                {101, 109, Grass},
                                                                {121, 124, Scrub},
                                                                {141, 149, Scrub},
                                                                {161, 165, Forest},
                                                                {181, 189, Forest},
                                                                {201, 204, Forest}}),
                                            legendOf("corine", {{111, 112, BuiltUp},
                                                                {121, 124, BuiltUp},
                                                                {131, 133, Rock},
                                                                {141, 142, Grass},
                                                                {211, 213, Farmland},
                                                                {221, 223, Farmland},
                                                                {231, 231, Grass},
                                                                {241, 244, Farmland},
                                                                {311, 313, Forest},
                                                                {321, 321, Grass},
                                                                {322, 324, Scrub},
                                                                {331, 331, Sand},
                                                                {332, 334, Rock},
                                                                {335, 335, Snow},
                                                                {411, 412, Wetland},
                                                                {421, 423, Wetland},
                                                                {511, 512, Water},
                                                                {521, 523, Water}})};
  return kLegends;
}

Legend findLegend(const std::string& nameOrFile) {
  for (const Legend& legend : standardLegends())
    if (EQUAL(legend.name.c_str(), nameOrFile.c_str())) return legend;
  Legend legend{nameOrFile, {}};
  std::istringstream rows(readText(nameOrFile));
  for (std::string row; std::getline(rows, row);) {
    std::erase(row, '"');
    std::replace(row.begin(), row.end(), ';', ',');
    int code = 0;
    if (std::from_chars(row.data(), row.data() + row.size(), code).ec == std::errc{})
      legend.classes[code] = classDescribedAs(row);
  }
  if (legend.classes.empty()) throw FileError(nameOrFile, "is no legend: no row starts with a code");
  return legend;
}

}  // namespace talweg
