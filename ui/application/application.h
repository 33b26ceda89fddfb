#pragma once

#include <QApplication>

namespace talweg::ui {

/// Qt, set up the way that the 3D view and Talweg's files need it.
class Application : public QApplication {
 public:
  Application(int& count, char** arguments);
};

}  // namespace talweg::ui
