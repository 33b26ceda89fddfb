#pragma once

#include <QDialog>

#include "ui/styles/training_form.h"

class QProgressBar;
class QTreeWidget;

namespace talweg::ui {

class LossPlot;

/// Starts training and watches it. It is not modal, and closing it stops nothing.
class TrainingDialog : public QDialog {
  Q_OBJECT

 public:
  TrainingDialog(QWidget* parent, TrainingQueue& queue, const StyleCatalog& styles);

  TrainingForm& form() const { return *form_; }

 private:
  QLayout* makeWatchColumn();
  int chosen() const;
  void follow(int index);
  void showChosen();
  void cancelChosen();

  TrainingQueue& queue_;
  TrainingForm* form_;
  QTreeWidget* list_;
  QLabel* real_;
  QLabel* made_;
  LossPlot* plot_;
  QProgressBar* bar_;
  QLabel* status_;
  QPushButton* pause_;
  QPushButton* resume_;
  QPushButton* cancel_;
};

}  // namespace talweg::ui
