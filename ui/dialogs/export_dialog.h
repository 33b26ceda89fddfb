#pragma once

#include <QDialog>

#include "core/terrain/generator.h"

class QComboBox;
class QDialogButtonBox;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace talweg::ui {

/// Asks for a heightmap's size, format and file. It remembers the answers for the next time.
class ExportDialog : public QDialog {
  Q_OBJECT

 public:
  /// The grid that a size gives; with no size, the land's own. It throws for one that cannot be made.
  using GridFor = std::function<OutputGrid(const std::optional<GridSize>&)>;

  /// A real place is cropped to a size of another shape, so it starts with its own.
  ExportDialog(QWidget* parent, const QString& title, GridFor gridFor, bool realPlace);

  std::optional<GridSize> gridSize() const;
  QString file() const;
  void accept() override;

 private:
  void followSize();
  void followFormat();
  void followFile();
  void browse();
  void describe();

  GridFor gridFor_;
  bool realPlace_;
  QComboBox* size_;
  QSpinBox* width_;
  QSpinBox* height_;
  QComboBox* format_;
  QLineEdit* file_;
  QLabel* summary_;
  QDialogButtonBox* buttons_;
};

}  // namespace talweg::ui
