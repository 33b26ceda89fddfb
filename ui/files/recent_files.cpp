#include "ui/files/recent_files.h"

#include <QDir>
#include <QStandardPaths>

#include "ui/common/settings.h"

namespace talweg::ui {

QStringList recentFiles() {
  return Settings().value("recentFiles").toStringList();
}

void addRecentFile(const std::filesystem::path& file) {
  constexpr int kMostRecentFiles = 9;
  const QString name = QFileInfo(fromPath(file)).absoluteFilePath();
  QStringList files = recentFiles();
  files.removeAll(name);
  files.prepend(name);
  Settings().setValue("recentFiles", files.mid(0, kMostRecentFiles));
}

void clearRecentFiles() {
  Settings().remove("recentFiles");
}

QString usualFolder() {
  for (const QString& file : recentFiles())
    if (const QFileInfo folder(QFileInfo(file).path()); folder.isWritable()) return folder.filePath();
  const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
  return QFileInfo(documents).isDir() ? documents : QDir::homePath();
}

}  // namespace talweg::ui
