#pragma once

#include <QStatusBar>

#include "ui/viewport/viewport.h"
#include "ui/workspace.h"

class QLabel;

namespace talweg::ui {

/// The hex and the height under the pointer, and whether the land is still being refined.
class StatusBar : public QStatusBar {
  Q_OBJECT

 public:
  StatusBar(const Workspace& workspace, const Viewport& viewport);

 private:
  void describePointer();
  void describeWork();

  const Workspace& workspace_;
  QLabel* place_;
  QLabel* work_;
  std::optional<double> heightIn3d_;
};

}  // namespace talweg::ui
