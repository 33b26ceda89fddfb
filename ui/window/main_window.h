#pragma once

#include <QMainWindow>

#include "ui/files/project_files.h"
#include "ui/panels/map_panel.h"
#include "ui/window/map_views.h"

class QActionGroup;

namespace talweg::ui {

/// Lays out the views and the panels. The menus are in window/menus.h, and the state is in the Workspace.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  explicit MainWindow(Workspace& workspace);

  Workspace& workspace() const { return workspace_; }
  MapViews& views() const { return *views_; }
  NoticeBar& notices() const { return *notices_; }
  MapPanel& mapPanel() const { return *mapPanel_; }
  ProjectFiles& files() { return files_; }
  /// Actions that change the sketch. They are off while the document is a real place.
  QActionGroup& editingActions() const { return *editing_; }

  /// Shows a region or an elevation file, which the user can then export or trace. Unsaved work stays.
  bool openRegion(const std::filesystem::path& file) { return files_.openRegion(file); }

  /// Its title also names it in the View menu. `name` is for the remembered layout.
  QDockWidget* addPanel(const QString& name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
  void rememberLayout() const;
  void resetLayout();

 Q_SIGNALS:
  void languageChosen();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
  void closeEvent(QCloseEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  void addPanels();
  void restoreLayout();
  void showTitle();
  void followRegion();

  Workspace& workspace_;
  MapViews* views_;
  NoticeBar* notices_;
  MapPanel* mapPanel_;
  QActionGroup* editing_;
  ProjectFiles files_;
  std::vector<QDockWidget*> editingPanels_;
  QByteArray firstLayout_;
  QByteArray editingLayout_;  ///< kept while a region is open
};

}  // namespace talweg::ui
