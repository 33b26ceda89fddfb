#pragma once

#include <QStatusBar>

#include "ui/viewport/viewport.h"
#include "ui/workspace.h"

class QLabel;

namespace talweg::ui {

/// The hex and the height under the pointer, whether the land is still being refined, and how far an export is.
class StatusBar : public QStatusBar {
  Q_OBJECT

 public:
  StatusBar(Workspace& workspace, const Viewport& viewport);

 private:
  void describePointer();
  void describeWork();

  const Workspace& workspace_;
  QLabel* place_;
  QLabel* work_;
  std::optional<double> heightIn3d_;
};

}  // namespace talweg::ui
