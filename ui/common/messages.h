#pragma once

#include <QMessageBox>
#include <exception>

class QLabel;

// Qt guesses whether a string is HTML. File names, style names and errors come from other people, so these never do.
namespace talweg::ui {

class PlainMessageBox : public QMessageBox {
 public:
  PlainMessageBox(QWidget* parent, Icon kind, const QString& text, StandardButtons buttons = NoButton);
};

/// Shows what failed, and why.
void showFailure(QWidget* parent, const QString& what, const QString& cause);

/// The sentence that an exception holds for the user.
QString causeOf(const std::exception_ptr& failure);

/// A warning of the core, which is worded to follow "talweg: ", with a capital and a full stop.
QString sentenceOf(QString warning);

/// A label that wraps its lines.
QLabel* plainLabel(const QString& text = {});

/// `text` as a tooltip.
QString plainTip(const QString& text);

/// `text` as a menu item, with no mnemonic.
QString plainItem(QString text);

}  // namespace talweg::ui
