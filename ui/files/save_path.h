#pragma once

#include <QStringList>

class QWidget;

namespace talweg::ui {

/// Asks where to save. A name that ends in none of `extensions` gets the first. Empty if the user gives up.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion, const QString& kind,
                    const QStringList& extensions);

/// `file` with the first of `extensions` added, unless it ends in one of them in any letter case.
QString withExtension(const QString& file, const QStringList& extensions);

/// True if there is no such file, or the user agrees to lose it.
bool mayReplace(QWidget* parent, const QString& file);

}  // namespace talweg::ui
