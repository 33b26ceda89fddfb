#include "core/methods/method.h"

#include <fmt/core.h>

#include "core/io/error.h"
#include "core/io/text.h"

namespace talweg::methods {

const char* nameOf(Method method) {
  constexpr std::array kNames{"pixel-rnn", "label-gan", "spatial-gan", "textured-gan", "dual-critic"};
  return kNames.at(static_cast<std::size_t>(method));
}

const char* nameOf(Preset preset) {
  return preset == Preset::Paper ? "paper" : "small";
}

std::optional<Method> methodNamed(std::string_view name) {
  for (const Method method : kMethods)
    if (foldCase(name) == nameOf(method)) return method;
  return {};
}

std::optional<Preset> presetNamed(std::string_view name) {
  for (const Preset preset : {Preset::Small, Preset::Paper})
    if (foldCase(name) == nameOf(preset)) return preset;
  return {};
}

Design settled(Design design) {
  if (!hasDepth(design.method)) {
    if (design.depth != 0) throw UsageError(fmt::format("{} has no choice of depth", nameOf(design.method)));
    return design;
  }
  if (design.depth == 0) design.depth = design.isPaper() ? kMostDepth : kMostDepth - 1;
  if (design.depth < kLeastDepth || design.depth > kMostDepth)
    throw UsageError(fmt::format("the depth is {}, and must be from {} to {}", design.depth, kLeastDepth, kMostDepth));
  return design;
}

}  // namespace talweg::methods
