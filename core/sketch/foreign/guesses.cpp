#include "core/sketch/foreign/guesses.h"

#include <fmt/core.h>

#include <array>
#include <map>

#include "core/io/text.h"
#include "core/sketch/hex_class.h"

namespace talweg::foreign {
namespace {

/// In English, Czech, German and Spanish. The first class that fits wins, so "forested hills" are hills. A word must
/// match whole, or by its start if it ends in "*".
constexpr std::array<std::pair<HexClass, std::string_view>, 7> kClassWords = {{
    {HexClass::Hills, "hill* foothill* highland* upland* mesa badland* kop* pahork* vrchovin* hügel* colina* cerro*"},
    {HexClass::Mountains, "mount* peak* alp* volcan* cliff* glacier* hora hory berg* gebirg* montaña* sierra*"},
    {HexClass::Lake, "lake* pond* river* stream* freshwater jezer* rybník* řek* see teich* fluss lago* laguna* río"},
    {HexClass::Ocean,
     "ocean* sea seas water* deepwater shallow* reef* bay oceán* moře voda meer* ozean* wasser* océano* mar agua*"},
    {HexClass::Coast, "coast* beach* shore* seashore sand* swamp* marsh* pobřeží pláž* küste* strand* costa* playa*"},
    {HexClass::Plains,
     "plain* grass* meadow* field* farm* forest* wood* tree* jungle* desert* dirt tundra* savann* steppe* "
     "land lowland* road* rovin* nížin* louk* les ebene* wiese* wald llanura* pradera* bosque*"},
    {HexClass::Mountains, "rock* stone* snow* skál* fels* roca*"},
}};

constexpr std::array<int, 4> kBandTops = {0, 40, 450, 1100};  // metres, of ocean, coast, plains and hills

/// Splits at digits, punctuation and the capitals of camelCase.
std::string spacedWords(std::string_view name) {
  std::string words = " ";
  while (!name.empty()) {
    const char* start = name.data();
    const char32_t letter = takeCharacter(name);
    const bool capital = letter >= 'A' && letter <= 'Z';
    if (capital && words.back() >= 'a' && words.back() <= 'z') words += ' ';
    const bool inWord = capital || (letter >= 'a' && letter <= 'z') || (letter >= 0x80 && !isBlank(letter));
    words += inWord ? std::string_view(start, name.data()) : " ";
  }
  return foldCase(words + ' ');
}

bool isOnEdge(const Raster<int>& keys, HexIndex hex) {
  return hex.column == 0 || hex.row == 0 || hex.column == keys.width() - 1 || hex.row == keys.height() - 1;
}

template <typename Test>
std::vector<HexIndex> hexesWhere(const Raster<int>& keys, Test test) {
  std::vector<HexIndex> hexes;
  for (int row = 0; row < keys.height(); ++row)
    for (int column = 0; column < keys.width(); ++column)
      if (test(HexIndex{column, row})) hexes.push_back({column, row});
  return hexes;
}

/// Grows `hexes` over all that are open and not yet reached, and notes their steps from the start, from 1 up.
template <typename Open>
void spread(std::vector<HexIndex>& hexes, Raster<int>& steps, Open isOpen) {
  for (const HexIndex hex : hexes) steps(hex.column, hex.row) = 1;
  for (std::size_t next = 0; next < hexes.size(); ++next) {
    const HexIndex from = hexes[next];
    for (const HexIndex hex : hexNeighbours(from)) {
      if (!steps.contains(hex.column, hex.row) || steps(hex.column, hex.row) != 0 || !isOpen(hex)) continue;
      steps(hex.column, hex.row) = steps(from.column, from.row) + 1;
      hexes.push_back(hex);
    }
  }
}

}  // namespace

LegendEntry entryFor(std::string label, HexClass kind, bool guessed) {
  return {std::move(label), classPaint(kind), 0, kind, guessed};
}

std::optional<LegendEntry> entryForName(std::string_view name) {
  const std::string label(trimmed(name));
  const std::string folded = foldCase(label);
  for (const HexClass kind : kHexClasses)
    if (folded == className(kind) || folded + 's' == className(kind) || folded == std::string(1, classMark(kind)))
      return entryFor(label, kind, false);
  const std::string words = spacedWords(label);
  for (const auto& [kind, list] : kClassWords) {
    for (const std::string_view word : split(list, ' ')) {
      const bool stem = word.ends_with('*');
      if (words.find(fmt::format(" {}{}", word.substr(0, word.size() - (stem ? 1 : 0)), stem ? "" : " ")) !=
          std::string::npos)
        return entryFor(label, kind);
    }
  }
  return std::nullopt;
}

HexClass classOfColour(Rgb colour) {
  const double red = colour.red;
  const double green = colour.green;
  const double blue = colour.blue;
  const double value = std::max({red, green, blue});
  const double chroma = value - std::min({red, green, blue});
  if (value < 30) return HexClass::Ocean;
  if (chroma < 0.12 * value + 8) return HexClass::Mountains;
  const double sector = value == red     ? (green - blue) / chroma
                        : value == green ? 2 + (blue - red) / chroma
                                         : 4 + (red - green) / chroma;
  const double hue = std::fmod(60 * sector + 360, 360);
  if (hue >= 170 && hue < 265) return HexClass::Ocean;
  if (hue >= 68 && hue < 170) return value < 110 ? HexClass::Hills : HexClass::Plains;
  if (hue >= 35 && hue < 68 && value >= 190) return HexClass::Coast;
  return hue >= 12 && hue < 68 && value >= 100 ? HexClass::Hills : HexClass::Mountains;
}

std::vector<LegendEntry> heightBands() {
  std::vector<LegendEntry> bands{entryFor("≤ 0 m", HexClass::Ocean)};
  for (std::size_t band = 1; band < kBandTops.size(); ++band)
    bands.push_back(entryFor(fmt::format("{} – {} m", kBandTops[band - 1], kBandTops[band]), kHexClasses[band]));
  bands.push_back(entryFor(fmt::format("> {} m", kBandTops.back()), HexClass::Mountains));
  return bands;
}

int heightBandOf(double metres) {
  return static_cast<int>(std::lower_bound(kBandTops.begin(), kBandTops.end(), metres) - kBandTops.begin());
}

void separateInlandWater(ForeignMap& map) {
  const auto entryAt = [&map](HexIndex hex) -> const LegendEntry& { return map.legend[map.keys(hex.column, hex.row)]; };
  const auto isWater = [&](HexIndex hex) { return entryAt(hex).kind == HexClass::Ocean; };
  const int seaMouth = 1 + (map.keys.width() + map.keys.height()) / 20;  // hexes of edge; a river leaves through fewer
  Raster<int> reached(map.keys.width(), map.keys.height());
  std::map<int, int> inlandKeys;
  for (const HexIndex start : hexesWhere(map.keys, isWater)) {
    if (reached(start.column, start.row) != 0) continue;
    std::vector<HexIndex> body{start};
    spread(body, reached, isWater);
    if (std::ranges::count_if(body, [&](HexIndex hex) { return isOnEdge(map.keys, hex); }) >= seaMouth ||
        std::ranges::any_of(body, [&](HexIndex hex) { return !entryAt(hex).guessed; }))
      continue;
    for (const HexIndex hex : body) {
      int& key = map.keys(hex.column, hex.row);
      if (inlandKeys.try_emplace(key, static_cast<int>(map.legend.size())).second)
        map.legend.push_back({map.legend[key].label + " (inland)", map.legend[key].colour, 0, HexClass::Lake});
      key = inlandKeys[key];
    }
  }
}

double edgeShare(const ForeignMap& map, int key) {
  const auto edge = hexesWhere(map.keys, [&](HexIndex hex) { return isOnEdge(map.keys, hex); });
  const auto count = std::ranges::count_if(edge, [&](HexIndex hex) { return map.keys(hex.column, hex.row) == key; });
  return static_cast<double>(count) / static_cast<double>(edge.size());
}

void guessByPlace(ForeignMap& map, std::vector<int> unknownKeys) {
  if (unknownKeys.empty()) return;
  const auto keyAt = [&map](HexIndex hex) { return map.keys(hex.column, hex.row); };
  const auto isSea = [&](HexIndex hex) { return map.legend[keyAt(hex)].kind == HexClass::Ocean; };
  const auto guess = [&map](int key, HexClass kind) { map.legend[key] = entryFor(map.legend[key].label, kind); };
  const auto edge = hexesWhere(map.keys, [&](HexIndex hex) { return isOnEdge(map.keys, hex); });
  if (unknownKeys.size() > 1 && hexesWhere(map.keys, isSea).empty()) {
    std::vector<std::size_t> onEdge(map.legend.size());
    for (const HexIndex hex : edge) ++onEdge[keyAt(hex)];
    const auto outer = std::ranges::max_element(unknownKeys, {}, [&](int key) { return onEdge[key]; });
    if (2 * onEdge[*outer] > edge.size()) {
      guess(*outer, HexClass::Ocean);
      unknownKeys.erase(outer);
    }
  }

  std::vector<HexIndex> hexes = hexesWhere(map.keys, isSea);
  if (hexes.empty()) hexes = edge;
  Raster<int> steps(map.keys.width(), map.keys.height());
  spread(hexes, steps, [](HexIndex) { return true; });
  std::vector<double> counts(map.legend.size());
  std::vector<double> distances(map.legend.size());
  for (int index = 0; index < steps.size(); ++index) {
    ++counts[map.keys[index]];
    distances[map.keys[index]] += steps[index];
  }
  std::ranges::stable_sort(unknownKeys, {}, [&](int key) { return distances[key] / std::max(counts[key], 1.0); });
  double total = 0;
  for (const int key : unknownKeys) total += counts[key];
  double lower = 0;
  for (const int key : unknownKeys) {
    const double middle = lower + counts[key] / 2;
    guess(key, middle < 0.55 * total   ? HexClass::Plains
               : middle < 0.82 * total ? HexClass::Hills
                                       : HexClass::Mountains);
    lower += counts[key];
  }
}

}  // namespace talweg::foreign
