#include "core/methods/catalogue.h"

#include <fmt/core.h>

#include "core/io/locations.h"
#include "core/methods/gans/dual_critic.h"
#include "core/methods/gans/gan_course.h"
#include "core/methods/gans/label_gan.h"
#include "core/methods/gans/spatial_gan.h"
#include "core/methods/gans/textured_gan.h"
#include "core/methods/pixel_rnn/facts.h"
#include "core/methods/pixel_rnn/pixel_course.h"

namespace talweg::methods {
namespace {

std::filesystem::path modelIn(const std::filesystem::path& folder, Method method) {
  return folder / "models" / (std::string(nameOf(method)) + ".safetensors");
}

void requireHeightScale(const Tensors& facts) {
  heightScaleIn(facts);
}

void requirePixelFacts(const Tensors& facts) {
  pixelFactsIn(facts);
}

}  // namespace

const Parts& partsOf(Method method) {
  static constexpr std::array<Parts, kMethods.size()> kParts{{
      {pixelRnnRecipe, pixelRnnCourse, requirePixelFacts},
      {labelGanRecipe, labelGanCourse, requireHeightScale},
      {spatialGanRecipe, spatialGanCourse, requireHeightScale},
      {texturedGanRecipe, texturedGanCourse, requireHeightScale},
      {dualCriticRecipe, dualCriticCourse, requireHeightScale},
  }};
  return kParts.at(static_cast<std::size_t>(method));
}

std::filesystem::path userModelPath(Method method) {
  return modelIn(userDataFolder(), method);
}

std::filesystem::path bundledModelPath(Method method) {
  return modelIn(resourceFolder(), method);
}

std::filesystem::path defaultModelPath(Method method) {
  std::error_code absent;
  return std::filesystem::exists(userModelPath(method), absent) ? userModelPath(method) : bundledModelPath(method);
}

Model readModelOf(Method method, const std::filesystem::path& path) {
  Model model = readModel(path);
  if (model.design.method != method)
    throw FileError(path, fmt::format("is a model of {}, not of {}", nameOf(model.design.method), nameOf(method)));
  return model;
}

}  // namespace talweg::methods
