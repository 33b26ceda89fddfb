#pragma once

#include <QString>
#include <functional>

#include "core/jobs/progress.h"

class QWidget;

namespace talweg::ui {

struct TaskTexts {
  QString doing;   ///< "Opening island.tif…"
  QString failed;  ///< "The file could not be opened."
};

/// Runs `work` on another thread. The window goes on drawing but takes no input, and work that lasts gets a progress
/// dialog with Cancel. A failure is shown to the user. Returns whether the work was done.
bool runLongTask(QWidget* parent, const TaskTexts& texts, const std::function<void(const Progress&)>& work);

}  // namespace talweg::ui
