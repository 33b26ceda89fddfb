#pragma once

#include <cstdint>

namespace talweg::render {

enum class CameraMode : std::uint8_t { Orbit, Fly, Walk };

inline constexpr double kMinExaggeration = 0.25;
inline constexpr double kDefaultExaggeration = 1.5;
inline constexpr double kMaxExaggeration = 8;

struct Overlays {
  bool wireframe = false;
  bool contours = false;
  bool slope = false;

  bool operator==(const Overlays&) const = default;
};

}  // namespace talweg::render
