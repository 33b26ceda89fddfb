#include <sys/resource.h>
#include <unistd.h>

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QMenuBar>
#include <QRegularExpression>
#include <QThreadPool>
#include <QXmlStreamReader>
#include <catch2/catch.hpp>
#include <clocale>
#include <future>
#include <set>

#include "core/io/files.h"
#include "core/io/locations.h"
#include "tests/support/command.h"
#include "tests/ui/driver/editor_driver.h"
#include "ui/common/hex_classes.h"
#include "ui/common/paths.h"

using namespace talweg;
using namespace talweg::test;

namespace {

struct LinguistMessage {
  QString context;
  QString source;
  QString comment;
  QStringList translations;
  bool finished = true;
};

std::vector<LinguistMessage> readLinguistFile(const std::filesystem::path& file) {
  std::vector<LinguistMessage> messages;
  QXmlStreamReader xml(QByteArray::fromStdString(readFile(file)));
  QString context;
  while (!xml.atEnd()) {
    if (xml.readNext() != QXmlStreamReader::StartElement) continue;
    const QString tag = xml.name().toString();
    if (tag == "name") context = xml.readElementText();
    if (tag == "message") messages.push_back({context});
    if (tag == "source") messages.back().source = xml.readElementText();
    if (tag == "comment") messages.back().comment = xml.readElementText();
    if (tag == "translation") {
      messages.back().finished = !xml.attributes().hasAttribute("type");
      messages.back().translations << xml.readElementText(QXmlStreamReader::IncludeChildElements);
    }
  }
  REQUIRE(!xml.hasError());
  return messages;
}

std::set<std::string> keysOf(const std::vector<LinguistMessage>& messages) {
  std::set<std::string> keys;
  for (const auto& message : messages) keys.insert((message.context + ": " + message.source).toStdString());
  return keys;
}

std::set<QString> placeholdersOf(const QString& text) {
  std::set<QString> found;
  for (const auto& match : QRegularExpression("%[1-9n]").globalMatch(text)) found.insert(match.captured());
  return found;
}

using Matrix3 = std::array<std::array<double, 3>, 3>;

std::array<double, 3> times(const Matrix3& matrix, const std::array<double, 3>& vector) {
  std::array<double, 3> result{};
  for (int row = 0; row < 3; ++row)
    for (int column = 0; column < 3; ++column) result[row] += matrix[row][column] * vector[column];
  return result;
}

/// CIELAB of a colour as it is seen through `eye`, which works on linear RGB.
std::array<double, 3> seenAs(const QColor& colour, const Matrix3& eye) {
  const auto linear = [](double value) {
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
  };
  constexpr Matrix3 kToXyzOverWhite{{{0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}}};
  auto xyz =
      times(kToXyzOverWhite, times(eye, {linear(colour.redF()), linear(colour.greenF()), linear(colour.blueF())}));
  for (double& value : xyz) value = value > 0.008856 ? std::cbrt(value) : 7.787 * value + 16.0 / 116;
  return {116 * xyz[1] - 16, 500 * (xyz[0] - xyz[1]), 200 * (xyz[1] - xyz[2])};
}

void checkAccessibleNames(const QWidget& parent) {
  for (auto* widget : parent.findChildren<QWidget*>()) {
    if (!widget->isVisible() || (widget->focusPolicy() & Qt::TabFocus) == 0 || widget->focusProxy() != nullptr)
      continue;
    INFO(widget->metaObject()->className() << ' ' << widget->objectName().toStdString());
    CHECK(!QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty());
  }
}

}  // namespace

TEST_CASE("every string has a finished Czech, German and Spanish translation") {
  const auto checkout = std::filesystem::canonical(resourceFolder()).parent_path();
  const ScratchFolder folder;
  REQUIRE(runProgram({TALWEG_LUPDATE, checkout / "ui", "-I", checkout, "-ts", folder / "now.ts"}).status == 0);
  const auto wanted = keysOf(readLinguistFile(folder / "now.ts"));
  REQUIRE(wanted.size() > 200);

  for (const std::string language : {"cs", "de", "es"}) {
    const auto file = checkout / "translations" / ("talweg_" + language + ".ts");
    CHECK_THAT(readFile(file), Catch::Contains("Machine-made"));
    const auto messages = readLinguistFile(file);
    const auto present = keysOf(messages);
    std::vector<std::string> differing;
    std::set_symmetric_difference(wanted.begin(), wanted.end(), present.begin(), present.end(),
                                  std::back_inserter(differing));
    INFO(language << ": build the target update_translations, and fill in what is new");
    CAPTURE(differing);
    CHECK(differing.empty());

    const ui::Translation translation(QString::fromStdString(language));
    for (const LinguistMessage& message : messages) {
      INFO(message.source.toStdString());
      const QString& text = message.translations.at(0);
      CHECK((message.finished && !text.trimmed().isEmpty()));
      CHECK(placeholdersOf(text) == placeholdersOf(message.source));
      if (!message.source.contains("%n"))
        CHECK(QCoreApplication::translate(message.context.toUtf8(), message.source.toUtf8(),
                                          message.comment.toUtf8()) == text);
    }
  }
}

