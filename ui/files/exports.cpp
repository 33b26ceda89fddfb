#include "ui/files/exports.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QUrl>

#include "core/export/picture.h"
#include "ui/common/long_task.h"
#include "ui/common/messages.h"
#include "ui/common/paths.h"
#include "ui/common/settings.h"
#include "ui/common/units.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/files/recent_files.h"
#include "ui/files/save_path.h"

namespace talweg::ui {
namespace {

struct Exports {
  Q_DECLARE_TR_FUNCTIONS(Exports)
};

/// Where this user has exported to, the latest last. A project from someone else may name any other place.
constexpr const char* kChosenOutputs = "export/chosenOutputs";
constexpr qsizetype kMostChosenOutputs = 200;

void rememberOutput(const std::filesystem::path& output) {
  Settings settings;
  QStringList outputs = settings.value(kChosenOutputs).toStringList();
  outputs.removeAll(fromPath(output));
  outputs << fromPath(output);
  settings.setValue(kChosenOutputs, outputs.last(std::min(outputs.size(), kMostChosenOutputs)));
}

bool wasChosenHere(const std::filesystem::path& output) {
  return Settings().value(kChosenOutputs).toStringList().contains(fromPath(output));
}

/// Nothing while a place is loading, or after a word to the user if a style is missing.
std::optional<ExportableLand> landOnShow(QWidget& window, Workspace& workspace) {
  workspace.document.endStroke();
  const Project& project = workspace.document.project();
  if (const auto missing = workspace.styles.missing(project); !missing.empty()) {
    showFailure(&window, Exports::tr("The land cannot be exported."), workspace.styles.problemWith(missing.front()));
    return std::nullopt;
  }
  StyleSet styles = workspace.styles.available(project);
  if (!workspace.document.isRegion()) return exportableSketch(project, std::move(styles));
  if (const RegionOnShow* region = workspace.region.get())
    return exportablePlace(region->place, project, std::move(styles));
  return std::nullopt;
}

/// Without what only the command line offers, since the dialog could not show it.
ExportSettings keptSettings(const Project& project) {
  ExportSettings settings = fromExportChoices(project.exportChoices);
  settings.cell.reset();
  settings.tile.reset();
  settings.range.reset();
  return settings;
}

/// Files that are `expendable` go without a question.
bool mayReplaceFiles(QWidget& parent, const ExportPlan& plan,
                     const std::function<bool(const std::filesystem::path&)>& expendable = {}) {
  constexpr int kMostNamed = 6;
  QStringList files;
  for (const PlannedFile& file : plannedFiles(plan))
    if (std::error_code unknown; std::filesystem::exists(file.path, unknown) && !(expendable && expendable(file.path)))
      files << fromPath(file.path);
  if (files.size() <= 1) return files.isEmpty() || mayReplace(&parent, files.front());
  QString text = Exports::tr("These files exist already in “%1”. Replace them?").arg(fromPath(plan.folder())) + '\n';
  for (const QString& file : files.mid(0, kMostNamed)) text += '\n' + QFileInfo(file).fileName();
  if (files.size() > kMostNamed) text += '\n' + Exports::tr("and %1 more").arg(files.size() - kMostNamed);
  PlainMessageBox box(&parent, QMessageBox::Question, text, QMessageBox::Yes | QMessageBox::No);
  box.setDefaultButton(QMessageBox::No);
  return box.exec() == QMessageBox::Yes;
}

void startExport(Workspace& workspace, const ExportPlan& plan, const ExportableLand& land) {
  workspace.terrain.showBeforeErosion(false);  // so that the view shows what is exported
  workspace.exporting.start(plan, land);
}

void askAndExport(QWidget& window, Workspace& workspace, const ExportableLand& land) {
  Document& document = workspace.document;
  const std::filesystem::path& saved = document.name().file;
  const ExportSubject subject{land, document.title(), saved.empty() ? usualFolder() : fromPath(saved.parent_path())};
  ExportDialog dialog(&window, subject, workspace.terrain, keptSettings(document.project()),
                      [&workspace](QWidget& parent, const ExportPlan& plan) {
                        return mayStopExport(parent, workspace.exporting) && mayReplaceFiles(parent, plan);
                      });
  if (dialog.exec() != QDialog::Accepted) return;
  const ExportPlan& plan = dialog.plan();
  rememberOutput(plan.settings.output);
  document.edit(Exports::tr("Export Settings"),
                [&plan](Project& project) { project.exportChoices = toExportChoices(plan.settings); });
  startExport(workspace, plan, land);
}

/// Nothing if the settings no longer suit the land, their folder has gone, or someone else chose it.
std::optional<ExportPlan> planOfLastExport(const Project& project, const ExportableLand& land) {
  try {
    ExportPlan plan = planExport(keptSettings(project), land);
    if (wasChosenHere(plan.settings.output) && QFileInfo(fromPath(plan.folder())).isDir()) return plan;
  } catch (const UsageError&) {
    // The dialog says why.
  }
  return std::nullopt;
}

NoticeButton folderButton(const QString& folder) {
  return {Exports::tr("Open Folder"), [folder] { QDesktopServices::openUrl(QUrl::fromLocalFile(folder)); }};
}

/// It is not modal, as it stays open beside the engine.
void showInstructions(QWidget& window, const QString& text) {
  auto* dialog = new QDialog(&window);
  dialog->setObjectName("instructions");
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(Exports::tr("How to Import"));
  auto* page = new QPlainTextEdit(text);
  page->setReadOnly(true);
  page->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
  page->setAccessibleName(dialog->windowTitle());
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
  QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  auto* column = new QVBoxLayout(dialog);
  column->addWidget(page);
  column->addWidget(buttons);
  dialog->resize(112 * page->fontMetrics().averageCharWidth(), 36 * page->fontMetrics().lineSpacing());
  dialog->show();
}

/// Never a message box, which would break into a stroke.
void announceOutcome(const ExportJob& job, const ExportOutcome& outcome, NoticeBar& notices) {
  QStringList lines = outcome.remarks;
  std::vector<NoticeButton> buttons;
  if (outcome.kind == ExportOutcome::Kind::Written) {
    for (QString& warning : lines) warning = sentenceOf(warning);
    lines.prepend(Exports::tr("Exported %1 to %2").arg(bytesText(outcome.bytes), fromPath(job.output())));
    if (!outcome.instructions.isEmpty())
      buttons.push_back({Exports::tr("How to Import"),
                         [&notices, text = outcome.instructions] { showInstructions(*notices.window(), text); }});
    buttons.push_back(folderButton(fromPath(outcome.folder)));
    notices.withdraw("welcome");
  } else {
    lines.prepend(outcome.kind == ExportOutcome::Kind::Cancelled
                      ? Exports::tr("The export was cancelled. Earlier files are as they were.")
                      : Exports::tr("The export failed. Earlier files are as they were."));
  }
  notices.post("export", lines.join('\n'), buttons);
}

}  // namespace

void chooseAndExport(QWidget& window, Workspace& workspace) {
  if (const auto land = landOnShow(window, workspace)) askAndExport(window, workspace, *land);
}

void exportAgain(QWidget& window, Workspace& workspace) {
  const auto land = landOnShow(window, workspace);
  if (!land) return;
  const ExportJob& job = workspace.exporting;
  const auto plan = planOfLastExport(workspace.document.project(), *land);
  if (!plan)
    askAndExport(window, workspace, *land);
  else if ((job.output() == plan->settings.output || mayStopExport(window, job)) &&
           mayReplaceFiles(window, *plan, [&job](const std::filesystem::path& file) { return job.owns(file); }))
    startExport(workspace, *plan, *land);
}

bool mayStopExport(QWidget& window, const ExportJob& job) {
  if (!job.isRunning()) return true;
  PlainMessageBox box(
      &window, QMessageBox::Question,
      Exports::tr("“%1” is still being exported. Stop that export?").arg(fromPath(job.output().filename())),
      QMessageBox::Yes | QMessageBox::No);
  box.setDefaultButton(QMessageBox::No);
  QObject::connect(&job, &ExportJob::ended, &box, [&box] { box.done(QMessageBox::Yes); });
  return box.exec() == QMessageBox::Yes;
}

void announceExports(const ExportJob& job, NoticeBar& notices) {
  QObject::connect(&job, &ExportJob::progressed, &notices, [&job, &notices] {
    if (job.isRunning() && !job.done()) notices.withdraw("export");
  });
  QObject::connect(&job, &ExportJob::ended, &notices,
                   [&job, &notices](const ExportOutcome& outcome) { announceOutcome(job, outcome, notices); });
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
    notices.post("export", Exports::tr("Saved the screenshot as %1").arg(file), {folderButton(QFileInfo(file).path())});
}

}  // namespace talweg::ui
