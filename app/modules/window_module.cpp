#include "app/modules/window_module.h"

#include "app/modules/models_module.h"
#include "ui/editor.h"

void talwegWindow(const std::filesystem::path& file) {
  talweg::ui::runEditor(file, talweg::app::loadBackend);
}
