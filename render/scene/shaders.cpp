#include "render/scene/shaders.h"

#include <fmt/core.h>

#include "core/io/files.h"
#include "core/io/locations.h"
#include "core/shading/palette.h"
#include "core/shading/strokes.h"
#include "core/shading/surface_maps.h"
#include "core/shading/tint.h"
#include "render/plants/plants.h"
#include "render/scene/legend.h"

namespace talweg::render {
namespace {

std::string sharedConstants() {
  std::string text;
  const auto colour = [&text](std::string_view name, Rgb rgb) {
    const Tint linear = Tint::of(rgb) * Tint::of(rgb);
    text += fmt::format("const vec3 {} = vec3({:f}, {:f}, {:f});\n", name, linear.red, linear.green, linear.blue);
  };
  const auto number = [&text](std::string_view name, float value) {
    text += fmt::format("const float {} = {:f};\n", name, value);
  };
  // The ground's colours are mixed as they are stored, before they are made linear.
  const auto paint = [&text](std::string_view name, Rgb rgb) {
    const Tint tint = Tint::of(rgb);
    text += fmt::format("const vec3 {} = vec3({:f}, {:f}, {:f});\n", name, tint.red, tint.green, tint.blue);
  };
  paint("kGrassPaint", palette::kGrass);
  paint("kFarmlandPaint", palette::kFarmland);
  paint("kScrubPaint", palette::kScrub);
  paint("kForestPaint", palette::kForest);
  paint("kRockPaint", palette::kRock);
  paint("kScreePaint", palette::kScree);
  paint("kSandPaint", palette::kSand);
  paint("kSnowPaint", palette::kSnow);
  colour("kAsphalt", palette::kAsphalt);
  colour("kRiverBed", palette::kRiverBed);
  colour("kShallowWater", palette::kShallowWater);
  colour("kShelfWater", palette::kShelfWater);
  colour("kDeepWater", palette::kDeepWater);
  for (std::size_t step = 0; step < kSlopeColours.size(); ++step)
    colour(fmt::format("kSlope{}", step), kSlopeColours[step]);
  number("kSlopeStep", kSlopeStep);
  number("kShoreRange", kShoreRange);
  number("kSteepestSlope", kSteepestSlope);
  number("kFaintestStroke", kFaintestStroke);
  number("kSmallestPlant", kSmallestPlant);
  number("kSprites", static_cast<float>(Sprite::Count));
  return text;
}

}  // namespace

osg::ref_ptr<osg::Program> loadProgram(const std::string& vertex, const std::string& fragment,
                                       const std::string& defines) {
  const auto source = [](const std::string& name) { return readFile(resourceFolder() / "shaders" / name); };
  const std::string head = "#version 120\n" + defines + sharedConstants() + source("world.glsl");
  osg::ref_ptr<osg::Program> program = new osg::Program;
  program->setName(fragment);
  program->addShader(new osg::Shader(osg::Shader::VERTEX, head + source(vertex + ".vert")));
  program->addShader(new osg::Shader(osg::Shader::FRAGMENT, head + source("light.glsl") + source(fragment + ".frag")));
  return program;
}

}  // namespace talweg::render
