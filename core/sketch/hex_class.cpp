#include "core/sketch/hex_class.h"

namespace talweg {

std::string_view className(HexClass kind) {
  constexpr std::array<std::string_view, kHexClassCount> kNames = {"ocean", "coast",     "plains",
                                                                   "hills", "mountains", "lake"};
  return kNames[static_cast<std::size_t>(kind)];
}

char classMark(HexClass kind) {
  return "~,.n^o"[static_cast<std::size_t>(kind)];
}

Rgb classPaint(HexClass kind) {
  constexpr std::array<Rgb, kHexClassCount> kPaints = {{{0x2a, 0x62, 0xa8},
                                                        {0xf7, 0xee, 0xc4},
                                                        {0x9c, 0xc4, 0x5c},
                                                        {0xa8, 0x70, 0x3a},
                                                        {0x54, 0x42, 0x3f},
                                                        {0x58, 0xc4, 0xf5}}};
  return kPaints[static_cast<std::size_t>(kind)];
}

std::optional<HexClass> classOfMark(char32_t mark) {
  if (mark >= 'A' && mark <= 'Z') mark += 'a' - 'A';
  for (const HexClass kind : kHexClasses)
    if (static_cast<char32_t>(classMark(kind)) == mark) return kind;
  return std::nullopt;
}

}  // namespace talweg
