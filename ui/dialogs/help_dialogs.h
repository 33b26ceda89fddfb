#pragma once

#include "ui/tools/tool.h"

class QWidget;

namespace talweg::ui {

/// The mouse and the keys that no menu shows, and each tool's key.
void showControls(QWidget* parent, const std::vector<ToolInfo>& tools);

void showAbout(QWidget* parent, const StyleCatalog& styles);

}  // namespace talweg::ui
