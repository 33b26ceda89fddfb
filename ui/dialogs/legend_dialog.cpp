#include "ui/dialogs/legend_dialog.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

#include "ui/canvas/hex_layer.h"
#include "ui/common/fields.h"
#include "ui/common/hex_classes.h"
#include "ui/common/long_task.h"
#include "ui/common/messages.h"
#include "ui/common/paths.h"

namespace talweg::ui {

LegendDialog::LegendDialog(QWidget* parent, std::filesystem::path file, ForeignMap map)
    : QDialog(parent), file_(std::move(file)), map_(std::move(map)), entries_(new QTreeWidget), picture_(new QLabel) {
  setWindowTitle(tr("Import “%1”").arg(fromPath(file_.filename())));
  entries_->setAccessibleName(tr("What the file holds"));
  entries_->setHeaderLabels({tr("In the file"), tr("Hexes"), tr("Becomes")});
  entries_->setRootIsDecorated(false);
  entries_->setUniformRowHeights(true);
  entries_->setSelectionMode(QAbstractItemView::ExtendedSelection);
  entries_->header()->setStretchLastSection(false);
  entries_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
  entries_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
  entries_->setMinimumSize(420, 280);
  picture_->setFixedSize(360, 340);
  picture_->setAccessibleName(tr("Preview"));

  auto* grid = new QGridLayout(this);
  QString introduction =
      tr("Talweg has guessed what each part of this map is. To correct a guess, select it and "
         "click what it should become.");
  for (const std::string& note : map_.notes) introduction += '\n' + QString::fromStdString(note);
  grid->addWidget(plainLabel(introduction), 0, 0, 1, 2);
  grid->addWidget(entries_, 1, 0);
  grid->addWidget(picture_, 1, 1);
  grid->addLayout(makeClassButtons(), 2, 0);
  grid->addLayout(makeOptions(), 2, 1);
  grid->addWidget(dialogButtons(this, tr("&Import")), 3, 0, 1, 2);
  listEntries();
}

QLayout* LegendDialog::makeClassButtons() {
  auto* grid = new QGridLayout;
  for (const HexClass kind : kHexClasses) {
    auto* button = new QPushButton(classIcon(kind), classLabel(kind));
    button->setObjectName(QString::fromStdString(std::string(className(kind))));
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this, kind] { assign(kind); });
    grid->addWidget(button, static_cast<int>(kind) / 3, static_cast<int>(kind) % 3);
  }
  return grid;
}

QLayout* LegendDialog::makeOptions() {
  auto* form = new QFormLayout;
  const auto add = [&](const QString& label, QSpinBox* field, const std::function<void(int)>& set) {
    form->addRow(label, field);
    connect(field, &QSpinBox::valueChanged, this, set);
    connect(field, &QSpinBox::valueChanged, this, &LegendDialog::readAgain, Qt::QueuedConnection);
  };
  if (map_.resampled)
    add(tr("Hexes &across:"), numberField("columns", 2, kMaxSketchSide, map_.keys.width()),
        [this](int columns) { options_.columns = columns; });
  if (map_.format == ForeignFormat::GreyPicture) {
    QSpinBox* peak = numberField("peak", 10, 9000, qRound(options_.peak), " m");
    peak->setSingleStep(100);
    add(tr("Height of &white:"), peak, [this](int metres) { options_.peak = metres; });
  }
  return form;
}

void LegendDialog::assign(HexClass kind) {
  for (const QModelIndex& row : entries_->selectionModel()->selectedRows()) {
    LegendEntry& entry = map_.legend[row.row()];
    entry.kind = chosen_[entry.label] = kind;
  }
  showClasses();
}

/// Reading runs an event loop, in which a spin button that is held down steps on.
void LegendDialog::readAgain() {
  if (std::exchange(reading_, true)) return;
  for (ForeignOptions read{-1}; read.columns != options_.columns || read.peak != options_.peak;) {
    read = options_;
    ForeignMap fresh;
    if (!runLongTask(this, {tr("Reading the map…"), tr("The map could not be read at this size.")},
                     [&](const Progress&) { fresh = readForeignMap(file_, read); }))
      break;
    map_ = std::move(fresh);
    for (LegendEntry& entry : map_.legend)
      if (const auto choice = chosen_.find(entry.label); choice != chosen_.end()) entry.kind = choice->second;
    listEntries();
  }
  reading_ = false;
}

void LegendDialog::listEntries() {
  entries_->clear();
  for (const LegendEntry& entry : map_.legend) {
    auto* item = new QTreeWidgetItem(entries_, {QString::fromStdString(entry.label), QLocale().toString(entry.count)});
    item->setData(0, Qt::DecorationRole, QColor(entry.colour.red, entry.colour.green, entry.colour.blue));
    item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
  }
  entries_->setCurrentItem(entries_->topLevelItem(0));
  showClasses();
}

void LegendDialog::showClasses() {
  std::array<QIcon, kHexClassCount> icons;
  std::transform(kHexClasses.begin(), kHexClasses.end(), icons.begin(), classIcon);
  for (int row = 0; row < entries_->topLevelItemCount(); ++row) {
    const HexClass kind = map_.legend[row].kind;
    entries_->topLevelItem(row)->setText(2, classLabel(kind));
    entries_->topLevelItem(row)->setIcon(2, icons[static_cast<int>(kind)]);
  }
  picture_->setPixmap(QPixmap::fromImage(sketchPicture(toSketch(map_), picture_->size(), devicePixelRatioF())));
}

}  // namespace talweg::ui
