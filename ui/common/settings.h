#pragma once

#include <QSettings>

#include "core/io/locations.h"
#include "ui/common/paths.h"

namespace talweg::ui {

/// The user's preferences and the window's layout.
class Settings : public QSettings {
 public:
  Settings() : QSettings(fromPath(userConfigFolder() / "window.ini"), IniFormat) {}
};

}  // namespace talweg::ui
