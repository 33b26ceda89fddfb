#include "ui/common/messages.h"

#include <QCoreApplication>
#include <QLabel>

namespace talweg::ui {

PlainMessageBox::PlainMessageBox(QWidget* parent, Icon kind, const QString& text, StandardButtons buttons)
    : QMessageBox(kind, QCoreApplication::applicationName(), {}, buttons, parent) {
  setTextFormat(Qt::PlainText);
  setText(text);
}

void showFailure(QWidget* parent, const QString& what, const QString& cause) {
  PlainMessageBox(parent, QMessageBox::Warning, what + "\n\n" + cause, QMessageBox::Ok).exec();
}

QString causeOf(const std::exception_ptr& failure) {
  try {
    std::rethrow_exception(failure);
  } catch (const std::bad_alloc&) {
    return QCoreApplication::translate("Messages", "There is not enough memory.");
  } catch (const std::exception& error) {
    return QString::fromUtf8(error.what());
  }
}

QString sentenceOf(QString warning) {
  if (!warning.isEmpty()) warning[0] = warning[0].toUpper();
  return warning + '.';
}

QLabel* plainLabel(const QString& text) {
  auto* label = new QLabel;
  label->setTextFormat(Qt::PlainText);
  label->setWordWrap(true);
  label->setText(text);
  return label;
}

QString plainTip(const QString& text) {
  return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped() + "</qt>";
}

QString plainItem(QString text) {
  return text.replace('&', "&&").replace('\t', ' ');
}

}  // namespace talweg::ui
