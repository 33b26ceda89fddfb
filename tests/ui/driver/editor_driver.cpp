#include "tests/ui/driver/editor_driver.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QDeadlineTimer>
#include <QLineEdit>
#include <QProgressDialog>
#include <QTest>

#include "core/sketch/text_sketch.h"
#include "ui/common/paths.h"

namespace talweg::test {

UserFolders::UserFolders(const std::filesystem::path& folder) {
  for (const char* name : {"XDG_DATA_HOME", "XDG_CONFIG_HOME"}) {
    before_[name] = qgetenv(name);
    qputenv(name, (folder / name).c_str());
  }
}

UserFolders::~UserFolders() {
  for (const auto& [name, value] : before_) qputenv(name, value);
}

void waitUntil(const std::string& what, const std::function<bool()>& done) {
  const QDeadlineTimer deadline(std::chrono::minutes(3));
  QTimer tick;
  tick.start(20);
  while (!done()) {
    if (deadline.hasExpired()) throw Error("gave up waiting for " + what);
    QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
  }
}

void clickButton(const QWidget& parent, const QString& text) {
  for (auto* button : parent.findChildren<QAbstractButton*>()) {
    if (!button->isVisible() || button->text().remove('&') != text) continue;
    QTest::mouseClick(button, Qt::LeftButton);
    QCoreApplication::processEvents();
    return;
  }
  throw Error("no button says " + text.toStdString());
}

void choose(QComboBox& list, const QString& text) {
  for (int step = 0; step < list.count() && list.currentText() != text; ++step) QTest::keyClick(&list, Qt::Key_Down);
}

EditorDriver::EditorDriver(const std::filesystem::path& home) : userFolders_(home.empty() ? folder / "home" : home) {
  QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
  editor_.emplace();
  activate();
  dialogWatch_.callOnTimeout([this] { answerDialog(); });
  dialogWatch_.start(20);
}

void EditorDriver::activate() {
  if (!QTest::qWaitForWindowExposed(&window(), 60000)) throw Error("the window did not appear");
  QApplication::setActiveWindow(&window());  // Xvfb has no window manager to do it
}

void EditorDriver::use(std::string_view marks) {
  document().replace({parseTextSketch(marks)}, {});
}

void EditorDriver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
  activate();
  canvas().setFocus();
  QTest::keyClick(&canvas(), key, modifiers);
}

void EditorDriver::trigger(const QString& action) {
  child<QAction>(window(), action).trigger();
}

void EditorDriver::type(QWidget& field, const QString& text) {
  QApplication::setActiveWindow(field.window());
  field.setFocus();
  QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
  QTest::keyClicks(&field, text);
  QTest::keyClick(&field, Qt::Key_Tab);
}

void EditorDriver::moveTo(QWidget& widget, QPointF position) {
  QTest::mouseMove(window().windowHandle(), widget.mapTo(&window(), position.toPoint()));
}

void EditorDriver::press(QWidget& widget, QPointF position, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
  moveTo(widget, position);
  QTest::mousePress(window().windowHandle(), button, modifiers, widget.mapTo(&window(), position.toPoint()));
}

void EditorDriver::release(QWidget& widget, QPointF position, Qt::MouseButton button) {
  QTest::mouseRelease(window().windowHandle(), button, {}, widget.mapTo(&window(), position.toPoint()));
}

void EditorDriver::stroke(const HexSet& hexes, Qt::KeyboardModifiers modifiers) {
  press(canvas(), onCanvas(hexes.front()), Qt::LeftButton, modifiers);
  for (const HexIndex hex : hexes) hover(hex);
  release(canvas(), onCanvas(hexes.back()));
}

void EditorDriver::waitForLand() {
  waitUntil("the land", [this] { return !workspace().terrain.isBusy(); });
}

void EditorDriver::waitForView() {
  waitForLand();
  waitUntil("the 3D view", [this] { return viewport().isSettled(); });
}

void EditorDriver::expect(std::function<void(QDialog&)> answer) {
  answers_.push_back(std::move(answer));
}

void EditorDriver::expectMessage(QMessageBox::StandardButton answer) {
  expect([answer](QDialog& box) { dynamic_cast<QMessageBox&>(box).button(answer)->click(); });
}

void EditorDriver::expectFileDialog(const std::filesystem::path& answer) {
  expect([answer](QDialog& dialog) {
    child<QLineEdit>(dialog, "fileNameEdit").setText(ui::fromPath(answer));
    dialog.accept();
  });
}

void EditorDriver::answerDialog() {
  answered_.removeIf([](const QPointer<QDialog>& dialog) { return !dialog || !dialog->isVisible(); });
  auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
  if (dialog == nullptr || answered_.contains(dialog) || qobject_cast<QProgressDialog*>(dialog) != nullptr) return;
  answered_ << dialog;
  if (const auto* box = qobject_cast<QMessageBox*>(dialog)) messages_.push_back(box->text().toStdString());
  if (answers_.empty()) expect([](QDialog& unexpected) { unexpected.close(); });
  // Outside this timer's call, which has to run again if the answer opens another dialog.
  QTimer::singleShot(0, dialog, [dialog, answer = answers_.front()] { answer(*dialog); });
  answers_.pop_front();
}

}  // namespace talweg::test
