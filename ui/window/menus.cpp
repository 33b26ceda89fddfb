#include "ui/window/menus.h"

#include <QApplication>
#include <QBoxLayout>
#include <QFileInfo>
#include <QMenuBar>
#include <QPushButton>

#include "core/io/locations.h"
#include "ui/common/icons.h"
#include "ui/common/settings.h"
#include "ui/dialogs/help_dialogs.h"
#include "ui/styles/styles_menu.h"

namespace talweg::ui {
namespace {

void fillHelpMenu(MainWindow& window, QMenu& menu) {
  Workspace& workspace = window.workspace();
  addCommand(menu, {"controls", Menus::tr("&Mouse and Keyboard"), {Qt::Key_F1}},
             [&] { showControls(&window, workspace.tools.tools()); });
  menu.addSeparator();
  addCommand(menu, {"about", Menus::tr("&About Talweg")}, [&] { showAbout(&window, workspace.styles); });
  addCommand(menu, {"aboutQt", Menus::tr("About &Qt")}, QApplication::aboutQt);
}

void addMainToolBar(MainWindow& window) {
  QToolBar* bar = window.addToolBar(Menus::tr("Toolbar"));
  bar->setObjectName("toolBar");
  bar->setMovable(false);
  bar->setIconSize({24, 24});
  const auto action = [&window](const QString& name) { return window.findChild<QAction*>(name); };
  for (const char* name : {"new", "open", "save"}) bar->addAction(action(name));
  bar->addSeparator();
  for (const char* name : {"undo", "redo"}) bar->addAction(action(name));
  for (const ToolInfo& tool : window.workspace().tools.tools()) {
    if (QStringList{"brush", "raise", "lake", "cover", "style"}.contains(tool.id)) bar->addSeparator();
    bar->addAction(action(tool.id));
  }
}

/// On a bar of its own, so that a narrow window hides tools and never this.
void addExportButton(MainWindow& window) {
  auto* action = window.findChild<QAction*>("export");
  auto* button = new QPushButton(icon("export"), Menus::tr("Export…"));
  button->setObjectName("exportButton");
  button->setToolTip(action->toolTip());
  button->setIconSize({20, 20});
  button->setMinimumWidth(120);
  button->setDefault(true);  // the style marks it out
  QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
  auto* holder = new QWidget;
  holder->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
  auto* row = new QHBoxLayout(holder);
  row->setContentsMargins(0, 0, 2, 0);
  row->addWidget(button, 0, Qt::AlignRight);
  QToolBar* bar = window.addToolBar(button->text());
  bar->setObjectName("exportBar");
  bar->setMovable(false);
  bar->toggleViewAction()->setVisible(false);
  bar->addWidget(holder);
}

}  // namespace

void addMenus(MainWindow& window) {
  QMenuBar& bar = *window.menuBar();
  fillFileMenu(window, *bar.addMenu(Menus::tr("&File")));
  fillEditMenu(window, *bar.addMenu(Menus::tr("&Edit")));
  QMenu& view = *bar.addMenu(Menus::tr("&View"));
  fillMapMenu(window, *bar.addMenu(Menus::tr("&Map")));
  fillStylesMenu(window, *bar.addMenu(Menus::tr("&Styles")));
  fillToolsMenu(window, *bar.addMenu(Menus::tr("&Tools")));
  fillHelpMenu(window, *bar.addMenu(Menus::tr("&Help")));
  addMainToolBar(window);
  addExportButton(window);
  fillViewMenu(window, view);
}

QAction* addCommand(QMenu& menu, const Command& command, const std::function<void()>& run) {
  QAction* action = menu.addAction(command.text);
  action->setObjectName(command.name);
  action->setShortcuts(command.keys);
  if (QFileInfo::exists(fromPath(resourceFolder() / "icons") + '/' + command.name + ".svg"))
    action->setIcon(icon(command.name));
  if (!command.keys.isEmpty())
    action->setToolTip(action->toolTip() + " (" + command.keys.front().toString(QKeySequence::NativeText) + ')');
  if (run) QObject::connect(action, &QAction::triggered, action, run);
  return action;
}

QAction* addSwitch(QMenu& menu, const Command& command, bool initially, const std::function<void(bool)>& set) {
  const QString key = "view/" + command.name;
  QAction* action = addCommand(menu, command, {});
  action->setCheckable(true);
  action->setChecked(Settings().value(key, initially).toBool());
  set(action->isChecked());
  QObject::connect(action, &QAction::toggled, action, [key, set](bool on) {
    Settings().setValue(key, on);
    set(on);
  });
  return action;
}

QList<QKeySequence> standardKeys(QKeySequence::StandardKey key, const QKeySequence& also) {
  QList<QKeySequence> keys = QKeySequence::keyBindings(key);
  if (also.isEmpty()) return keys;
  keys.removeAll(also);
  keys.prepend(also);
  return keys;
}

}  // namespace talweg::ui
