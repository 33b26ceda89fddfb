#pragma once

#include <cstdint>

namespace talweg {

enum class PixelType : std::uint8_t { Grey8, Grey16, Rgb8, Rgba8, Float };

constexpr int bytesOf(PixelType pixels) {
  switch (pixels) {
    case PixelType::Grey8:
      return 1;
    case PixelType::Grey16:
      return 2;
    case PixelType::Rgb8:
      return 3;
    default:
      return 4;
  }
}

}  // namespace talweg
