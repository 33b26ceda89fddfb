#pragma once

#include <QImage>

#include "ui/panels/notice_bar.h"
#include "ui/workspace.h"

namespace talweg::ui {

/// Asks how to export the land on show, keeps the answers in the project, and starts the export.
void chooseAndExport(QWidget& window, Workspace& workspace);

/// Exports as the project last was. It asks as chooseAndExport() does if this user never did, or that cannot work.
void exportAgain(QWidget& window, Workspace& workspace);

/// True if no export is running, or the user agrees to lose it.
bool mayStopExport(QWidget& window, const ExportJob& job);

/// Tells how each export has ended.
void announceExports(const ExportJob& job, NoticeBar& notices);

void saveScreenshot(QWidget& window, const QImage& picture, const QString& title, NoticeBar& notices);

}  // namespace talweg::ui
