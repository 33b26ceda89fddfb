#pragma once

#include <QGroupBox>

#include "core/export/settings.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace talweg::ui {

/// A tick for each layer of an export, and the settings of those that are ticked.
class ExportLayers : public QGroupBox {
  Q_OBJECT

 public:
  ExportLayers();

  /// What they leave unset shows as their engine's preset has it.
  void showSettings(const ExportSettings& settings);
  /// Fixes the layer that is always written, and hides the settings that have no say.
  void adaptTo(Engine engine, bool namesMesh);
  /// What is as the preset has it stays unset.
  void fillIn(ExportSettings& settings) const;

 Q_SIGNALS:
  void changed();

 private:
  bool has(ExportLayer layer) const { return layer == fixed_ || chosen_.contains(layer); }

  std::set<ExportLayer> chosen_;
  ExportLayer fixed_ = ExportLayer::Heights;
  std::map<ExportLayer, QCheckBox*> ticks_;
  QFormLayout* form_;
  QSpinBox* splatLayers_;
  QComboBox* normals_;
  QComboBox* meshFormat_;
  QDoubleSpinBox* meshError_;
  QSpinBox* meshLevels_;
};

}  // namespace talweg::ui
