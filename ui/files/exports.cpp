#include "ui/files/exports.h"

#include <QDesktopServices>
#include <QFileInfo>
#include <QUrl>

#include "core/export/heightmap.h"
#include "core/export/picture.h"
#include "core/export/resample_heights.h"
#include "ui/common/long_task.h"
#include "ui/common/messages.h"
#include "ui/common/paths.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/files/recent_files.h"
#include "ui/files/save_path.h"

namespace talweg::ui {
namespace {

struct Exports {
  Q_DECLARE_TR_FUNCTIONS(Exports)
};

/// What can be exported: the grid that a size gives, and the terrain on it.
struct Exportable {
  QString title;
  ExportDialog::GridFor gridFor;
  std::function<void(const std::optional<GridSize>&, const std::filesystem::path&, const Progress&)> write;
};

Exportable exportableOf(const RegionOnShow& region) {
  const auto terrain = region.place;
  return {region.name() + "-heights",
          [terrain](const std::optional<GridSize>& size) {
            const GridSize cells = size.value_or(GridSize{terrain->heights.width(), terrain->heights.height()});
            return OutputGrid{cells.width, cells.height,
                              std::min(terrain->extent().x / cells.width, terrain->extent().y / cells.height)};
          },
          [terrain](const auto& size, const auto& file, const Progress& progress) {
            size ? writeHeightmap(resampleHeights(*terrain, *size), file, progress)
                 : writeHeightmap(*terrain, file, progress);
          }};
}

Exportable exportableOf(const Document& document, const StyleSet& styles) {
  const auto project = std::make_shared<const Project>(document.project());
  return {document.title(),
          [project, styles](const std::optional<GridSize>& size) {
            return place(*project, *styles.at(project->style), {size}).grid;
          },
          [project, styles](const auto& size, const auto& file, const Progress& progress) {
            writeHeightmap(generate(*project, styles, {size}, progress), file, progress);
          }};
}

void announceFile(NoticeBar& notices, const QString& text, const QString& file) {
  const QUrl folder = QUrl::fromLocalFile(QFileInfo(file).absolutePath());
  notices.withdraw("welcome");
  notices.post("export", text, {{Exports::tr("Open Folder"), [folder] { QDesktopServices::openUrl(folder); }}});
}

}  // namespace

void exportHeightmap(QWidget& window, Workspace& workspace, NoticeBar& notices) {
  const QString failed = Exports::tr("The heightmap could not be exported.");
  const RegionOnShow* region = workspace.region.get();
  const Project& project = workspace.document.project();
  if (const auto missing = workspace.styles.missing(project); region == nullptr && !missing.empty()) {
    showFailure(&window, failed, workspace.styles.problemWith(missing.front()));
    return;
  }
  const Exportable land =
      region != nullptr ? exportableOf(*region) : exportableOf(workspace.document, workspace.styles.available(project));

  ExportDialog dialog(&window, land.title, land.gridFor, region != nullptr);
  while (dialog.exec() == QDialog::Accepted) {
    const std::optional<GridSize> size = dialog.gridSize();
    const QString file = dialog.file();
    if (!runLongTask(&window, {Exports::tr("Exporting “%1”…").arg(QFileInfo(file).fileName()), failed},
                     [&](const Progress& progress) {
                       requireHeightmapPath(toPath(file));
                       land.write(size, toPath(file), progress);
                     }))
      continue;
    const OutputGrid grid = land.gridFor(size);
    announceFile(notices, Exports::tr("Exported %1 × %2 cells to %3").arg(grid.width).arg(grid.height).arg(file), file);
    return;
  }
}

void saveScreenshot(QWidget& window, const QImage& picture, const QString& title, NoticeBar& notices) {
  if (picture.isNull()) return;
  const QString file = askSavePath(&window, Exports::tr("Save a Screenshot"), usualFolder() + '/' + title + "-view.png",
                                   Exports::tr("Pictures"), {".png", ".jpg", ".jpeg"});
  if (file.isEmpty()) return;
  const auto write = [&](const Progress&) {
    const QImage bytes = picture.convertToFormat(QImage::Format_RGB888);
    Picture pixels(bytes.width(), bytes.height());
    for (int y = 0; y < bytes.height(); ++y)
      std::copy_n(reinterpret_cast<const Rgb*>(bytes.constScanLine(y)), bytes.width(), pixels.row(y));
    writePicture(pixels, toPath(file));
  };
  if (runLongTask(&window, {Exports::tr("Saving…"), Exports::tr("The screenshot could not be saved.")}, write))
    announceFile(notices, Exports::tr("Saved the screenshot as %1").arg(file), file);
}

}  // namespace talweg::ui
