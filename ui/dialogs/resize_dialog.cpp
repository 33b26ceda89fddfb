#include "ui/dialogs/resize_dialog.h"

#include <QButtonGroup>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

#include "ui/canvas/hex_layer.h"
#include "ui/common/fields.h"
#include "ui/common/units.h"

namespace talweg::ui {

ResizeDialog::ResizeDialog(QWidget* parent, const Sketch& sketch, double hexSize)
    : QDialog(parent),
      sketch_(sketch),
      hexSize_(hexSize),
      columns_(numberField("columns", 1, kMaxSketchSide, sketch.columns())),
      rows_(numberField("rows", 1, kMaxSketchSide, sketch.rows())),
      anchors_(new QButtonGroup(this)),
      extent_(new QLabel),
      picture_(new QLabel) {
  setWindowTitle(tr("Resize the Map"));
  const QStringList names{tr("North-west"), tr("North"),      tr("North-east"), tr("West"),      tr("Centre"),
                          tr("East"),       tr("South-west"), tr("South"),      tr("South-east")};
  auto* compass = new QGridLayout;
  compass->setSpacing(2);
  compass->setColumnStretch(3, 1);
  for (int anchor = 0; anchor < names.size(); ++anchor) {
    auto* button = new QToolButton;
    button->setText(QString("↖↑↗←•→↙↓↘")[anchor]);
    button->setAccessibleName(names[anchor]);
    button->setToolTip(names[anchor]);
    button->setCheckable(true);
    button->setFixedSize(32, 32);
    anchors_->addButton(button, anchor);
    compass->addWidget(button, anchor / 3, anchor % 3);
  }
  anchors_->button(static_cast<int>(Anchor::Centre))->setChecked(true);
  picture_->setFixedSize(240, 220);
  picture_->setAccessibleName(tr("Preview"));

  auto* form = new QFormLayout;
  form->addRow(tr("Hexes:"), sizeFields(columns_, rows_));
  form->addRow(tr("Real size:"), extent_);
  form->addRow(tr("Keep in place:"), compass);
  auto* grid = new QGridLayout(this);
  grid->setSizeConstraint(QLayout::SetFixedSize);
  grid->addLayout(form, 0, 0);
  grid->addWidget(picture_, 0, 1);
  grid->addWidget(dialogButtons(this, tr("&Resize")), 1, 0, 1, 2);

  connect(columns_, &QSpinBox::valueChanged, this, &ResizeDialog::preview);
  connect(rows_, &QSpinBox::valueChanged, this, &ResizeDialog::preview);
  connect(anchors_, &QButtonGroup::idToggled, this, &ResizeDialog::preview);
  preview();
}

Sketch ResizeDialog::resized() const {
  return resizeSketch(sketch_, columns_->value(), rows_->value(), static_cast<Anchor>(anchors_->checkedId()));
}

void ResizeDialog::preview() {
  const Sketch result = resized();
  extent_->setText(extentText(result.extent() * hexSize_));
  picture_->setPixmap(QPixmap::fromImage(sketchPicture(result, picture_->size(), devicePixelRatioF())));
}

}  // namespace talweg::ui
