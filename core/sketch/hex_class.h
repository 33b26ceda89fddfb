#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "core/sketch/sketch.h"

namespace talweg {

inline constexpr std::array<HexClass, kHexClassCount> kHexClasses = {
    HexClass::Ocean, HexClass::Coast, HexClass::Plains, HexClass::Hills, HexClass::Mountains, HexClass::Lake};

/// The class's name in files and on the command line, such as "hills".
std::string_view className(HexClass kind);

/// The class's mark in a text sketch: one of ~ , . n ^ o.
char classMark(HexClass kind);

/// The class's colour on the canvas. A picture painted in these colours needs no guess.
Rgb classPaint(HexClass kind);

/// Letters may be of either case.
std::optional<HexClass> classOfMark(char32_t mark);

}  // namespace talweg
