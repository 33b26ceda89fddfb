#include "ui/files/save_path.h"

#include <QCoreApplication>
#include <QFileDialog>

#include "ui/common/messages.h"

namespace talweg::ui {

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion, const QString& kind,
                    const QStringList& extensions) {
  // The dialog would ask about the name as typed, which may not be the one that is written.
  const QString typed =
      QFileDialog::getSaveFileName(parent, title, suggestion, kind + " (*" + extensions.join(" *") + ')', nullptr,
                                   QFileDialog::DontConfirmOverwrite);
  if (typed.isEmpty()) return {};
  const QString file = withExtension(typed, extensions);
  return mayReplace(parent, file) ? file : askSavePath(parent, title, file, kind, extensions);
}

QString withExtension(const QString& file, const QStringList& extensions) {
  return extensions.contains('.' + QFileInfo(file).suffix(), Qt::CaseInsensitive) ? file : file + extensions.front();
}

bool mayReplace(QWidget* parent, const QString& file) {
  if (!QFileInfo::exists(file)) return true;
  const QString question = QCoreApplication::translate("Messages", "“%1” exists already. Replace it?");
  PlainMessageBox box(parent, QMessageBox::Question, question.arg(QFileInfo(file).fileName()),
                      QMessageBox::Yes | QMessageBox::No);
  box.setDefaultButton(QMessageBox::No);
  return box.exec() == QMessageBox::Yes;
}

}  // namespace talweg::ui
