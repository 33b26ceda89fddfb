#pragma once

#include <QCoreApplication>
#include <optional>

#include "core/style/style_management.h"

class QWidget;

namespace talweg::ui {

/// The questions that come before a style takes a name.
struct StyleNames {
  Q_DECLARE_TR_FUNCTIONS(StyleNames)

 public:
  /// Why none of the user's styles can have this name. Empty if one can.
  static QString problemWith(const QString& name);

  /// Asks until the name is one that the user's styles can have. Empty if the user gives up.
  static QString ask(QWidget* parent, const QString& title, const QString& note, const QString& suggestion);

  /// Asks if a style has the name already. Nothing if the user wants to keep that one.
  static std::optional<Overwrite> claim(QWidget* parent, const QString& name);
};

/// A question whose default answer is No.
bool confirm(QWidget* parent, const QString& question);

}  // namespace talweg::ui
