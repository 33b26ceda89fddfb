#include "ui/editor.h"

#include <cstdio>
#include <cstdlib>

#include "ui/application/application.h"
#include "ui/application/palettes.h"
#include "ui/common/settings.h"

namespace talweg::ui {
namespace {

constexpr const char* kCommandsNeedNone = "The other commands need none: see talweg --help";

/// Qt aborts, with advice to reinstall, when it cannot reach the display.
void reportStartUp(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
  if (type == QtWarningMsg || type == QtCriticalMsg) std::fprintf(stderr, "talweg: %s\n", qPrintable(message));
  if (type != QtFatalMsg) return;
  std::fprintf(stderr, "talweg: the window cannot use this display. %s\n", kCommandsNeedNone);
  std::_Exit(EXIT_FAILURE);
}

}  // namespace

Editor::Editor() {
  usePalette(Settings().value("palette").toString());
  buildWindow();
  window_->files().openExample();
}

void Editor::buildWindow() {
  if (window_) window_->rememberLayout();
  translation_.emplace(Settings().value("language").toString());
  const auto old = std::exchange(window_, std::make_unique<MainWindow>(workspace_));
  QObject::connect(
      window_.get(), &MainWindow::languageChosen, &workspace_.document, [this] { buildWindow(); },
      Qt::QueuedConnection);
  window_->show();
}

void runEditor(const std::filesystem::path& file, const BackendLoader& loadBackend) {
  if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
      qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
    throw Error(std::string("the window needs a display, and DISPLAY is not set. ") + kCommandsNeedNone);

  std::string name = "talweg";
  std::array<char*, 2> arguments{name.data(), nullptr};
  int count = 1;
  const QtMessageHandler usual = qInstallMessageHandler(reportStartUp);
  const Application application(count, arguments.data());
  qInstallMessageHandler(usual);

  Editor editor;
  editor.workspace().training.setBackend(loadBackend);
  QTimer::singleShot(0, &editor.window(), [&] {
    if (!file.empty()) editor.window().files().open(file);
    editor.window().files().offerRecovery();
  });
  QApplication::exec();
}

}  // namespace talweg::ui
