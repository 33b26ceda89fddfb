#pragma once

#include <QDialog>

#include "core/sketch/resize.h"

class QButtonGroup;
class QLabel;
class QSpinBox;

namespace talweg::ui {

class ResizeDialog : public QDialog {
  Q_OBJECT

 public:
  ResizeDialog(QWidget* parent, const Sketch& sketch, double hexSize);

  Sketch resized() const;

 private:
  void preview();

  const Sketch& sketch_;
  double hexSize_;
  QSpinBox* columns_;
  QSpinBox* rows_;
  QButtonGroup* anchors_;
  QLabel* extent_;
  QLabel* picture_;
};

}  // namespace talweg::ui
