#pragma once

#include <QStringList>
#include <QTranslator>

namespace talweg::ui {

/// The codes of the languages that Talweg speaks, English first.
QStringList languageCodes();

/// A language's name for itself.
QString languageName(const QString& code);

/// While one of these lives, new widgets speak its language.
class Translation {
 public:
  /// An empty code means the desktop's language.
  explicit Translation(const QString& code);

 private:
  QTranslator talweg_;
  QTranslator qt_;
};

}  // namespace talweg::ui
