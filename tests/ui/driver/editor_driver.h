#pragma once

#include <QComboBox>
#include <QDialog>
#include <QMessageBox>
#include <QPointer>
#include <deque>

#include "tests/support/folders.h"
#include "ui/editor.h"

namespace talweg::test {

/// Points the user's folders at `folder` for as long as it lives.
class UserFolders {
 public:
  explicit UserFolders(const std::filesystem::path& folder);
  ~UserFolders();

 private:
  std::map<const char*, QByteArray> before_;
};

/// Runs the event loop until `done`. Throws if that never comes.
void waitUntil(const std::string& what, const std::function<bool()>& done);

/// A widget or an action by its object name, or the first of its type. Throws if there is none.
template <typename T>
T& child(const QObject& parent, const QString& name = {}) {
  T* found = parent.findChild<T*>(name);
  if (found == nullptr) throw Error("the window has no " + name.toStdString());
  return *found;
}

/// Clicks the button with this text, not counting its mnemonic.
void clickButton(const QWidget& parent, const QString& text);

/// Steps down a list with the keyboard until it shows this text.
void choose(QComboBox& list, const QString& text);

/// The real editor, worked through mouse and key events. Its user is new unless `home` is given.
class EditorDriver {
 public:
  explicit EditorDriver(const std::filesystem::path& home = {});

  ScratchFolder folder;

  ui::MainWindow& window() { return editor_->window(); }
  ui::Workspace& workspace() { return editor_->workspace(); }
  ui::Document& document() { return workspace().document; }
  const Sketch& sketch() { return document().sketch(); }
  ui::HexCanvas& canvas() { return window().views().canvas(); }
  ui::Viewport& viewport() { return window().views().viewport(); }
  int steps() { return document().history().index(); }

  /// Replaces the document with a text sketch.
  void use(std::string_view marks);
  void activate();

  void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
  void trigger(const QString& action);
  /// Replaces a field's text, and presses Tab.
  static void type(QWidget& field, const QString& text);

  void moveTo(QWidget& widget, QPointF position);
  void press(QWidget& widget, QPointF position, Qt::MouseButton button = Qt::LeftButton,
             Qt::KeyboardModifiers modifiers = {});
  void release(QWidget& widget, QPointF position, Qt::MouseButton button = Qt::LeftButton);
  QPointF onCanvas(HexIndex hex) { return canvas().toWidget(hexCentre(hex)); }
  void hover(HexIndex hex) { moveTo(canvas(), onCanvas(hex)); }
  /// Presses on the first hex of the canvas, moves through the others, and lets go on the last.
  void stroke(const HexSet& hexes, Qt::KeyboardModifiers modifiers = {});

  /// Until the final terrain has been made, and until the 3D view shows it.
  void waitForLand();
  void waitForView();

  /// What to do with the next modal dialog. One that nobody expects is cancelled, and its text is kept all the same.
  void expect(std::function<void(QDialog&)> answer);
  void expectMessage(QMessageBox::StandardButton answer);
  void expectFileDialog(const std::filesystem::path& answer);
  /// The text of each message box so far.
  const std::vector<std::string>& messages() const { return messages_; }
  bool allDialogsCame() const { return answers_.empty(); }

 private:
  void answerDialog();

  UserFolders userFolders_;
  std::optional<ui::Editor> editor_;
  std::deque<std::function<void(QDialog&)>> answers_;
  QList<QPointer<QDialog>> answered_;
  std::vector<std::string> messages_;
  QTimer dialogWatch_;
};

}  // namespace talweg::test
