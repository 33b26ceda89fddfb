#include "ui/application/translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>

#include "core/io/locations.h"
#include "ui/common/paths.h"

namespace talweg::ui {
namespace {

QString desktopLanguage() {
  for (const QString& wanted : QLocale::system().uiLanguages())
    if (QString code = wanted.section('-', 0, 0); languageCodes().contains(code)) return code;
  return "en";
}

}  // namespace

QStringList languageCodes() {
  return {"en", "cs", "de", "es"};
}

QString languageName(const QString& code) {
  // QLocale's own names carry a country: "American English", "español de España".
  return QStringList{"English", "Čeština", "Deutsch", "Español"}.value(languageCodes().indexOf(code));
}

Translation::Translation(const QString& code) {
  const bool chosen = languageCodes().contains(code);
  const QString language = chosen ? code : desktopLanguage();
  QLocale::setDefault(chosen ? QLocale(code) : QLocale::system());
  if (qt_.load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
    QCoreApplication::installTranslator(&qt_);
  if (talweg_.load("talweg_" + language, fromPath(moduleFolder() / "translations")))
    QCoreApplication::installTranslator(&talweg_);
}

}  // namespace talweg::ui
