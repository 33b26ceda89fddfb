#include "ui/dialogs/export_dialog.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "ui/common/fields.h"
#include "ui/common/messages.h"
#include "ui/common/settings.h"
#include "ui/common/units.h"
#include "ui/files/recent_files.h"
#include "ui/files/save_path.h"

namespace talweg::ui {
namespace {

// The size list's items hold a side in cells, or one of these.
constexpr int kOwnSize = 0;
constexpr int kCustomSize = -1;

/// The format whose extension the name has, or -1.
int formatOf(const QComboBox& formats, const QString& file) {
  for (int index = 0; index < formats.count(); ++index)
    if (withExtension(file, formats.itemData(index).toStringList()) == file) return index;
  return -1;
}

}  // namespace

ExportDialog::ExportDialog(QWidget* parent, const QString& title, GridFor gridFor, bool realPlace)
    : QDialog(parent),
      gridFor_(std::move(gridFor)),
      realPlace_(realPlace),
      size_(new QComboBox),
      width_(numberField("width", 16, 16385, 1025)),
      height_(numberField("height", 16, 16385, 1025)),
      format_(new QComboBox),
      file_(new QLineEdit),
      summary_(plainLabel()),
      buttons_(dialogButtons(this, tr("&Export"))) {
  setWindowTitle(tr("Export a Heightmap"));
  setMinimumWidth(520);
  size_->setObjectName("size");
  size_->addItem(tr("The land's own"), kOwnSize);
  for (const int side : {513, 1025, 2049, 4097}) size_->addItem(QString("%1 × %1").arg(side), side);
  size_->addItem(tr("Custom"), kCustomSize);
  format_->setObjectName("format");
  format_->addItem(tr("PNG, 16-bit grey: for most engines"), QStringList{".png"});
  format_->addItem(tr("RAW, 16-bit little-endian: for Unity"), QStringList{".raw", ".r16"});
  format_->addItem(tr("GeoTIFF, 32-bit metres: for GIS"), QStringList{".tif", ".tiff"});
  file_->setObjectName("file");
  auto* browseButton = new QPushButton(tr("&Browse…"));
  browseButton->setAutoDefault(false);
  auto* fileRow = new QHBoxLayout;
  fileRow->addWidget(file_, 1);
  fileRow->addWidget(browseButton);
  auto* fileLabel = new QLabel(tr("F&ile:"));
  fileLabel->setBuddy(file_);
  summary_->setMinimumHeight(2 * fontMetrics().lineSpacing());
  summary_->setAlignment(Qt::AlignTop);

  auto* form = new QFormLayout(this);
  form->addRow(tr("&Size:"), size_);
  form->addRow(tr("Cells:"), sizeFields(width_, height_));
  form->addRow(QString(), summary_);
  form->addRow(tr("&Format:"), format_);
  form->addRow(fileLabel, fileRow);
  form->addRow(buttons_);

  const Settings settings;
  if (!realPlace) size_->setCurrentIndex(std::max(0, size_->findData(settings.value("export/size", 1025).toInt())));
  width_->setValue(settings.value("export/width", 1025).toInt());
  height_->setValue(settings.value("export/height", 1025).toInt());
  const QString last = settings.value("export/file").toString();
  format_->setCurrentIndex(std::max(0, formatOf(*format_, last)));
  const QFileInfo lastFolder(QFileInfo(last).path());
  file_->setText((lastFolder.isAbsolute() && lastFolder.isDir() ? lastFolder.filePath() : usualFolder()) + '/' + title);
  followFormat();
  followSize();

  connect(size_, &QComboBox::currentIndexChanged, this, &ExportDialog::followSize);
  connect(width_, &QSpinBox::valueChanged, this, &ExportDialog::describe);
  connect(height_, &QSpinBox::valueChanged, this, &ExportDialog::describe);
  connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::followFormat);
  connect(file_, &QLineEdit::textChanged, this, &ExportDialog::followFile);
  connect(browseButton, &QPushButton::clicked, this, &ExportDialog::browse);
}

std::optional<GridSize> ExportDialog::gridSize() const {
  if (size_->currentData().toInt() == kOwnSize) return std::nullopt;
  return GridSize{width_->value(), height_->value()};
}

QString ExportDialog::file() const {
  QString typed = file_->text();
  if (typed.startsWith("~/")) typed.replace(0, 1, QDir::homePath());
  return QDir(usualFolder()).absoluteFilePath(withExtension(typed, format_->currentData().toStringList()));
}

void ExportDialog::accept() {
  if (!mayReplace(this, file())) return;
  Settings settings;
  if (!realPlace_) settings.setValue("export/size", size_->currentData());
  settings.setValue("export/width", width_->value());
  settings.setValue("export/height", height_->value());
  settings.setValue("export/file", file());
  QDialog::accept();
}

void ExportDialog::followSize() {
  const int side = size_->currentData().toInt();
  for (QSpinBox* field : {width_, height_}) {
    field->setEnabled(side == kCustomSize);
    if (side > 0) field->setValue(side);
  }
  describe();
}

void ExportDialog::followFormat() {
  QString name = file_->text();
  if (const int old = formatOf(*format_, name); old >= 0 && old != format_->currentIndex())
    name.truncate(name.lastIndexOf('.'));
  name = withExtension(name, format_->currentData().toStringList());
  if (name != file_->text()) file_->setText(name);
}

void ExportDialog::followFile() {
  if (const int format = formatOf(*format_, file_->text()); format >= 0) format_->setCurrentIndex(format);
  describe();
}

void ExportDialog::browse() {
  const QString chosen =
      QFileDialog::getSaveFileName(this, windowTitle(), file(), tr("Heightmaps") + " (*.png *.raw *.r16 *.tif *.tiff)",
                                   nullptr, QFileDialog::DontConfirmOverwrite);
  if (!chosen.isEmpty()) file_->setText(chosen);
}

void ExportDialog::describe() {
  bool possible = !QFileInfo(file_->text()).completeBaseName().isEmpty();
  try {
    const OutputGrid grid = gridFor_(gridSize());
    if (!gridSize()) {
      const QSignalBlocker widthBlocker(width_);
      const QSignalBlocker heightBlocker(height_);
      width_->setValue(grid.width);
      height_->setValue(grid.height);
    }
    const Point extent = Point{1.0 * grid.width, 1.0 * grid.height} * grid.cell;
    QString text = tr("It covers %1, with a cell every %2.").arg(extentText(extent), lengthText(grid.cell));
    if (realPlace_) {
      const OutputGrid own = gridFor_(std::nullopt);
      if ((Point{1.0 * own.width, 1.0 * own.height} * own.cell - extent).length() > grid.cell)
        text += ' ' + tr("The place has another shape, so only its middle is kept.");
    }
    summary_->setText(text);
  } catch (const Error& error) {
    summary_->setText(QString::fromUtf8(error.what()));
    possible = false;
  }
  buttons_->button(QDialogButtonBox::Ok)->setEnabled(possible);
}

}  // namespace talweg::ui
