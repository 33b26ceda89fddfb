#pragma once

#include <QString>

namespace talweg::ui {

/// Gives the application the "light" or the "dark" palette, or the desktop's for any other name.
void usePalette(const QString& name);

}  // namespace talweg::ui
