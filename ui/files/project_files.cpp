#include "ui/files/project_files.h"

#include <QFileDialog>
#include <QPushButton>

#include "core/geo/region.h"
#include "core/io/locations.h"
#include "core/project/open_sketch.h"
#include "core/project/project_file.h"
#include "core/project/region_project.h"
#include "core/sketch/templates.h"
#include "core/terrain/trace.h"
#include "ui/common/long_task.h"
#include "ui/common/messages.h"
#include "ui/common/paths.h"
#include "ui/dialogs/legend_dialog.h"
#include "ui/dialogs/new_map_dialog.h"
#include "ui/files/recent_files.h"
#include "ui/files/save_path.h"

namespace talweg::ui {
namespace {

TaskTexts opening(const std::filesystem::path& file) {
  return {ProjectFiles::tr("Opening “%1”…").arg(fromPath(file.filename())),
          ProjectFiles::tr("The file could not be opened. It has been left as it is.")};
}

/// A region goes by its folder's name, however the user pointed at it.
std::filesystem::path namedPath(const std::filesystem::path& source) {
  if (!isRegion(source)) return source;
  const std::filesystem::path path = std::filesystem::absolute(source).lexically_normal();
  return path.has_filename() && QFileInfo(fromPath(path)).isDir() ? path : path.parent_path();
}

}  // namespace

ProjectFiles::ProjectFiles(QWidget& window, Workspace& workspace, NoticeBar& notices)
    : window_(window), workspace_(workspace), document_(workspace.document), notices_(notices) {}

void ProjectFiles::adopt(Project project, DocumentName name, bool modified) {
  dropWaitingMap();
  document_.replace(std::move(project), std::move(name), modified);
}

void ProjectFiles::exchangeWithWaitingMap() {
  workspace_.autosave.exchange(workspace_.waitingMap->autosave);
  document_.exchange(workspace_.waitingMap->document);
}

void ProjectFiles::dropWaitingMap() {
  if (workspace_.waitingMap) workspace_.waitingMap->autosave.discard();
  workspace_.waitingMap.reset();
}

std::string ProjectFiles::usualStyle() const {
  const std::string& own = (workspace_.waitingMap ? workspace_.waitingMap->document : document_).project().style;
  return workspace_.styles.find(own) ? own : kDefaultStyle;
}

bool ProjectFiles::createNew() {
  NewMapDialog dialog(&window_);
  if (dialog.exec() != QDialog::Accepted || !mayLeaveDocument()) return false;
  adopt({dialog.sketch(), usualStyle()}, {}, false);
  return true;
}

bool ProjectFiles::startWith(Project project, const QString& title) {
  if (!mayLeaveDocument()) return false;
  adopt(std::move(project), {title}, true);
  return true;
}

void ProjectFiles::openExample() {
  try {
    adopt(openSketch(resourceFolder() / "examples/island.txt"), {tr("Island")}, false);
  } catch (const Error&) {
    adopt({sketchFromTemplate(MapTemplate::Island, 16, 16, 0)}, {}, false);
  }
}

bool ProjectFiles::chooseAndOpen() {
  QString foreign;
  for (const std::string& extension : foreignExtensions()) foreign += " *" + QString::fromStdString(extension);
  const QStringList filters{tr("All files") + " (*)", tr("Talweg maps") + " (*.talweg *.txt)",
                            tr("Other tools' maps and pictures") + " (" + foreign.trimmed() + ')'};
  const QString file = QFileDialog::getOpenFileName(&window_, tr("Open a Map, a Region or an Elevation File"),
                                                    usualFolder(), filters.join(";;"));
  return !file.isEmpty() && open(toPath(file));
}

bool ProjectFiles::open(const std::filesystem::path& file) {
  if (isRegion(file) || !isSketchFile(file)) return openRegion(file);
  if (!mayLeaveDocument() || !openSketchFile(std::filesystem::absolute(file))) return false;
  addRecentFile(file);
  return true;
}

bool ProjectFiles::openSketchFile(const std::filesystem::path& file) {
  const SketchFormat format = sketchFormatOf(file);
  Project project;
  if (format == SketchFormat::Foreign) {
    ForeignMap map;
    if (!runLongTask(&window_, opening(file), [&](const Progress&) { map = readForeignMap(file); })) return false;
    if (map.hasGuesses() || map.resampled || !map.notes.empty()) {
      LegendDialog dialog(&window_, file, std::move(map));
      if (dialog.exec() != QDialog::Accepted) return false;
      map = dialog.map();
    }
    project.sketch = toSketch(map);
  } else if (!runLongTask(&window_, opening(file), [&](const Progress& progress) {
               project = openSketch(file);
               progress.throwIfStopped();
             })) {
    return false;
  }
  // Save never writes over a file of another kind.
  adopt(std::move(project), {fromPath(file.stem()), format == SketchFormat::Project ? file : ""},
        format == SketchFormat::Foreign);
  return true;
}

bool ProjectFiles::openRegion(const std::filesystem::path& source) {
  const std::filesystem::path file = namedPath(source);
  if (document_.isRegion() && !mayLeave(document_)) return false;
  Project project = projectOfRegion(file);
  RegionOnShow region;
  if (!runLongTask(&window_, opening(file), [&](const Progress& progress) {
        SourceReport report;
        region = {project.region, std::make_shared<const Terrain>(openSource({file}, {}, progress, &report))};
        region.warnings = std::move(report.warnings);
      }))
    return false;
  const DocumentName name{region.name()};
  workspace_.region.offer(std::move(region));
  if (document_.isRegion()) {
    document_.replace(std::move(project), name);
  } else {
    workspace_.waitingMap.emplace(workspace_.styles).document.replace(std::move(project), name);
    exchangeWithWaitingMap();
  }
  addRecentFile(file);
  return true;
}

bool ProjectFiles::closeRegion() {
  if (!document_.isRegion()) return true;
  if (!mayLeave(document_)) return false;
  if (workspace_.waitingMap) {
    exchangeWithWaitingMap();
    dropWaitingMap();
  } else {
    openExample();
  }
  return true;
}

bool ProjectFiles::locateRegion() {
  const QString file = QFileDialog::getOpenFileName(
      &window_, tr("Choose the Region's region.json, or an Elevation File"), usualFolder());
  if (file.isEmpty()) return false;
  const std::string path = projectOfRegion(namedPath(toPath(file))).region;
  if (path == document_.project().region) workspace_.region.reload();
  document_.edit(tr("Locate Region"), [&](Project& project) { project.region = path; });
  return true;
}

bool ProjectFiles::traceRegion() {
  if (workspace_.region.get() == nullptr || !mayLeaveDocument()) return false;
  const RegionOnShow region = *workspace_.region.get();
  const std::string styleName = usualStyle();
  const Style& style = workspace_.styles.mainStyle({.style = styleName});
  const TraceSettings settings = paintableTrace(*region.place);
  Project project;
  if (!runLongTask(&window_, {tr("Tracing the place into hexes…"), tr("The place could not be traced.")},
                   [&](const Progress& progress) { project = trace(*region.place, style, settings, progress); }))
    return false;
  project.style = styleName;
  adopt(std::move(project), {region.name()}, true);
  return true;
}

bool ProjectFiles::save(Document& document) {
  return document.name().file.empty() ? saveAs(document) : saveTo(document, document.name().file);
}

bool ProjectFiles::saveAs(Document& document) {
  const std::filesystem::path& present = document.name().file;
  const QString suggestion =
      present.empty() ? usualFolder() + '/' + document.title() + kProjectExtension : fromPath(present);
  const QString file = askSavePath(&window_, tr("Save the Map"), suggestion, tr("Talweg maps"), {kProjectExtension});
  return !file.isEmpty() && saveTo(document, toPath(file));
}

bool ProjectFiles::saveTo(Document& document, const std::filesystem::path& file) {
  document.endStroke();
  const Project project = workspace_.styles.withOrigin(document.project());
  if (!runLongTask(&window_, {tr("Saving…"), tr("The map could not be saved. The file on disk is unchanged.")},
                   [&](const Progress&) { saveProject(project, file); }))
    return false;
  addRecentFile(file);
  document.markSaved(file);
  notices_.withdraw("origin");
  return true;
}

bool ProjectFiles::mayLeaveDocument() {
  return mayLeave(document_) && (!workspace_.waitingMap || mayLeave(workspace_.waitingMap->document));
}

bool ProjectFiles::mayLeave(Document& document) {
  document.endStroke();
  if (!document.isModified()) return true;
  PlainMessageBox box(&window_, QMessageBox::Question, tr("Save the changes to “%1”?").arg(document.title()),
                      QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
  box.setDefaultButton(QMessageBox::Save);
  const int answer = box.exec();
  return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(document));
}

bool ProjectFiles::offerRecovery() {
  for (const auto& copy : RecoveryCopy::abandoned()) {
    const DocumentName name = copy->name();
    PlainMessageBox box(&window_, QMessageBox::Question,
                        tr("Talweg ended before “%1” was saved. A copy from %2 was kept.")
                            .arg(name.title.isEmpty() ? tr("Untitled") : name.title,
                                 QLocale().toString(copy->time(), QLocale::ShortFormat)),
                        QMessageBox::Discard);
    QPushButton* restore = box.addButton(tr("&Restore"), QMessageBox::AcceptRole);
    box.setDefaultButton(restore);
    box.setEscapeButton(box.addButton(tr("&Later"), QMessageBox::RejectRole));
    if (box.exec() == QMessageBox::Discard) copy->remove();
    if (box.clickedButton() != restore) continue;

    Project project;
    const std::filesystem::path file = copy->projectFile();
    if (!mayLeaveDocument() ||
        !runLongTask(&window_, opening(file), [&](const Progress&) { project = loadProject(file); }))
      continue;
    adopt(std::move(project), name, true);
    workspace_.autosave.adopt(copy);
    return true;
  }
  return false;
}

}  // namespace talweg::ui
