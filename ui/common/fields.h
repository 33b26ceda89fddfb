#pragma once

#include <QComboBox>
#include <QDialogButtonBox>
#include <QSpinBox>

// Form fields that several dialogs and panels share. A name is for tests to find them by.
namespace talweg::ui {

/// It reports a typed number only once that is complete.
QSpinBox* numberField(const QString& name, int least, int most, int value, const QString& suffix = {});

QComboBox* choiceField(const QString& name, const QStringList& choices);

/// Two fields with a "×" between them.
QLayout* sizeFields(QSpinBox* width, QSpinBox* height);

/// Cancel, and OK under another name, wired to the dialog.
QDialogButtonBox* dialogButtons(QDialog* dialog, const QString& acceptText);

}  // namespace talweg::ui
