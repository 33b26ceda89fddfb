#pragma once

#include "core/raster/noise.h"

namespace talweg {

/// What a project's seed is used for. Add at the end only: the order decides everyone's land.
enum class SeedUse : std::uint8_t {
  WarpEast,
  WarpSouth,
  Lines,
  Valleys,
  Patches,
  Shore,
  SeaFloor,
  Surface,
  Gullies,
  Cover,
  Meanders,
  Towns
};

constexpr std::uint64_t seedFor(std::uint64_t seed, SeedUse use, int part = 0) {
  return subSeed(subSeed(seed, static_cast<std::uint64_t>(use)), static_cast<std::uint64_t>(part));
}

}  // namespace talweg
