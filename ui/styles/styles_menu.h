#pragma once

class QMenu;

namespace talweg::ui {

class MainWindow;

/// Also gives the window its Styles panel, and the notices about training.
void fillStylesMenu(MainWindow& window, QMenu& menu);

}  // namespace talweg::ui
