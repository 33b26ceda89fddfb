#include "render/renderer.h"

#include <osg/GLObjects>
#include <osg/GraphicsContext>
#include <osgUtil/SceneView>

#include "render/gl/offscreen_context.h"
#include "render/scene/scene.h"

namespace talweg::render {
namespace {

/// No two share a row or a column of the pixel, and each pair is balanced about its centre.
constexpr std::array<Point, Exposure::kPasses> kShifts = {{{-1 / 12.0, -3 / 12.0},
                                                           {1 / 12.0, 3 / 12.0},
                                                           {5 / 12.0, -1 / 12.0},
                                                           {-5 / 12.0, 1 / 12.0},
                                                           {3 / 12.0, -5 / 12.0},
                                                           {-3 / 12.0, 5 / 12.0}}};

/// The depth buffer's precision is set by the near plane, so that is as far out as the land allows.
osg::Matrixd projectionFor(const PreparedTerrain& prepared, const View& view, Point shift) {
  const Relief& relief = prepared.relief;
  const Box all = Box{{0, -relief.extent.y, prepared.base},
                      {relief.extent.x, 0, std::max<double>(prepared.tiles.highest(), prepared.base)}}
                      .exaggerated(view.exaggeration);
  const double clearance = view.eye.z() - relief.surfaceAt({view.eye.x(), -view.eye.y()}) * view.exaggeration;
  const double nearest = std::max({0.5, 0.05 * clearance, 0.3 * all.distanceTo(view.eye)});
  const double farthest = 2 * (nearest + horizonDistance(prepared, view) + (all.high - all.low).length());
  const double pixel = nearest / view.focalLength();
  return osg::Matrixd::frustum((shift.x - view.width / 2.0) * pixel, (shift.x + view.width / 2.0) * pixel,
                               (-shift.y - view.height / 2.0) * pixel, (-shift.y + view.height / 2.0) * pixel, nearest,
                               farthest);
}

/// OpenSceneGraph's number for one context, under which it keeps that context's objects.
struct ContextId {
  ContextId() = default;
  ContextId(const ContextId&) = delete;
  ContextId& operator=(const ContextId&) = delete;
  ~ContextId() {
    osg::deleteAllGLObjects(number);
    osg::GraphicsContext::decrementContextIDUsageCount(number);
  }

  unsigned number = osg::GraphicsContext::createNewContextID();
};

}  // namespace

/// In this order, so that the context outlives all that was made in it.
struct Renderer::Parts {
  OffscreenContext context;
  ContextId id;
  Scene scene;
  osg::ref_ptr<osgUtil::SceneView> sceneView = new osgUtil::SceneView;
};

Renderer::Renderer() : parts_(std::make_unique<Parts>()) {
  osgUtil::SceneView& sceneView = *parts_->sceneView;
  sceneView.setDefaults(0);
  sceneView.getState()->setContextID(parts_->id.number);
  sceneView.getState()->initializeExtensionProcs();
  sceneView.getState()->setCheckForGLErrors(osg::State::NEVER_CHECK_GL_ERRORS);
  sceneView.setComputeNearFarMode(osg::CullSettings::DO_NOT_COMPUTE_NEAR_FAR);
  sceneView.setCullingMode(osg::CullSettings::NO_CULLING);
  sceneView.getCamera()->setClearMask(GL_DEPTH_BUFFER_BIT);  // the sky fills whatever the land leaves
  sceneView.setSceneData(parts_->scene.root());
}

Renderer::~Renderer() = default;

Picture Renderer::draw(const std::shared_ptr<const PreparedTerrain>& prepared, const View& view, Quality quality,
                       Point shift) {
  parts_->context.use(view.width, view.height);
  parts_->scene.arrange(prepared, view, quality, shift);
  osgUtil::SceneView& sceneView = *parts_->sceneView;
  sceneView.setViewport(0, 0, view.width, view.height);
  sceneView.setProjectionMatrix(projectionFor(*prepared, view, shift));
  sceneView.setViewMatrixAsLookAt({0, 0, 0}, view.forward(), view.up());
  sceneView.cull();
  sceneView.draw();
  Picture picture = OffscreenContext::read(view.width, view.height);
  osg::flushAllDeletedGLObjects(parts_->id.number);
  parts_->scene.checkShaders(*sceneView.getState());
  return picture;
}

void Exposure::addPass(Renderer& renderer, const std::shared_ptr<const PreparedTerrain>& prepared, const View& view) {
  const Picture pass = renderer.draw(prepared, view, Quality::Fine, kShifts.at(passes_));
  if (passes_++ == 0) sums_ = {pass.width(), pass.height()};
  for (int index = 0; index < pass.size(); ++index) {
    sums_[index][0] += pass[index].red;
    sums_[index][1] += pass[index].green;
    sums_[index][2] += pass[index].blue;
  }
}

Picture Exposure::picture() const {
  std::array<std::uint8_t, 255 * kPasses + 1> means{};
  for (int sum = 0; sum <= 255 * passes_ && passes_ > 0; ++sum) means[sum] = (sum + passes_ / 2) / passes_;
  Picture picture(sums_.width(), sums_.height());
  std::transform(sums_.begin(), sums_.end(), picture.begin(), [&means](const auto& sum) {
    return Rgb{means[sum[0]], means[sum[1]], means[sum[2]]};
  });
  return picture;
}

Picture renderPicture(const std::shared_ptr<const PreparedTerrain>& prepared, const View& view,
                      const Progress& progress) {
  Renderer renderer;
  Exposure exposure;
  while (exposure.passes() < Exposure::kPasses) {
    progress.report("drawing", static_cast<double>(exposure.passes()) / Exposure::kPasses);
    exposure.addPass(renderer, prepared, view);
  }
  return exposure.picture();
}

}  // namespace talweg::render
