#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

// Five published systems, beside Talweg's own pipeline. docs/methods.md names the papers.
namespace talweg::methods {

enum class Method : std::uint8_t { PixelRnn, LabelGan, SpatialGan, TexturedGan, DualCritic };

inline constexpr std::array kMethods{Method::PixelRnn, Method::LabelGan, Method::SpatialGan, Method::TexturedGan,
                                     Method::DualCritic};

/// Paper has the paper's layers and settings. Small keeps its mechanisms, and learns in minutes on a laptop.
enum class Preset : std::uint8_t { Small, Paper };

inline constexpr int kLeastDepth = 4;
inline constexpr int kMostDepth = 6;

/// All that decides a model's networks.
struct Design {
  Method method = Method::SpatialGan;
  Preset preset = Preset::Small;
  /// How often the generator doubles its noise. Only where hasDepth(); 0 for the preset's own.
  int depth = 0;

  bool isPaper() const { return preset == Preset::Paper; }
  bool operator==(const Design&) const = default;
};

/// As in files and on the command line, such as "pixel-rnn".
const char* nameOf(Method method);
const char* nameOf(Preset preset);
/// In any letter case.
std::optional<Method> methodNamed(std::string_view name);
std::optional<Preset> presetNamed(std::string_view name);

constexpr bool takesSketch(Method method) {
  return method == Method::PixelRnn || method == Method::DualCritic;
}

/// The spatial GANs, whose land has no end.
constexpr bool hasDepth(Method method) {
  return method == Method::SpatialGan || method == Method::TexturedGan;
}

/// With its depth filled in. Throws UsageError for one that the method cannot have.
Design settled(Design design);

}  // namespace talweg::methods
