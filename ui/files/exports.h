#pragma once

#include <QImage>

#include "ui/panels/notice_bar.h"
#include "ui/workspace.h"

namespace talweg::ui {

/// Asks for a size, a format and a file, and writes the heights of the land on show in the background.
void exportHeightmap(QWidget& window, Workspace& workspace, NoticeBar& notices);

void saveScreenshot(QWidget& window, const QImage& picture, const QString& title, NoticeBar& notices);

}  // namespace talweg::ui
