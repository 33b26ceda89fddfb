#include "render/scene/scene.h"

#include <osg/BlendFunc>
#include <osg/Depth>
#include <osg/PolygonMode>
#include <osg/State>

#include "core/shading/daylight.h"
#include "render/gl/offscreen_context.h"
#include "render/scene/legend.h"
#include "render/scene/shaders.h"
#include "render/scene/textures.h"

namespace talweg::render {
namespace {

enum TextureUnit { kSoilUnit, kCoverUnit, kOpenUnit, kLightUnit, kDetailUnit, kFieldUnit, kSoftUnit, kHardUnit };
/// Plants use neither of the ground's patterns, and OpenGL 2.1 cards may have only eight units.
constexpr unsigned kSpriteUnit = kSoftUnit;

/// Within this height above the ground, in the portrayed metres, the finest detail is worth its cost.
constexpr double kCloseUp = 900;
constexpr double kOnFoot = 120;

template <typename Value>
void setUniform(osg::StateSet& states, const char* name, const Value& value) {
  if (osg::Uniform* uniform = states.getUniform(name)) {
    uniform->set(value);
  } else {
    states.addUniform(new osg::Uniform(name, value));
  }
}

/// Paints the pattern, unless the layer has it already.
void needPattern(osg::Group& layer, unsigned unit, TexelMap (*paint)()) {
  osg::StateSet& states = *layer.getOrCreateStateSet();
  if (states.getTextureAttribute(unit, osg::StateAttribute::TEXTURE) == nullptr)
    states.setTextureAttribute(unit, patternTexture(paint()));
}

/// A software renderer shades blocks of 4 x 4 pixels, so smaller triangles multiply its work. The maps hold the detail.
Detail detailFor(const View& view, Quality quality) {
  if (view.overlays.wireframe) return {.error = 2, .smallestQuad = 8};  // any finer, and the lines would run together
  return quality == Quality::Draft ? Detail{.error = 2, .smallestQuad = 4.5}
                                   : Detail{.error = 1.2, .smallestQuad = 2.5};
}

}  // namespace

double horizonDistance(const PreparedTerrain& prepared, const View& view) {
  const Point extent = prepared.relief.extent;
  return 1.25 * (view.toWorld(extent / 2, prepared.base) - view.eye).length() + 0.6 * extent.length();
}

Scene::Scene() {
  osg::StateSet& states = *root_->getOrCreateStateSet();
  states.setRenderBinDetails(0, "TraversalOrderBin");
  states.setAttributeAndModes(new osg::Depth(osg::Depth::LEQUAL));
  states.setTextureAttribute(kDetailUnit, patternTexture(detailPattern()));
  states.setTextureAttribute(kFieldUnit, patternTexture(fieldPattern()));
  setUniform(states, "soilMap", int{kSoilUnit});
  setUniform(states, "coverMap", int{kCoverUnit});
  setUniform(states, "openMap", int{kOpenUnit});
  setUniform(states, "fieldMap", int{kFieldUnit});
  setUniform(states, "softGroundMap", int{kSoftUnit});
  setUniform(states, "hardGroundMap", int{kHardUnit});
  setUniform(states, "spriteMap", int{kSpriteUnit});
  setUniform(states, "lightMap", int{kLightUnit});
  setUniform(states, "detailMap", int{kDetailUnit});
  osg::Vec3f sun(-1, -kSunSouthward, kSunRise);
  sun.normalize();
  setUniform(states, "sun", sun);

  for (osg::Group* layer : {ground_, walls_, wireframe_})
    layer->getOrCreateStateSet()->setMode(GL_CULL_FACE, osg::StateAttribute::ON);
  for (osg::Group* layer : {rivers_, roads_, shadows_, wireframe_}) {
    layer->getOrCreateStateSet()->setAttributeAndModes(new osg::BlendFunc);
    layer->getOrCreateStateSet()->setAttribute(new osg::Depth(osg::Depth::LEQUAL, 0, 1, false));
  }
  wireframe_->getOrCreateStateSet()->setAttribute(
      new osg::PolygonMode(osg::PolygonMode::FRONT_AND_BACK, osg::PolygonMode::LINE));
  sky_->addChild(wholePicture());
  useProgram(*walls_, "wall", "wall");
  useProgram(*banks_, "solid", "solid", "#define BANK\n");
  useProgram(*shadows_, "shadow", "shadow");
  useProgram(*roads_, "ribbon", "road");
  useProgram(*plants_, "plant", "plant");
  useProgram(*solids_, "solid", "solid");
  useProgram(*wireframe_, "wireframe", "wireframe");
}

osg::Group* Scene::addLayer() {
  const osg::ref_ptr<osg::Group> layer = new osg::Group;
  layer->setCullingActive(false);
  root_->addChild(layer);
  return layer.get();
}

/// A software renderer runs both sides of a branch, so what is switched off is compiled out instead.
void Scene::useProgram(osg::Group& layer, const std::string& vertex, const std::string& fragment,
                       const std::string& defines) {
  osg::ref_ptr<osg::Program>& program = programs_[fragment + defines];
  if (!program) program = loadProgram(vertex, fragment, defines);
  layer.getOrCreateStateSet()->setAttribute(program);
}

void Scene::arrange(const std::shared_ptr<const PreparedTerrain>& prepared, const View& view, Quality quality,
                    Point shift) {
  for (osg::Group* layer : {ground_, walls_, banks_, rivers_, roads_, shadows_, solids_, plants_, wireframe_})
    layer->removeChildren(0, layer->getNumChildren());
  if (prepared != prepared_) load(prepared);
  if (view.exaggeration != litExaggeration_) relight(view.exaggeration);
  setUniforms(view);
  // Fine passes are averaged, so they take finer mipmaps, and each a different one; that does for anisotropic
  // filtering.
  setUniform(*root_->getStateSet(), "mipmapBias", static_cast<float>(quality == Quality::Draft ? -0.5 : shift.y - 1.3));

  const Relief& relief = prepared_->relief;
  const double clearance = view.eye.z() - relief.surfaceAt({view.eye.x(), -view.eye.y()}) * view.exaggeration;
  const auto define = [](const char* name, bool on) { return on ? "#define " + std::string(name) + "\n" : ""; };
  const std::string closeUp = define("CLOSE_UP", clearance < kCloseUp * relief.worldScale);
  setUniform(*root_->getStateSet(), "shadeGain", static_cast<float>(1 / (1 + clearance / (300 * relief.worldScale))));
  const bool onFoot = clearance < kOnFoot * relief.worldScale;
  if (onFoot) {
    needPattern(*ground_, kSoftUnit, softGroundPattern);
    needPattern(*ground_, kHardUnit, hardGroundPattern);
  }
  useProgram(*rivers_, "ribbon", "river", closeUp);
  useProgram(*ground_, "ground", "ground",
             closeUp + define("ON_FOOT", onFoot) + define("CONTOURS", view.overlays.contours) +
                 define("SLOPE", view.overlays.slope));
  useProgram(*sky_, "sky", "sky", closeUp + define("OPEN_SEA", prepared_->openSea));

  geometry_->addTiles(view, detailFor(view, quality), *ground_, *walls_);
  const double leastPixels = kFaintestStroke * (quality == Quality::Draft ? 3 : 1);
  geometry_->addFeatures(prepared_->features.banks, view, leastPixels, *banks_);
  geometry_->addFeatures(prepared_->features.rivers, view, leastPixels, *rivers_);
  geometry_->addFeatures(prepared_->features.roads, view, leastPixels, *roads_);
  geometry_->addFeatures(prepared_->features.shadows, view, leastPixels, *shadows_);
  geometry_->addFeatures(prepared_->features.solids, view, leastPixels, *solids_);
  if (view.overlays == Overlays{}) geometry_->addPlants(view, *plants_);  // they would hide what an overlay shows
  if (plants_->getNumChildren() > 0) needPattern(*plants_, kSpriteUnit, spriteAtlas);
  for (unsigned tile = 0; view.overlays.wireframe && tile < ground_->getNumChildren(); ++tile)
    wireframe_->addChild(ground_->getChild(tile));
}

void Scene::checkShaders(osg::State& state) const {
  for (const auto& [name, program] : programs_) {
    const osg::Program::PerContextProgram& compiled = *program->getPCP(state);
    if (!compiled.needsLink() && !compiled.isLinked())
      throw NoOpenGlError("the driver refused the " + program->getName() + " shader");
  }
}

void Scene::load(const std::shared_ptr<const PreparedTerrain>& prepared) {
  osg::StateSet& states = *root_->getStateSet();
  geometry_ = std::make_unique<TerrainGeometry>(*prepared);
  states.setTextureAttribute(kSoilUnit, mapTexture(prepared->maps.soil));
  states.setTextureAttribute(kCoverUnit, mapTexture(prepared->maps.cover));
  states.setTextureAttribute(kOpenUnit, mapTexture(prepared->maps.open));
  states.setTextureAttribute(kLightUnit, mapTexture(prepared->maps.light));
  prepared_ = prepared;
  relit_ = {};
  litExaggeration_ = kDefaultExaggeration;

  const Relief& relief = prepared->relief;
  setUniform(states, "extent", osg::Vec2f(relief.extent.x, relief.extent.y));
  setUniform(states, "cell", static_cast<float>(relief.cell));
  setUniform(states, "texel", static_cast<float>(relief.extent.x / prepared->maps.soil.width()));
  setUniform(states, "worldScale", static_cast<float>(relief.worldScale));
  setUniform(states, "base", static_cast<float>(prepared->base));
  setUniform(states, "openSea", prepared->openSea ? 1.0F : 0.0F);
  setUniform(states, "photographic", prepared->maps.photographic ? 1.0F : 0.0F);
  setUniform(states, "contourInterval", static_cast<float>(contourInterval(*prepared)));
}

void Scene::relight(double exaggeration) {
  if (relit_.empty()) relit_ = prepared_->maps.light;
  castShadows(prepared_->relief, exaggeration, relit_);
  root_->getStateSet()->setTextureAttribute(kLightUnit, mapTexture(relit_));
  litExaggeration_ = exaggeration;
}

void Scene::setUniforms(const View& view) {
  osg::StateSet& states = *root_->getStateSet();
  setUniform(states, "eye", osg::Vec3f(view.eye));
  setUniform(states, "ahead", osg::Vec3f(view.ahead()));
  setUniform(states, "exaggeration", static_cast<float>(view.exaggeration));
  setUniform(states, "focalLength", static_cast<float>(view.focalLength()));
  setUniform(states, "horizon", static_cast<float>(horizonDistance(*prepared_, view)));
}

}  // namespace talweg::render
