#pragma once

#include <QWidget>

#include "ui/workspace.h"

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QSlider;

namespace talweg::ui {

/// The project's settings, and the sizes that follow from them.
class MapPanel : public QWidget {
  Q_OBJECT

 public:
  explicit MapPanel(Workspace& workspace);

  void takeRandomSeed();
  void askForSize();

 private:
  void addStyleAndSeed();
  void addMeasures();
  void addWrap();
  void addReference();
  void followDocument();
  void followLand();

  Workspace& workspace_;
  Document& document_;
  QFormLayout* form_;
  QComboBox* style_;
  QLineEdit* seed_;
  QPushButton* hexes_;
  QDoubleSpinBox* hexSize_;
  QDoubleSpinBox* worldScale_;
  QLabel* realSize_;
  QLabel* worldSize_;
  QLabel* summit_;
  QComboBox* wrap_;
  QSlider* referenceOpacity_;
};

}  // namespace talweg::ui
