#include "ui/import/import_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "core/geo/download/overpass.h"
#include "core/io/locations.h"
#include "ui/common/fields.h"
#include "ui/common/long_task.h"
#include "ui/common/messages.h"
#include "ui/common/paths.h"
#include "ui/common/units.h"
#include "ui/import/box_picker.h"
#include "ui/import/servers_dialog.h"
#include "ui/import/source_row.h"

namespace talweg::ui {
namespace {

std::filesystem::path usualRegionFolder() {
  return userDataFolder() / "regions";
}

std::filesystem::path unusedRegionIn(const std::filesystem::path& folder) {
  for (int number = 1;; ++number) {
    std::filesystem::path path = folder / ("place-" + std::to_string(number) + ".region");
    if (std::error_code ignored; !std::filesystem::exists(path, ignored)) return path;
  }
}

QString megabyteText(double bytes) {
  return QLocale().toString(std::max(bytes / 1e6, 0.1), 'f', bytes < 10e6 ? 1 : 0);
}

QPushButton* sideButton(const QString& text) {
  auto* button = new QPushButton(text);
  button->setAutoDefault(false);
  return button;
}

}  // namespace

ImportDialog::ImportDialog(QWidget* parent)
    : QDialog(parent),
      box_(new BoxPicker),
      heights_(
          new SourceRow("heights", tr("Heights"), {Service::TerrainTiles, Service::Copernicus30}, false, downloads_)),
      features_(new SourceRow("features", tr("Rivers, roads and buildings"), {Service::Overpass}, true, downloads_)),
      cover_(new SourceRow("cover", tr("Land cover"), {Service::WorldCover}, true, downloads_)),
      imagery_(new SourceRow("imagery", tr("Satellite imagery"), {Service::Imagery}, true, downloads_)),
      cell_(new QDoubleSpinBox),
      offline_(new QCheckBox(tr("&Offline: use only what was downloaded before"))),
      folder_(new QLineEdit(fromPath(unusedRegionIn(usualRegionFolder())))),
      summary_(plainLabel()) {
  setWindowTitle(tr("Import a Real Place"));
  try {
    downloads_ = loadDownloadSettings();
  } catch (const std::exception& failure) {
    settingsFailure_ = failure.what();
  }
  imagery_->chooseNothing();
  summary_->setObjectName("summary");
  summary_->setMinimumHeight(2 * fontMetrics().lineSpacing());
  QDialogButtonBox* buttons = dialogButtons(this, tr("&Import"));
  start_ = buttons->button(QDialogButtonBox::Ok);

  auto* columns = new QHBoxLayout;
  columns->addWidget(box_, 1);
  columns->addLayout(sourcesColumn());
  auto* layout = new QVBoxLayout(this);
  layout->addLayout(columns, 1);
  layout->addLayout(folderRow());
  layout->addWidget(summary_);
  layout->addWidget(buttons);
  box_->setFocus();

  connect(box_, &BoxPicker::changed, this, &ImportDialog::estimate);
  connect(cell_, &QDoubleSpinBox::valueChanged, this, &ImportDialog::estimate);
  for (SourceRow* row : {heights_, features_, cover_, imagery_})
    connect(row, &SourceRow::changed, this, &ImportDialog::estimate);
  estimate();
}

QLayout* ImportDialog::sourcesColumn() {
  cell_->setObjectName("cell");
  cell_->setRange(0, 100000);
  cell_->setDecimals(1);
  cell_->setSuffix(" m");
  cell_->setSpecialValueText(tr("Automatic"));
  offline_->setObjectName("offline");
  QPushButton* servers = sideButton(tr("Ser&vers…"));
  servers->setObjectName("servers");
  connect(servers, &QPushButton::clicked, this, [this] {
    if (ServersDialog(downloads_, this).exec() != Accepted) return;
    downloads_ = loadDownloadSettings();
    settingsFailure_.clear();
    imagery_->refresh();
  });
  auto* column = new QVBoxLayout;
  for (SourceRow* row : {heights_, features_, cover_, imagery_}) column->addWidget(row);
  auto* form = new QFormLayout;
  form->addRow(tr("C&ell:"), cell_);
  form->addRow(offline_);
  column->addLayout(form);
  column->addStretch();
  column->addWidget(servers, 0, Qt::AlignRight);
  return column;
}

QLayout* ImportDialog::folderRow() {
  folder_->setObjectName("folder");
  auto* label = new QLabel(tr("&Save as:"));
  label->setBuddy(folder_);
  QPushButton* browse = sideButton(tr("Choose…"));
  connect(browse, &QPushButton::clicked, this, [this] {
    const QString chosen = QFileDialog::getExistingDirectory(this, windowTitle(), fromPath(region().parent_path()));
    if (!chosen.isEmpty())
      folder_->setText(isRegion(toPath(chosen)) ? chosen : fromPath(unusedRegionIn(toPath(chosen))));
  });
  auto* row = new QHBoxLayout;
  row->addWidget(label);
  row->addWidget(folder_, 1);
  row->addWidget(browse);
  return row;
}

std::filesystem::path ImportDialog::region() const {
  return toPath(folder_->text());
}

ImportRequest ImportDialog::request() const {
  return {.box = box_->box(),
          .cell = cell_->value() > 0 ? std::optional(cell_->value()) : std::nullopt,
          .elevationFiles = heights_->files(),
          .elevationService = heights_->service().value_or(Service::TerrainTiles),
          .osmFiles = features_->files(),
          .downloadOsm = features_->service().has_value(),
          .coverFiles = cover_->files(),
          .downloadCover = cover_->service().has_value(),
          .imageryFiles = imagery_->files(),
          .downloadImagery = imagery_->service().has_value(),
          .download = downloads_};
}

QString ImportDialog::obstacle() const {
  if (QString problem = box_->problem(); !problem.isEmpty()) return problem;
  for (const SourceRow* row : {heights_, features_, cover_, imagery_}) {
    if (row->wantsFiles() && row->files().empty()) return tr("%1: choose the files.").arg(row->title());
    if (row->service() && !settingsFailure_.isEmpty()) return settingsFailure_;
  }
  if (!box_->box()) return heights_->wantsFiles() ? QString() : tr("Choose a box.");
  if (features_->service() && !fitsOverpass(*box_->box()))
    return tr("OpenStreetMap can be downloaded for %1 km² at most. Choose a smaller box or a local file, or leave it "
              "out.")
        .arg(QLocale().toString(kMaxOverpassArea / 1e6, 'f', 0));
  return {};
}

void ImportDialog::showSummary(const QString& text, bool ready) {
  summary_->setText(text);
  start_->setEnabled(ready);
}

void ImportDialog::estimate() {
  estimator_.stop();
  if (const QString text = obstacle(); !text.isEmpty()) return showSummary(text, false);
  start_->setEnabled(false);
  estimator_.start([this, wanted = request()](const std::stop_token& job) {
    try {
      estimator_.deliver(job, [this, size = estimateImport(wanted)] {
        const QLocale numbers;
        showSummary(
            tr("%1, in %2 × %3 cells of %4. About %5 MB to save and %6 MB to download, besides rivers, roads and "
               "buildings.")
                .arg(extentText(Point{1.0 * size.width, 1.0 * size.height} * size.cell), numbers.toString(size.width),
                     numbers.toString(size.height), lengthText(size.cell), megabyteText(size.savedBytes),
                     size.downloadBytes > 0 ? megabyteText(size.downloadBytes) : numbers.toString(0)),
            true);
      });
    } catch (...) {
      estimator_.deliver(job, [this, failure = std::current_exception()] { showSummary(causeOf(failure), false); });
    }
  });
}

void ImportDialog::accept() {
  const std::filesystem::path folder = region();
  if (isRegion(folder) && !folder.empty() &&
      PlainMessageBox(this, QMessageBox::Question, tr("%1 is a region already. Replace it?").arg(fromPath(folder)),
                      QMessageBox::Yes | QMessageBox::No)
              .exec() != QMessageBox::Yes)
    return;
  ImportRequest wanted = request();
  wanted.download.offline = offline_->isChecked();
  QStringList warnings;
  const auto work = [&](const Progress& progress) {
    if (folder.parent_path() == usualRegionFolder()) std::filesystem::create_directories(usualRegionFolder());
    requireRegionPath(folder);
    const Region place = importRegion(wanted, progress);
    saveRegion(place, folder, progress);
    for (const std::string& warning : place.report.warnings) warnings << QString::fromStdString(warning);
  };
  if (!runLongTask(this, {tr("Importing the place…"), tr("The place could not be imported.")}, work)) return;
  if (!warnings.isEmpty())
    PlainMessageBox(this, QMessageBox::Information,
                    tr("The place was imported, with these notes:") + "\n\n" + warnings.join("\n\n"), QMessageBox::Ok)
        .exec();
  QDialog::accept();
}

}  // namespace talweg::ui
