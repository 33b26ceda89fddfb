#pragma once

#include <QDialog>

#include "core/sketch/sketch.h"

class QListWidget;
class QSpinBox;

namespace talweg::ui {

/// Shows each template at the chosen size, to pick one from.
class NewMapDialog : public QDialog {
  Q_OBJECT

 public:
  explicit NewMapDialog(QWidget* parent);

  Sketch sketch() const;

 private:
  void drawTemplates();

  QListWidget* templates_;
  QSpinBox* columns_;
  QSpinBox* rows_;
  std::uint64_t seed_;
};

}  // namespace talweg::ui
