#include "ui/application/application.h"

#include <QSurfaceFormat>
#include <clocale>

namespace talweg::ui {
namespace {

/// Does what must come before QApplication's constructor, and passes its argument through.
int& configuredFirst(int& count) {
  QSurfaceFormat format;
  format.setRenderableType(QSurfaceFormat::OpenGL);
  format.setProfile(QSurfaceFormat::CompatibilityProfile);  // OpenSceneGraph makes fixed-function calls
  format.setDepthBufferSize(24);
  QSurfaceFormat::setDefaultFormat(format);
  QCoreApplication::setAttribute(Qt::AA_ShareOpenGLContexts);  // a floating dock keeps its GL objects
  return count;
}

}  // namespace

Application::Application(int& count, char** arguments) : QApplication(configuredFirst(count), arguments) {
  std::setlocale(LC_NUMERIC, "C");  // Qt adopts the user's locale, and C libraries would then write decimal commas
  setApplicationName("Talweg");
  setApplicationVersion(TALWEG_VERSION);
}

}  // namespace talweg::ui
