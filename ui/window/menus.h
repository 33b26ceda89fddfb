#pragma once

#include <QAction>
#include <QActionGroup>
#include <QMenu>
#include <QToolBar>

#include "ui/window/main_window.h"

namespace talweg::ui {

struct Menus {
  Q_DECLARE_TR_FUNCTIONS(Menus)
};

/// Fills the menu bar, the toolbar and the bars over the two views.
void addMenus(MainWindow& window);

struct Command {
  QString name;  ///< the action's object name, and its icon's if there is one of that name
  QString text;
  QList<QKeySequence> keys;
};

QAction* addCommand(QMenu& menu, const Command& command, const std::function<void()>& run);

/// A switch that is remembered from one run to the next. `set` is called at once, too.
QAction* addSwitch(QMenu& menu, const Command& command, bool initially, const std::function<void(bool)>& set);

/// Every key that the desktop has for a standard action, and one more in case it has none.
QList<QKeySequence> standardKeys(QKeySequence::StandardKey key, const QKeySequence& also = {});

void fillFileMenu(MainWindow& window, QMenu& menu);
void fillEditMenu(MainWindow& window, QMenu& menu);
void fillToolsMenu(MainWindow& window, QMenu& menu);
void fillMapMenu(MainWindow& window, QMenu& menu);
void fillViewMenu(MainWindow& window, QMenu& menu);

}  // namespace talweg::ui
