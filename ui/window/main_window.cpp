#include "ui/window/main_window.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QLineEdit>
#include <QMimeData>
#include <QScreen>
#include <QTabBar>
#include <QToolBar>

#include "ui/common/icons.h"
#include "ui/common/settings.h"
#include "ui/files/exports.h"
#include "ui/panels/landscape_panel.h"
#include "ui/panels/paint_panel.h"
#include "ui/panels/seed_strip.h"
#include "ui/panels/status_bar.h"
#include "ui/window/menus.h"
#include "ui/window/notices.h"

namespace talweg::ui {
namespace {

/// Empty unless it is one file on this computer.
QString droppedFile(const QDropEvent& event) {
  const QList<QUrl> urls = event.mimeData()->urls();
  return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

}  // namespace

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace),
      views_(new MapViews(workspace)),
      notices_(new NoticeBar),
      mapPanel_(new MapPanel(workspace)),
      editing_(new QActionGroup(this)),
      files_(*this, workspace, *notices_) {
  setWindowIcon(icon("talweg"));
  setAcceptDrops(true);
  editing_->setExclusive(false);
  auto* centre = new QWidget;
  auto* column = new QVBoxLayout(centre);
  column->setContentsMargins({});
  column->setSpacing(0);
  column->addWidget(views_, 1);
  column->addWidget(notices_);
  setCentralWidget(centre);
  setStatusBar(new StatusBar(workspace, views_->viewport()));
  addPanels();
  addMenus(*this);
  watchForNotices(*this);
  restoreLayout();

  connect(&workspace.document, &Document::statusChanged, this, &MainWindow::showTitle);
  connect(&workspace.region, &OpenRegion::changed, this, &MainWindow::followRegion);
  followRegion();
  views_->canvas().setFocus();
}

QDockWidget* MainWindow::addPanel(const QString& name, const QString& title, QWidget* content,
                                  Qt::DockWidgetArea area) {
  auto* dock = new QDockWidget(title, this);
  dock->setObjectName(name);
  dock->setWidget(content);
  addDockWidget(area, dock);
  for (auto* field : content->findChildren<QLineEdit*>())
    (field->focusProxy() != nullptr ? field->focusProxy() : field)->installEventFilter(this);
  return dock;
}

void MainWindow::addPanels() {
  setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
  QDockWidget* paint =
      addPanel("paintPanel", tr("Paint"), new PaintPanel(workspace_.tools, workspace_.styles), Qt::LeftDockWidgetArea);
  QDockWidget* map = addPanel("mapPanel", tr("Map"), mapPanel_, Qt::LeftDockWidgetArea);
  QDockWidget* seeds = addPanel("seedPanel", tr("Seeds"), new SeedStrip(workspace_), Qt::BottomDockWidgetArea);
  QDockWidget* landscape =
      addPanel("landscapePanel", tr("Landscape"), new LandscapePanel(workspace_), Qt::LeftDockWidgetArea);
  setTabPosition(Qt::LeftDockWidgetArea, QTabWidget::North);
  tabifyDockWidget(map, landscape);
  map->raise();
  for (auto* tabs : findChildren<QTabBar*>()) tabs->setAccessibleName(tr("Panels"));
  editingPanels_ = {paint, seeds};
  seeds->setFeatures(seeds->features() | QDockWidget::DockWidgetVerticalTitleBar);
  resizeDocks({paint}, {250}, Qt::Horizontal);
  resizeDocks({paint, map}, {300, 400}, Qt::Vertical);
}

void MainWindow::restoreLayout() {
  firstLayout_ = saveState();
  const Settings settings;
  if (!restoreGeometry(settings.value("layout/geometry").toByteArray()))
    resize(QSize(1440, 880).boundedTo(screen()->availableSize() * 0.94));
  restoreState(settings.value("layout/panels").toByteArray());
  views_->restoreState(settings.value("layout/views").toByteArray());
}

void MainWindow::rememberLayout() const {
  Settings settings;
  settings.setValue("layout/geometry", saveGeometry());
  settings.setValue("layout/panels", editingLayout_.isEmpty() ? saveState() : editingLayout_);
  settings.setValue("layout/views", views_->saveState());
}

void MainWindow::resetLayout() {
  restoreState(firstLayout_);
  views_->resetSplit();
}

void MainWindow::showTitle() {
  QString title = workspace_.document.title();
  setWindowTitle(title.replace("[*]", "[*][*]") + "[*] – Talweg");
  setWindowModified(workspace_.document.isModified());
}

/// The sketch's panels step aside for a region.
void MainWindow::followRegion() {
  const bool editing = !workspace_.document.isRegion();
  if (editing && !editingLayout_.isEmpty()) restoreState(std::exchange(editingLayout_, {}));
  if (!editing && editingLayout_.isEmpty()) editingLayout_ = saveState();
  for (QDockWidget* panel : editingPanels_) {
    panel->widget()->setEnabled(editing);
    if (!editing) panel->hide();
  }
  if (!editing) findChild<QDockWidget*>("landscapePanel")->raise();
  editing_->setEnabled(editing);
  showTitle();
}

/// A panel's field would keep Undo and Redo for its own text, even when nothing has been typed into it.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() != QEvent::ShortcutOverride) return false;
  const auto& key = *static_cast<QKeyEvent*>(event);
  const auto* field = qobject_cast<QLineEdit*>(watched);
  if (field == nullptr) field = watched->findChild<QLineEdit*>();
  return (key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo)) && field != nullptr &&
         !field->isModified();
}

void MainWindow::closeEvent(QCloseEvent* event) {
  event->setAccepted(mayStopExport(*this, workspace_.exporting) && files_.mayLeaveDocument());
  if (!event->isAccepted()) return;
  workspace_.autosave.discard();
  if (workspace_.waitingMap) workspace_.waitingMap->autosave.discard();
  rememberLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (droppedFile(*event).isEmpty()) return;
  event->setDropAction(Qt::CopyAction);  // after a move, the sender would delete the file
  event->accept();
}

void MainWindow::dropEvent(QDropEvent* event) {
  event->setDropAction(Qt::CopyAction);
  event->accept();
  // Later, so that the program it came from does not wait for the user's answers.
  QTimer::singleShot(0, this, [this, file = toPath(droppedFile(*event))] { files_.open(file); });
}

}  // namespace talweg::ui
