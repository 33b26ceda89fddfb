#include "ui/application/application.h"

#include <clocale>

namespace talweg::ui {

Application::Application(int& count, char** arguments) : QApplication(count, arguments) {
  std::setlocale(LC_NUMERIC, "C");  // Qt adopts the user's locale, and C libraries would then write decimal commas
  setApplicationName("Talweg");
  setApplicationVersion(TALWEG_VERSION);
}

}  // namespace talweg::ui
