#include "ui/styles/style_names.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "ui/common/fields.h"
#include "ui/common/messages.h"

namespace talweg::ui {

QString StyleNames::problemWith(const QString& name) {
  if (name.isEmpty()) return tr("Give the style a name.");
  if (!isStyleName(name.toStdString()))
    return tr("A name must be short, must not start with a dot, and cannot hold any of %1").arg(R"(/ \ : * ? " < > |)");
  if (const auto entry = findStyleEntry(name.toStdString()); entry && entry->bundled)
    return tr("A bundled style has this name.");
  return {};
}

QString StyleNames::ask(QWidget* parent, const QString& title, const QString& note, const QString& suggestion) {
  QDialog dialog(parent);
  dialog.setWindowTitle(title);
  dialog.setMinimumWidth(380);
  auto* field = new QLineEdit;
  field->setAccessibleName(tr("Name"));
  QLabel* advice = plainLabel(note);
  QDialogButtonBox* buttons = dialogButtons(&dialog, title);
  auto* column = new QVBoxLayout(&dialog);
  column->addWidget(field);
  column->addWidget(advice, 1);
  column->addWidget(buttons);
  QObject::connect(field, &QLineEdit::textChanged, &dialog, [&](const QString& text) {
    const QString problem = problemWith(text.trimmed());
    advice->setText(problem.isEmpty() ? note : problem);
    buttons->button(QDialogButtonBox::Ok)->setEnabled(problem.isEmpty());
  });
  field->setText(suggestion);
  field->selectAll();
  return dialog.exec() == QDialog::Accepted ? field->text().trimmed() : QString();
}

std::optional<Overwrite> StyleNames::claim(QWidget* parent, const QString& name) {
  if (!findStyleEntry(name.toStdString())) return Overwrite::No;
  if (confirm(parent, tr("You have a style named “%1” already. Replace it?").arg(name))) return Overwrite::Yes;
  return std::nullopt;
}

bool confirm(QWidget* parent, const QString& question) {
  PlainMessageBox box(parent, QMessageBox::Question, question, QMessageBox::Yes | QMessageBox::No);
  box.setDefaultButton(QMessageBox::No);
  return box.exec() == QMessageBox::Yes;
}

}  // namespace talweg::ui
