#pragma once

#include "ui/application/translation.h"
#include "ui/window/main_window.h"

namespace talweg::ui {

/// The whole editor: a workspace and its window, in the language and palette that the user chose.
class Editor {
 public:
  /// Shows the example island.
  Editor();

  Workspace& workspace() { return workspace_; }
  MainWindow& window() { return *window_; }

 private:
  void buildWindow();

  std::optional<Translation> translation_;
  Workspace workspace_;
  std::unique_ptr<MainWindow> window_;
};

/// Runs the editor until its window closes, on `file` unless that is empty. Throws Error if there is no display.
void runEditor(const std::filesystem::path& file, const BackendLoader& loadBackend);

}  // namespace talweg::ui
