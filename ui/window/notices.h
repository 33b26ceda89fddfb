#pragma once

#include "ui/window/main_window.h"

namespace talweg::ui {

/// Keeps the window's notices true to the workspace: the welcome, missing and changed styles, failures in the
/// background, and the open region with its credits.
void watchForNotices(MainWindow& window);

}  // namespace talweg::ui
