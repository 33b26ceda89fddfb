#pragma once

#include <QDialog>

#include "ui/dialogs/export_layers.h"
#include "ui/dialogs/export_preview.h"

class QComboBox;
class QDialogButtonBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace talweg::ui {

struct ExportSubject {
  ExportableLand land;
  QString title;
  /// Where the output is suggested, and what a typed name is relative to.
  QString folder;
};

/// Asks for an export's engine, size, tiles, layers and place, and shows what they would write.
class ExportDialog : public QDialog {
  Q_OBJECT

 public:
  /// Has the last word when Export is pressed. If it says no, the dialog stays.
  using Confirm = std::function<bool(QWidget& parent, const ExportPlan&)>;

  /// Settings with no output are those of a map that has never been exported: it starts with the user's last engine.
  ExportDialog(QWidget* parent, ExportSubject subject, const LiveTerrain& terrain, ExportSettings settings,
               Confirm confirm);

  /// Once it is accepted.
  const ExportPlan& plan() const { return plan_.value(); }
  void accept() override;

 private:
  void layOut();
  void showSettings(const ExportSettings& settings);
  Engine engine() const;
  ExportFormat format() const;
  GridSize tiles() const;
  std::optional<GridSize> gridSize() const;
  QString output() const;
  QString suggestedName() const;
  ExportSettings settings() const;

  void followEngine();
  void followOutput();
  void renameOutput();
  void offerSizes(std::optional<GridSize> near);
  void browse();
  void refresh();

  ExportSubject subject_;
  Confirm confirm_;
  std::optional<ExportPlan> plan_;
  QString suggested_;  ///< while the output has this name, it follows the engine
  QFormLayout* form_;
  QComboBox* engine_;
  QComboBox* format_;
  QComboBox* size_;
  QSpinBox* width_;
  QSpinBox* height_;
  QLayout* cells_;
  QSpinBox* columns_;
  QSpinBox* rows_;
  QLayout* tiles_;
  QComboBox* edges_;
  QComboBox* byteOrder_;
  QComboBox* firstRow_;
  QComboBox* overflow_;
  ExportLayers* layers_;
  QLabel* outputLabel_;
  QLineEdit* output_;
  ExportPreview* preview_;
  QDialogButtonBox* buttons_;
};

}  // namespace talweg::ui
