#include "ui/application/application.h"

#include <QProxyStyle>
#include <QThreadPool>
#include <clocale>
#include <latch>

#include "ui/common/icons.h"

namespace talweg::ui {
namespace {

/// The desktop's style, without Qt's own button pictures, which match neither Talweg's icons nor a dark palette.
class PlainButtonStyle : public QProxyStyle {
 public:
  int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                QStyleHintReturn* data) const override {
    return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
  }

  QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override {
    if (which == SP_TitleBarCloseButton) return icon("close");
    if (which == SP_TitleBarNormalButton) return icon("float");
    return QProxyStyle::standardIcon(which, option, widget);
  }
};

/// Qt paints and converts large pictures on its pool, whose threads take the priority of the thread that starts them.
/// If that were a background job, the window would wait for them behind all other work.
void startPaintingThreads() {
  QThreadPool& pool = *QThreadPool::globalInstance();
  pool.setExpiryTimeout(-1);
  const auto started = std::make_shared<std::latch>(pool.maxThreadCount());
  for (int thread = 0; thread < pool.maxThreadCount(); ++thread) pool.start([started] { started->arrive_and_wait(); });
}

}  // namespace

Application::Application(int& count, char** arguments) : QApplication(count, arguments) {
  std::setlocale(LC_NUMERIC, "C");  // Qt adopts the user's locale, and C libraries would then write decimal commas
  setStyle(new PlainButtonStyle);
  setApplicationName("Talweg");
  setApplicationVersion(TALWEG_VERSION);
  setDesktopFileName("talweg");
  startPaintingThreads();
}

}  // namespace talweg::ui
