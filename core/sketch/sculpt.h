#pragma once

#include <functional>

#include "core/sketch/hex_sets.h"
#include "core/style/style.h"

// Tools that give hexes a height or a ruggedness of their own. They pass over ocean, and never change a hex's class.
namespace talweg {

enum class HexRelief : std::uint8_t { Height, Ruggedness };

/// What a hex is like when it has no value of its own: its class's relief in its style.
using DefaultRelief = std::function<ClassRelief(const Hex&)>;

/// For a sketch with one style. The result keeps no reference to it.
DefaultRelief defaultRelief(const Style& style);
/// For hexes with styles of their own; those that `styles` lacks take `style`.
DefaultRelief defaultRelief(const Style& style, const StyleSet& styles);

/// The hex's own value, or else its default.
float reliefOf(const Hex& hex, HexRelief relief, const DefaultRelief& defaults);

/// Adds `amount`, in metres or in slope; a negative one lowers. Heights stay from 0 to 9000 m and slopes from 0 to 1.5.
void raiseHexes(Sketch& sketch, const HexSet& hexes, HexRelief relief, float amount, const DefaultRelief& defaults);

/// Moves each the share `strength` of the way to the mean of itself and its neighbours.
void smoothHexes(Sketch& sketch, const HexSet& hexes, HexRelief relief, float strength, const DefaultRelief& defaults);

/// Moves each the share `strength` of the way to `target`.
void flattenHexes(Sketch& sketch, const HexSet& hexes, HexRelief relief, float target, float strength,
                  const DefaultRelief& defaults);

/// Hands the value back to the style.
void resetHexes(Sketch& sketch, const HexSet& hexes, HexRelief relief);

/// The class brush: sets the class and hands height and ruggedness back to the style. A hex keeps its own style.
void paintHexes(Sketch& sketch, const HexSet& hexes, HexClass kind);

}  // namespace talweg
