#pragma once

#include <QApplication>

namespace talweg::ui {

/// Qt, with numbers in files left independent of the locale.
class Application : public QApplication {
 public:
  Application(int& count, char** arguments);
};

}  // namespace talweg::ui
