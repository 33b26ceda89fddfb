#include "core/sketch/sculpt.h"

namespace talweg {
namespace {

std::optional<float> Hex::*memberFor(HexRelief relief) {
  return relief == HexRelief::Height ? &Hex::height : &Hex::ruggedness;
}

/// Sets each hex to `next(place, its value)`, all at once, so that the order of the hexes does not show.
template <typename Next>
void sculpt(Sketch& sketch, const HexSet& hexes, HexRelief relief, const DefaultRelief& defaults, Next next) {
  const bool height = relief == HexRelief::Height;
  const float steps = height ? 10 : 10'000;  // to a unit, which keeps the numbers in a project short
  std::vector<std::pair<HexIndex, float>> results;
  for (const HexIndex place : hexes) {
    if (!sketch.contains(place) || sketch[place].kind == HexClass::Ocean) continue;
    const float now = reliefOf(sketch[place], relief, defaults);
    // A traced hex may already lie beyond the limits, and must not jump.
    const float value = std::clamp(next(place, now), std::min(now, 0.F), std::max(now, height ? 9000.F : 1.5F));
    if (value != now) results.emplace_back(place, std::round(value * steps) / steps);
  }
  for (const auto& [place, value] : results) sketch[place].*memberFor(relief) = value;
}

}  // namespace

DefaultRelief defaultRelief(const Style& style) {
  return defaultRelief(style, {});
}

DefaultRelief defaultRelief(const Style& style, const StyleSet& styles) {
  return [classes = style.classes, styles](const Hex& hex) {
    const auto own = styles.find(hex.style);
    return (own != styles.end() && own->second ? own->second->classes : classes)[static_cast<std::size_t>(hex.kind)];
  };
}

float reliefOf(const Hex& hex, HexRelief relief, const DefaultRelief& defaults) {
  if (const auto own = hex.*memberFor(relief)) return *own;
  return relief == HexRelief::Height ? defaults(hex).height : defaults(hex).ruggedness;
}

void raiseHexes(Sketch& sketch, const HexSet& hexes, HexRelief relief, float amount, const DefaultRelief& defaults) {
  sculpt(sketch, hexes, relief, defaults, [amount](HexIndex, float now) { return now + amount; });
}

void smoothHexes(Sketch& sketch, const HexSet& hexes, HexRelief relief, float strength, const DefaultRelief& defaults) {
  sculpt(sketch, hexes, relief, defaults, [&](HexIndex place, float now) {
    float rise = 0;
    float count = 1;
    for (const HexIndex beside : hexNeighbours(place)) {
      if (!sketch.contains(beside)) continue;
      // The sea counts by its surface, not its floor.
      rise += (sketch[beside].kind == HexClass::Ocean ? 0 : reliefOf(sketch[beside], relief, defaults)) - now;
      ++count;
    }
    return now + strength * rise / count;
  });
}

void flattenHexes(Sketch& sketch, const HexSet& hexes, HexRelief relief, float target, float strength,
                  const DefaultRelief& defaults) {
  sculpt(sketch, hexes, relief, defaults, [=](HexIndex, float now) { return std::lerp(now, target, strength); });
}

void resetHexes(Sketch& sketch, const HexSet& hexes, HexRelief relief) {
  for (const HexIndex place : hexes)
    if (sketch.contains(place)) (sketch[place].*memberFor(relief)).reset();
}

void paintHexes(Sketch& sketch, const HexSet& hexes, HexClass kind) {
  const bool water = kind == HexClass::Ocean || kind == HexClass::Lake;
  for (const HexIndex place : hexes) {
    if (!sketch.contains(place)) continue;
    Hex& hex = sketch[place];
    hex = {.kind = kind, .style = hex.style, .cover = water ? CoverClass::Unknown : hex.cover};
  }
}

}  // namespace talweg
