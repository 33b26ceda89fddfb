#pragma once

#include <QWidget>
#include <filesystem>

#include "ui/styles/training_queue.h"

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;
class QSpinBox;

namespace talweg::ui {

/// What to learn, from what and for how long. Start adds that to the queue.
class TrainingForm : public QWidget {
  Q_OBJECT

 public:
  TrainingForm(TrainingQueue& queue, const StyleCatalog& styles);

  void addSource(std::filesystem::path source);

 Q_SIGNALS:
  void started();

 private:
  QLayout* makeSourceButtons();
  void addMethodRows();
  /// Nothing for a style.
  std::optional<methods::Design> design() const;
  void followMethod();
  void check();
  void start();

  TrainingQueue& queue_;
  const StyleCatalog& styles_;
  QFormLayout* form_;
  QListWidget* sources_;
  QComboBox* method_;
  QComboBox* preset_;
  QSpinBox* depth_;
  QLineEdit* name_;
  QLineEdit* description_;
  QDoubleSpinBox* minutes_;
  QLabel* advice_;
  QPushButton* start_;
};

}  // namespace talweg::ui
