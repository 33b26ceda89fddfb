#pragma once

#include <string_view>

#include "core/sketch/foreign/foreign_map.h"

// What a name, a colour, a height or a place on the map says about a class.
namespace talweg::foreign {

/// An entry in the class's own colour.
LegendEntry entryFor(std::string label, HexClass kind, bool guessed = true);

/// A class's name or mark is certain. A word such as "beach" or "Gebirge" is a guess.
std::optional<LegendEntry> entryForName(std::string_view name);

/// As people colour maps: blue water, yellow sand, green plains, brown hills, grey or white mountains.
HexClass classOfColour(Rgb colour);

/// The legend of a map that has only heights, from the sea up.
std::vector<LegendEntry> heightBands();
int heightBandOf(double metres);

/// Gives guessed ocean that is cut off from the map's edge entries of its own, as lakes.
void separateInlandWater(ForeignMap& map);

/// The share of the map's outermost hexes that have this key.
double edgeShare(const ForeignMap& map, int key);

/// For keys about which nothing is known: what surrounds the map is ocean, and the rest rises with its distance from
/// it.
void guessByPlace(ForeignMap& map, std::vector<int> unknownKeys);

}  // namespace talweg::foreign
