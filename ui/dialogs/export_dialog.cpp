#include "ui/dialogs/export_dialog.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "core/export/engines/height_mapping.h"
#include "core/export/engines/sizes.h"
#include "ui/common/fields.h"
#include "ui/common/messages.h"
#include "ui/common/settings.h"

namespace talweg::ui {
namespace {

/// The list of sizes starts with the engine's choice, and ends with one to type.
constexpr int kAutomaticSize = 0;

QString cellsText(GridSize size) {
  return QString("%1 × %2").arg(size.width).arg(size.height);
}

QString withoutFormat(const QString& name) {
  return exportFormatOf(toPath(name)) ? name.left(name.lastIndexOf('.')) : name;
}

/// Empty if the files can go there. An engine's folder is made if it is missing.
QString problemWithFolder(const ExportPlan& plan) {
  QFileInfo folder(fromPath(plan.folder()));
  while (plan.settings.engine != Engine::None && !folder.exists() && !folder.isRoot()) folder.setFile(folder.path());
  if (!folder.isDir()) return ExportDialog::tr("“%1” is not a folder.").arg(folder.filePath());
  return folder.isWritable() ? "" : ExportDialog::tr("You may not write to “%1”.").arg(folder.filePath());
}

}  // namespace

ExportDialog::ExportDialog(QWidget* parent, ExportSubject subject, const LiveTerrain& terrain, ExportSettings settings,
                           Confirm confirm)
    : QDialog(parent),
      subject_(std::move(subject)),
      confirm_(std::move(confirm)),
      form_(new QFormLayout),
      engine_(choiceField("engine", {tr("No engine: plain files")})),
      // In the order of ExportFormat.
      format_(choiceField("format", {tr("PNG, 16-bit grey"), tr("RAW, 16-bit"), tr("GeoTIFF, in metres"),
                                     tr("OpenEXR, in metres"), tr("ESRI ASCII grid"), tr("PGM, 16-bit grey"),
                                     tr("glTF mesh"), tr("OBJ mesh"), tr("STL mesh, for 3D printing")})),
      size_(choiceField("size", {})),
      width_(numberField("width", 2, kMaxSourceSide, 1025)),
      height_(numberField("height", 2, kMaxSourceSide, 1025)),
      cells_(sizeFields(width_, height_)),
      columns_(numberField("columns", 1, kMostTilesAlong, 1)),
      rows_(numberField("rows", 1, kMostTilesAlong, 1)),
      tiles_(sizeFields(columns_, rows_)),
      edges_(choiceField("edges", {tr("Not shared"), tr("Shared with the next tile")})),
      byteOrder_(choiceField("byteOrder", {tr("Little-endian (Windows)"), tr("Big-endian (Mac)")})),
      firstRow_(choiceField("firstRow", {tr("North"), tr("South")})),
      overflow_(choiceField("overflow", {tr("Flatten the land"), tr("Cut off the peaks")})),
      layers_(new ExportLayers),
      outputLabel_(new QLabel),
      output_(new QLineEdit),
      preview_(new ExportPreview(subject_.land, terrain)),
      buttons_(dialogButtons(this, tr("&Export"))) {
  setWindowTitle(tr("Export"));
  for (int index = 1; index < std::ssize(kEngineNames); ++index)
    engine_->addItem(presetOf(static_cast<Engine>(index)).title);
  layOut();
  if (settings.output.empty()) {
    const QString last = Settings().value("export/engine", kEngineNames[static_cast<int>(Engine::Unity)]).toString();
    settings.engine = fromExportChoices({{"for", last.toStdString()}}).engine;
  }
  showSettings(settings);

  connect(engine_, &QComboBox::currentIndexChanged, this, &ExportDialog::followEngine);
  connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::renameOutput);
  connect(output_, &QLineEdit::textChanged, this, &ExportDialog::followOutput);
  for (QSpinBox* field : {columns_, rows_})
    connect(field, &QSpinBox::valueChanged, this, [this] { offerSizes(gridSize()); });
  for (QSpinBox* field : {width_, height_, columns_, rows_})
    connect(field, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
  for (QComboBox* field : {size_, edges_, byteOrder_, firstRow_, overflow_})
    connect(field, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
  connect(layers_, &ExportLayers::changed, this, &ExportDialog::refresh);
  connect(&terrain, &LiveTerrain::reliefChanged, this, &ExportDialog::refresh);
  refresh();
}

void ExportDialog::layOut() {
  form_->addRow(tr("E&ngine:"), engine_);
  form_->addRow(tr("&Format:"), format_);
  form_->addRow(tr("Byte order:"), byteOrder_);
  form_->addRow(tr("First row:"), firstRow_);
  form_->addRow(tr("&Size:"), size_);
  form_->addRow(tr("Cells:"), cells_);
  form_->addRow(tr("Tiles:"), tiles_);
  form_->addRow(tr("Tile edges:"), edges_);
  form_->addRow(tr("If too high:"), overflow_);
  // A label gives its name only to the one field that is its buddy.
  for (QComboBox* field : {byteOrder_, firstRow_, edges_, overflow_})
    qobject_cast<QLabel*>(form_->labelForField(field))->setBuddy(field);
  columns_->setAccessibleName(tr("Columns of tiles"));
  rows_->setAccessibleName(tr("Rows of tiles"));
  size_->setToolTip(tr("The cells of the whole map, however many tiles it has"));
  engine_->setMaxVisibleItems(engine_->count());

  output_->setObjectName("output");
  outputLabel_->setBuddy(output_);
  auto* browseButton = new QPushButton(tr("&Browse…"));
  browseButton->setAutoDefault(false);
  connect(browseButton, &QPushButton::clicked, this, &ExportDialog::browse);

  auto* choices = new QVBoxLayout;
  choices->addLayout(form_);
  choices->addWidget(layers_);
  choices->addStretch();
  auto* halves = new QHBoxLayout;
  halves->setSpacing(18);
  halves->addLayout(choices);
  halves->addWidget(preview_, 1);
  choices->setSpacing(8);
  auto* place = new QHBoxLayout;
  place->addWidget(outputLabel_);
  place->addWidget(output_, 1);
  place->addWidget(browseButton);
  auto* column = new QVBoxLayout(this);
  column->addLayout(halves, 1);
  column->addLayout(place);
  column->addWidget(buttons_);
  engine_->setFocus();
}

void ExportDialog::showSettings(const ExportSettings& settings) {
  engine_->setCurrentIndex(static_cast<int>(settings.engine));
  format_->setCurrentIndex(static_cast<int>(exportFormatOf(settings.output).value_or(ExportFormat::Png)));
  columns_->setValue(settings.tiles.width);
  rows_->setValue(settings.tiles.height);
  edges_->setCurrentIndex(settings.sharedEdges ? 1 : 0);
  byteOrder_->setCurrentIndex(settings.bigEndian ? 1 : 0);
  firstRow_->setCurrentIndex(settings.southFirst ? 1 : 0);
  overflow_->setCurrentIndex(settings.clips ? 1 : 0);
  layers_->showSettings(settings);
  offerSizes(std::nullopt);
  if (const auto& size = settings.size) {
    const int usual = size_->findData(QSize(size->width, size->height));
    size_->setCurrentIndex(usual >= 0 ? usual : size_->count() - 1);
    width_->setValue(size->width);
    height_->setValue(size->height);
  }
  suggested_ = suggestedName();
  output_->setText(settings.output.empty() ? QDir(subject_.folder).filePath(suggested_) : fromPath(settings.output));
}

Engine ExportDialog::engine() const {
  return static_cast<Engine>(engine_->currentIndex());
}

ExportFormat ExportDialog::format() const {
  return static_cast<ExportFormat>(format_->currentIndex());
}

GridSize ExportDialog::tiles() const {
  return presetOf(engine()).tiles == TileRule::NoTiles ? GridSize{1, 1} : GridSize{columns_->value(), rows_->value()};
}

std::optional<GridSize> ExportDialog::gridSize() const {
  if (size_->currentIndex() == kAutomaticSize) return std::nullopt;
  const QSize usual = size_->currentData().toSize();
  return usual.isValid() ? GridSize{usual.width(), usual.height()} : GridSize{width_->value(), height_->value()};
}

QString ExportDialog::output() const {
  QString typed = output_->text();
  if (typed.startsWith("~/")) typed.replace(0, 1, QDir::homePath());
  if (engine() == Engine::None && !exportFormatOf(toPath(typed))) typed += usualExtension(format());
  return QDir::cleanPath(QDir(subject_.folder).absoluteFilePath(typed));
}

QString ExportDialog::suggestedName() const {
  if (engine() != Engine::None) return subject_.title + '-' + kEngineNames[engine_->currentIndex()];
  // A place's own name may be that of the file that it was read from.
  return subject_.title + (subject_.land.isPlace ? "-export" : "") + usualExtension(format());
}

ExportSettings ExportDialog::settings() const {
  ExportSettings settings{.output = toPath(output()), .engine = engine(), .size = gridSize(), .tiles = tiles()};
  const auto isSecond = [this](QComboBox* field) { return form_->isRowVisible(field) && field->currentIndex() == 1; };
  settings.sharedEdges = isSecond(edges_);
  settings.bigEndian = isSecond(byteOrder_);
  settings.southFirst = isSecond(firstRow_);
  settings.clips = isSecond(overflow_);
  layers_->fillIn(settings);
  return settings;
}

void ExportDialog::accept() {
  refresh();  // the folder may have changed meanwhile
  if (!plan_ || !confirm_(*this, ExportPlan(*plan_)) || !plan_) return;
  Settings().setValue("export/engine", kEngineNames[engine_->currentIndex()]);
  QDialog::accept();
}

void ExportDialog::followEngine() {
  layers_->showSettings({.engine = engine()});
  offerSizes(gridSize());
  renameOutput();
  refresh();
}

void ExportDialog::followOutput() {
  if (const auto typed = exportFormatOf(toPath(output_->text()))) {
    const QSignalBlocker blocker(format_);
    format_->setCurrentIndex(static_cast<int>(*typed));
  }
  refresh();
}

void ExportDialog::renameOutput() {
  QString path = output_->text();
  if (const QString old = std::exchange(suggested_, suggestedName()); QFileInfo(path).fileName() == old) {
    path = path.chopped(old.size()) + suggested_;
  } else if (engine() != Engine::None) {
    path = withoutFormat(path);
  } else if (exportFormatOf(toPath(path)) != format()) {
    path = withoutFormat(path) + (path.endsWith('/') ? suggested_ : usualExtension(format()));
  }
  output_->setText(path);
}

/// A size that was typed stays as it is. One from the list becomes the nearest of the new list.
void ExportDialog::offerSizes(std::optional<GridSize> near) {
  const QSignalBlocker blocker(size_);
  const bool typed = near && !size_->currentData().isValid();
  size_->clear();
  size_->addItem(tr("Automatic"));
  try {
    const OutputGrid own = subject_.land.gridFor({});
    double least = HUGE_VAL;
    for (const GridSize size : usualSizes(presetOf(engine()), tiles(), {own.width, own.height})) {
      size_->addItem(cellsText(size), QSize(size.width, size.height));
      if (!near) continue;
      const double distance = std::abs(std::log(1.0 * size.width * size.height / near->width / near->height));
      if (distance >= least) continue;
      least = distance;
      size_->setCurrentIndex(size_->count() - 1);
    }
  } catch (const UsageError&) {
    // The preview says why no size will do.
  }
  size_->addItem(tr("Custom"));
  size_->setMaxVisibleItems(size_->count());
  if (typed) size_->setCurrentIndex(size_->count() - 1);
}

void ExportDialog::browse() {
  QString chosen;
  if (engine() == Engine::None) {
    const QString filter = format_->currentText() + " (*" + usualExtension(format()) + ')';
    chosen =
        QFileDialog::getSaveFileName(this, windowTitle(), output(), filter, nullptr, QFileDialog::DontConfirmOverwrite);
  } else {
    const QFileInfo present(output());
    chosen = QFileDialog::getExistingDirectory(this, windowTitle(), present.isDir() ? output() : present.path());
  }
  if (!chosen.isEmpty()) output_->setText(chosen);
}

void ExportDialog::refresh() {
  const bool plain = engine() == Engine::None;
  const bool typed = gridSize() && !size_->currentData().isValid();
  form_->setRowVisible(format_, plain);
  for (QComboBox* field : {byteOrder_, firstRow_}) form_->setRowVisible(field, plain && format() == ExportFormat::Raw);
  form_->setRowVisible(cells_, typed);
  form_->setRowVisible(tiles_, presetOf(engine()).tiles != TileRule::NoTiles);
  form_->setRowVisible(edges_, plain && tiles().width * tiles().height > 1);
  form_->setRowVisible(overflow_, hasFixedScale(engine()));
  outputLabel_->setText(plain ? tr("F&ile:") : tr("F&older:"));
  layers_->adaptTo(engine(), plain && isMesh(format()));

  plan_.reset();
  QString problem;
  try {
    ExportPlan plan = planExport(settings(), subject_.land);
    const bool nameless = output_->text().isEmpty() || (plain && output_->text().endsWith('/'));
    problem = nameless ? tr("Type a name.") : problemWithFolder(plan);
    if (!typed) {  // so that typing starts from the size on show
      const QSignalBlocker widthBlocker(width_);
      const QSignalBlocker heightBlocker(height_);
      width_->setValue(plan.grid.width);
      height_->setValue(plan.grid.height);
    }
    preview_->showPlan(plan, problem);
    if (problem.isEmpty()) plan_ = std::move(plan);
  } catch (const UsageError& error) {
    preview_->showProblem(sentenceOf(QString::fromUtf8(error.what())));
  }
  buttons_->button(QDialogButtonBox::Ok)->setEnabled(plan_.has_value());
}

}  // namespace talweg::ui
