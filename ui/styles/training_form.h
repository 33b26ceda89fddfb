#pragma once

#include <QWidget>
#include <filesystem>

#include "ui/styles/training_queue.h"

class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace talweg::ui {

/// What to learn from, under which name and for how long. Start adds that to the queue.
class TrainingForm : public QWidget {
  Q_OBJECT

 public:
  TrainingForm(TrainingQueue& queue, const StyleCatalog& styles);

  void addSource(std::filesystem::path source);

 Q_SIGNALS:
  void started();

 private:
  QLayout* makeSourceButtons();
  void check();
  void start();

  TrainingQueue& queue_;
  const StyleCatalog& styles_;
  QListWidget* sources_;
  QLineEdit* name_;
  QLineEdit* description_;
  QDoubleSpinBox* minutes_;
  QLabel* advice_;
  QPushButton* start_;
};

}  // namespace talweg::ui
