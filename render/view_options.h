#pragma once

#include <cstdint>

namespace talweg::render {

enum class CameraMode : std::uint8_t { Orbit, Fly, Walk };

inline constexpr double kMinExaggeration = 0.25;
inline constexpr double kDefaultExaggeration = 1.5;
inline constexpr double kMaxExaggeration = 8;

/// How much nicer than the process the view's threads are, and work that should share the processor evenly with them.
/// A frame cannot be interrupted, and would otherwise take half the processor from the first terrain after a stroke.
inline constexpr int kBackgroundNiceness = 8;

struct Overlays {
  bool wireframe = false;
  bool contours = false;
  bool slope = false;

  bool operator==(const Overlays&) const = default;
};

}  // namespace talweg::render