TEST_CASE("another language takes effect at once, keeps the work, and puts no commas in files") {
  EditorDriver editor;
  editor.use("~~~\n~.~\n~~~");
  editor.stroke({{1, 1}});
  const auto menuTexts = [&editor] {
    QStringList texts;
    for (const auto* action : editor.window().findChildren<QAction*>()) texts << action->text();
    return texts;
  };
  const QStringList english = menuTexts();
  editor.trigger("language:de");
  waitUntil("German", [&] { return editor.window().menuBar()->actions().front()->text() == "&Datei"; });
  editor.activate();
  QStringList unchanged = menuTexts();
  unchanged.removeIf([&](const QString& text) { return text.isEmpty() || !english.contains(text); });
  INFO(unchanged.join('|').toStdString());
  CHECK(unchanged.size() < 6);  // "English", and words that German shares
  CHECK(editor.steps() == 1);

  EditorDriver::type(child<QDoubleSpinBox>(editor.window(), "hexSize"), "1234,5");
  editor.expectFileDialog(editor.folder / "karte.talweg");
  editor.trigger("save");
  CHECK_THAT(readFile(editor.folder / "karte.talweg"), Catch::Contains("1234.5"));
  CHECK(std::string(std::setlocale(LC_NUMERIC, nullptr)) == "C");
}

TEST_CASE("no two commands share a key, and no two items of a menu a mnemonic, in any language") {
  EditorDriver editor;
  for (const QString& language : ui::languageCodes()) {
    const ui::MainWindow* before = &editor.window();
    editor.trigger("language:" + language);
    waitUntil("the new window", [&] { return &editor.window() != before; });
    std::set<QKeySequence> keys;
    for (const auto* action : editor.window().findChildren<QAction*>()) {
      INFO(action->text().toStdString());
      for (const QKeySequence& key : action->shortcuts()) CHECK(keys.insert(key).second);
    }
    QList<const QWidget*> menus{editor.window().menuBar()};
    for (const auto* menu : editor.window().findChildren<QMenu*>()) menus << menu;
    for (const QWidget* menu : menus) {
      std::set<QKeySequence> mnemonics;
      for (const QAction* action : menu->actions()) {
        INFO(action->text().toStdString());
        if (const auto key = QKeySequence::mnemonic(action->text()); !key.isEmpty())
          CHECK(mnemonics.insert(key).second);
      }
    }
  }
}

TEST_CASE("icons follow the light and the dark palette") {
  EditorDriver editor;
  const auto ink = [&editor] {  // the middle of the die
    return child<QAction>(editor.window(), "dice").icon().pixmap(48).toImage().pixelColor(24, 24).lightness();
  };
  const QColor desktop = QApplication::palette().window().color();
  editor.trigger("palette:dark");
  QCoreApplication::processEvents();
  CHECK(editor.window().palette().window().color().lightness() < 80);
  CHECK(ink() > 200);
  editor.trigger("palette:light");
  QCoreApplication::processEvents();
  CHECK(editor.window().palette().window().color().lightness() > 200);
  CHECK(ink() < 80);
  editor.trigger("palette:");
  CHECK(QApplication::palette().window().color() == desktop);
}

TEST_CASE("all that takes the keyboard has an accessible name") {
  EditorDriver editor;
  for (const ui::ToolInfo& tool : editor.workspace().tools.tools()) {
    editor.trigger(tool.id);
    checkAccessibleNames(editor.window());
  }
  for (const char* action : {"new", "resize", "export", "controls"}) {
    editor.expect([](QDialog& dialog) {
      checkAccessibleNames(dialog);
      dialog.reject();
    });
    editor.trigger(action);
  }
  CHECK(editor.allDialogsCame());
}

TEST_CASE("colour-blind people can tell the classes apart") {
  // Protanopia, deuteranopia and tritanopia, from Machado, Oliveira and Fernandes 2009.
  const Matrix3 eye = GENERATE(Matrix3{{{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}}},
                               Matrix3{{{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}}},
                               Matrix3{{{1.256, -0.077, -0.179}, {-0.078, 0.931, 0.148}, {0.005, 0.691, 0.304}}});
  for (const HexClass one : kHexClasses) {
    for (const HexClass other : kHexClasses) {
      if (one >= other) continue;
      const auto first = seenAs(ui::classColour(one), eye);
      const auto second = seenAs(ui::classColour(other), eye);
      INFO(className(one) << " and " << className(other));
      CHECK(std::hypot(first[0] - second[0], first[1] - second[1], first[2] - second[2]) > 20);
    }
  }
}

TEST_CASE("the threads that Qt paints with keep the window's priority, whichever thread needs them first") {
  std::promise<int> niceness;
  std::jthread([&niceness] {
    setpriority(PRIO_PROCESS, gettid(), 19);
    QThreadPool::globalInstance()->start([&niceness] { niceness.set_value(getpriority(PRIO_PROCESS, gettid())); });
  }).join();
  CHECK(niceness.get_future().get() == getpriority(PRIO_PROCESS, gettid()));
}
