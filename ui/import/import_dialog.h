#pragma once

#include <QDialog>

#include "core/geo/import.h"
#include "ui/common/worker.h"

class QCheckBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;

namespace talweg::ui {

class BoxPicker;
class SourceRow;

/// Asks for a box and its sources, and saves that place as a region. It is accepted once the region is there.
class ImportDialog : public QDialog {
  Q_OBJECT

 public:
  explicit ImportDialog(QWidget* parent = nullptr);

  std::filesystem::path region() const;
  void accept() override;

 private:
  QLayout* sourcesColumn();
  QLayout* folderRow();
  ImportRequest request() const;
  /// What must be put right before the size can be told, or "".
  QString obstacle() const;
  void estimate();
  void showSummary(const QString& text, bool ready);

  DownloadSettings downloads_;
  QString settingsFailure_;
  BoxPicker* box_;
  SourceRow* heights_;
  SourceRow* features_;
  SourceRow* cover_;
  SourceRow* imagery_;
  QDoubleSpinBox* cell_;
  QCheckBox* offline_;
  QLineEdit* folder_;
  QLabel* summary_;
  QPushButton* start_ = nullptr;
  Worker estimator_;
};

}  // namespace talweg::ui
