#include "ui/common/fields.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QLabel>
#include <QPushButton>

namespace talweg::ui {

QSpinBox* numberField(const QString& name, int least, int most, int value, const QString& suffix) {
  auto* field = new QSpinBox;
  field->setObjectName(name);
  field->setRange(least, most);
  field->setValue(value);
  field->setSuffix(suffix);
  field->setKeyboardTracking(false);
  field->setCorrectionMode(QSpinBox::CorrectToNearestValue);
  return field;
}

QComboBox* choiceField(const QString& name, const QStringList& choices) {
  auto* field = new QComboBox;
  field->setObjectName(name);
  field->addItems(choices);
  return field;
}

QLayout* sizeFields(QSpinBox* width, QSpinBox* height) {
  width->setAccessibleName(QCoreApplication::translate("Fields", "Width"));
  height->setAccessibleName(QCoreApplication::translate("Fields", "Height"));
  auto* row = new QHBoxLayout;
  row->addWidget(width, 1);
  row->addWidget(new QLabel("×"));
  row->addWidget(height, 1);
  return row;
}

QDialogButtonBox* dialogButtons(QDialog* dialog, const QString& acceptText) {
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  buttons->button(QDialogButtonBox::Ok)->setText(acceptText);
  buttons->button(QDialogButtonBox::Ok)->setDefault(true);
  QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  return buttons;
}

}  // namespace talweg::ui
