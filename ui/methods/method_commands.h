#pragma once

class QMenu;

namespace talweg::ui {

class MainWindow;

/// "Compare the Methods" and "Surprise Me".
void addMethodCommands(MainWindow& window, QMenu& menu);

}  // namespace talweg::ui
