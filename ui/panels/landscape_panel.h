#pragma once

#include <QWidget>

#include "ui/workspace.h"

class QButtonGroup;

namespace talweg::ui {

/// The settings of erosion, cover, rivers, and roads and towns. One stage is unfolded at a time.
class LandscapePanel : public QWidget {
  Q_OBJECT

 public:
  explicit LandscapePanel(Workspace& workspace);

 private:
  void addStage(const QString& name, const QString& title, QWidget* form);
  QWidget* makeErosion();
  QWidget* makeBeforeAndAfter();
  QWidget* makeCover();
  QWidget* makeRivers();
  QWidget* makeTowns();

  Workspace& workspace_;
  QButtonGroup* titles_;
};

}  // namespace talweg::ui
