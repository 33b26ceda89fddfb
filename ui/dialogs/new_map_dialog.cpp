#include "ui/dialogs/new_map_dialog.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QRandomGenerator>

#include "core/sketch/templates.h"
#include "ui/canvas/hex_layer.h"
#include "ui/common/fields.h"
#include "ui/common/icons.h"

namespace talweg::ui {

NewMapDialog::NewMapDialog(QWidget* parent)
    : QDialog(parent),
      templates_(new QListWidget),
      columns_(numberField("columns", 2, kMaxSketchSide, 18)),
      rows_(numberField("rows", 2, kMaxSketchSide, 20)),
      seed_(QRandomGenerator::global()->generate()) {
  setWindowTitle(tr("New Map"));
  templates_->setAccessibleName(tr("Template"));
  templates_->setViewMode(QListView::IconMode);
  templates_->setMovement(QListView::Static);
  templates_->setIconSize({160, 150});
  templates_->setGridSize({176, 164 + fontMetrics().height()});
  templates_->setFixedSize(3 * templates_->gridSize().width() + 24, 2 * templates_->gridSize().height() + 10);
  // In the order of MapTemplate.
  templates_->addItems({tr("Island"), tr("Continent"), tr("Archipelago"), tr("Valley"), tr("Blank"), tr("Random")});
  templates_->setCurrentRow(0);
  drawTemplates();

  auto* shuffle = new QPushButton(icon("dice"), tr("&Shuffle"));
  shuffle->setToolTip(tr("Show other maps of each kind"));
  shuffle->setAutoDefault(false);
  auto* label = new QLabel(tr("&Hexes:"));
  label->setBuddy(columns_);
  auto* row = new QHBoxLayout;
  row->addWidget(label);
  row->addLayout(sizeFields(columns_, rows_));
  row->addStretch();
  row->addWidget(shuffle);
  auto* column = new QVBoxLayout(this);
  column->setSizeConstraint(QLayout::SetFixedSize);
  column->addWidget(templates_);
  column->addLayout(row);
  column->addWidget(dialogButtons(this, tr("C&reate")));

  connect(columns_, &QSpinBox::valueChanged, this, &NewMapDialog::drawTemplates);
  connect(rows_, &QSpinBox::valueChanged, this, &NewMapDialog::drawTemplates);
  connect(templates_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
  connect(shuffle, &QPushButton::clicked, this, [this] {
    ++seed_;
    drawTemplates();
  });
}

Sketch NewMapDialog::sketch() const {
  return sketchFromTemplate(static_cast<MapTemplate>(templates_->currentRow()), columns_->value(), rows_->value(),
                            seed_);
}

void NewMapDialog::drawTemplates() {
  constexpr double kMostShown = 128;  // six maps of the largest size would take seconds
  const double share = std::min(1.0, kMostShown / std::max(columns_->value(), rows_->value()));
  const auto shown = [share](const QSpinBox* side) { return std::max(1, qRound(side->value() * share)); };
  for (int kind = 0; kind < kMapTemplateCount; ++kind) {
    const Sketch sample = sketchFromTemplate(static_cast<MapTemplate>(kind), shown(columns_), shown(rows_), seed_);
    const QPixmap picture = QPixmap::fromImage(sketchPicture(sample, templates_->iconSize(), devicePixelRatioF()));
    QIcon untinted(picture);
    untinted.addPixmap(picture, QIcon::Selected);
    templates_->item(kind)->setIcon(untinted);
  }
}

}  // namespace talweg::ui
