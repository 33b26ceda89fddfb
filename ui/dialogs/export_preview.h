#pragma once

#include <QWidget>

#include "core/export/plan.h"
#include "ui/generation/live_terrain.h"

class QLabel;
class QTreeWidget;

namespace talweg::ui {

/// What an export would write: the ground that it covers, its tiles, its files and its warnings.
class ExportPreview : public QWidget {
  Q_OBJECT

 public:
  /// `terrain` is the land on show, for its picture and its heights.
  ExportPreview(ExportableLand land, const LiveTerrain& terrain);

  /// A `problem` stands in place of the warnings.
  void showPlan(const ExportPlan& plan, const QString& problem);
  /// Why there is no plan.
  void showProblem(const QString& problem);

 private:
  QPixmap mapOf(const ExportPlan& plan) const;
  QStringList factsOf(const ExportPlan& plan) const;
  QStringList warningsOf(const ExportPlan& plan) const;
  void listFiles(const ExportPlan& plan);
  void warn(const QString& text);

  ExportableLand land_;
  const LiveTerrain& terrain_;
  QLabel* map_;
  QLabel* facts_;
  QTreeWidget* files_;
  QLabel* total_;
  QLabel* warningSign_;
  QLabel* warning_;
};

}  // namespace talweg::ui
