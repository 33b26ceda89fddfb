#include "app/modules/picture_module.h"

#include "render/camera/camera.h"
#include "render/gl/offscreen_context.h"
#include "render/renderer.h"

void talwegRenderPicture(const std::shared_ptr<const talweg::Terrain>& terrain,
                         const talweg::app::PictureRequest& request, const talweg::Progress& progress,
                         talweg::Picture& picture) {
  using namespace talweg::render;
  const std::shared_ptr<const PreparedTerrain> prepared = prepare(terrain, progress);
  Camera camera;
  camera.setSize(request.width, request.height);
  camera.setExaggeration(request.exaggeration);
  camera.setOverlays(request.overlays);
  camera.setTerrain(prepared);
  if (request.focus || request.heading || request.pitch || request.zoom) {
    const talweg::Point share = request.focus.value_or(talweg::Point{0.5, 0.5});
    camera.lookAt({share.x * terrain->extent().x, share.y * terrain->extent().y},
                  request.heading.value_or(kHomeHeading), request.pitch.value_or(kHomePitch), request.zoom.value_or(1));
  }
  try {
    picture = renderPicture(prepared, camera.view(), progress);
  } catch (const NoOpenGlError& error) {
    throw talweg::Error(std::string(error.what()) + "; --view map needs none");
  }
}
