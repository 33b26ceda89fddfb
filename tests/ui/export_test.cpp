#include <QAction>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>
#include <catch2/catch.hpp>

#include "core/export/heightmap.h"
#include "core/export/settings.h"
#include "core/geo/source.h"
#include "core/io/files.h"
#include "core/project/project_file.h"
#include "tests/support/command.h"
#include "tests/support/landforms.h"
#include "tests/support/places.h"
#include "tests/ui/driver/editor_driver.h"
#include "ui/common/paths.h"

using namespace talweg;
using namespace talweg::test;
using Catch::Contains;

namespace {

constexpr std::string_view kSkerry = "~~~~\n~^n~\n~..~\n~~~~";

class Exporter : public EditorDriver {
 public:
  Exporter() { use(kSkerry); }

  static void pick(QDialog& dialog, const char* list, const QString& text) {
    child<QComboBox>(dialog, list).setCurrentText(text);
    CHECK(child<QComboBox>(dialog, list).currentText().toStdString() == text.toStdString());
  }

  static void typeSize(QDialog& dialog, int side) {
    pick(dialog, "size", "Custom");
    for (const char* field : {"width", "height"}) type(child<QSpinBox>(dialog, field), QString::number(side));
  }

  static std::string labelOf(QDialog& dialog, const char* name) {
    return child<QLabel>(dialog, name).text().toStdString();
  }

  static bool mayExport(QDialog& dialog) {
    for (const auto* button : dialog.findChildren<QPushButton*>())
      if (button->text() == "&Export") return button->isEnabled();
    throw Error("the dialog has no Export button");
  }

  /// Answers the next dialog. A dialog that `choices` leave unable to export is closed.
  void expectExport(const std::filesystem::path& output, const std::function<void(QDialog&)>& choices) {
    expect([output, choices](QDialog& dialog) {
      choices(dialog);
      child<QLineEdit>(dialog, "output").setText(ui::fromPath(output));
      clickButton(dialog, "Export");
      if (dialog.isVisible()) dialog.reject();
    });
  }

  void expectFile(const std::filesystem::path& file, int side) {
    expectExport(file, [side](QDialog& dialog) {
      pick(dialog, "engine", "No engine: plain files");
      typeSize(dialog, side);
    });
  }

  void pressExportAgain() { key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier); }
  bool isExporting() { return workspace().exporting.isRunning(); }

  /// What the window says when the export has ended.
  std::string outcome() {
    waitUntil("the export", [this] { return !isExporting(); });
    return window().notices().text("export").toStdString();
  }
};

std::map<std::string, std::string> contentsOf(const std::filesystem::path& folder) {
  std::map<std::string, std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder))
    files[entry.path().filename()] = readFile(entry);
  return files;
}

}  // namespace

TEST_CASE_METHOD(Exporter, "two clicks export for Unity what the preview lists and the command line writes",
                 "[export]") {
  saveProject(document().project(), folder / "rock.talweg");
  REQUIRE(window().files().open(folder / "rock.talweg"));
  std::map<std::string, QString> listed;
  expect([&](QDialog& dialog) {
    const auto& files = child<QTreeWidget>(dialog, "files");
    for (int row = 0; row < files.topLevelItemCount(); ++row)
      listed[files.topLevelItem(row)->text(0).toStdString()] = files.topLevelItem(row)->text(2);
    CHECK_THAT(labelOf(dialog, "facts"), Contains("257 × 257"));
    clickButton(dialog, "Export");
  });
  clickButton(window(), "Export…");
  CHECK_THAT(outcome(), Contains("Exported") && Contains("rock-unity"));

  const auto written = contentsOf(folder / "rock-unity");
  REQUIRE(runTalweg({"generate", folder / "rock.talweg", "--for", "unity", "-o", folder / "typed"}).status == 0);
  CHECK((written == contentsOf(folder / "typed")));
  CHECK(listed.size() == written.size());
  for (const auto& file : written) CHECK(listed.contains(file.first));
  CHECK(listed["height.raw"].toStdString() == "132.1 kB");
  CHECK(listed["splat0.png"].startsWith("≈"));

  clickButton(window(), "How to Import");
  CHECK(child<QPlainTextEdit>(child<QDialog>(window(), "instructions")).toPlainText().toStdString() ==
        written.at("import.txt"));
}

TEST_CASE_METHOD(Exporter, "the export dialog offers what each engine takes, and says what it cannot", "[export]") {
  waitForLand();
  expect([&](QDialog& dialog) {
    auto& output = child<QLineEdit>(dialog, "output");
    pick(dialog, "size", "2049 × 2049");
    type(child<QSpinBox>(dialog, "columns"), "2");
    type(child<QSpinBox>(dialog, "rows"), "2");
    CHECK_THAT(labelOf(dialog, "facts"), Contains("Tiles of 1025 × 1025"));
    CHECK_THAT(labelOf(dialog, "total"), Contains("Files: 13"));

    typeSize(dialog, 2000);
    CHECK_THAT(labelOf(dialog, "warning"), Contains("1025 or 2049"));
    CHECK(!mayExport(dialog));
    pick(dialog, "size", "Automatic");

    pick(dialog, "engine", "Cities: Skylines");
    CHECK(output.text().endsWith("-cities-skylines"));
    CHECK(!child<QSpinBox>(dialog, "columns").isVisible());
    CHECK(!child<QCheckBox>(dialog, "splat").isChecked());
    CHECK(mayExport(dialog));

    pick(dialog, "engine", "Roblox");
    pick(dialog, "size", child<QComboBox>(dialog, "size").itemText(5));
    CHECK_THAT(labelOf(dialog, "warning"), Contains("flattened"));
    pick(dialog, "overflow", "Cut off the peaks");
    CHECK_THAT(labelOf(dialog, "warning"), Contains("cut off"));

    pick(dialog, "engine", "No engine: plain files");
    output.setText(ui::fromPath(folder / "a.STL"));
    CHECK(child<QComboBox>(dialog, "format").currentText().startsWith("STL"));
    CHECK((child<QCheckBox>(dialog, "mesh").isChecked() && !child<QCheckBox>(dialog, "mesh").isEnabled()));
    pick(dialog, "format", "RAW, 16-bit");
    CHECK(output.text().endsWith("/a.raw"));
    CHECK(!child<QCheckBox>(dialog, "mesh").isChecked());
    CHECK(mayExport(dialog));

    output.setText(ui::fromPath(folder / "nowhere/a.raw"));
    CHECK_THAT(labelOf(dialog, "warning"), Contains("nowhere"));
    CHECK(!mayExport(dialog));
    dialog.reject();
  });
  trigger("export");
  CHECK(allDialogsCame());
  CHECK(steps() == 0);
}

TEST_CASE_METHOD(Exporter, "export settings are saved with the project, and move with it", "[export]") {
  std::filesystem::create_directory(folder / "first");
  expectExport(folder / "first/out", [](QDialog& dialog) {
    pick(dialog, "engine", "Unreal Engine 5");
    typeSize(dialog, 127);
    type(child<QSpinBox>(dialog, "columns"), "2");
    clickButton(dialog, "Normals");
    type(child<QSpinBox>(dialog, "splatLayers"), "3");
  });
  pressExportAgain();  // which has to ask, the first time
  CHECK_THAT(outcome(), Contains("Exported"));
  const auto written = contentsOf(folder / "first/out");
  CHECK(written.size() == 2 * (1 + 3 + 1) + 1);
  expectFileDialog(folder / "first/map.talweg");
  trigger("save");
  document().undo();
  CHECK(document().project().exportChoices.empty());
  document().redo();

  std::filesystem::rename(folder / "first", folder / "second");
  std::filesystem::remove_all(folder / "second/out");
  REQUIRE(window().files().open(folder / "second/map.talweg"));
  expect([](QDialog& dialog) { clickButton(dialog, "Export"); });
  trigger("export");
  CHECK_THAT(outcome(), Contains("second/out"));
  CHECK((contentsOf(folder / "second/out") == written));
  CHECK(!document().isModified());
  CHECK(allDialogsCame());
}

TEST_CASE_METHOD(Exporter, "Export Again replaces its own files at once, and asks about any other", "[export]") {
  const auto file = folder.write("out/land.raw", "old");
  expectFile(file, 64);
  expectMessage(QMessageBox::No);
  trigger("export");
  CHECK((!isExporting() && readFile(file) == "old" && steps() == 0));
  expectFile(file, 64);
  expectMessage(QMessageBox::Yes);
  trigger("export");
  outcome();
  const std::string first = readFile(file);
  CHECK(first.size() == 64 * 64 * 2);

  stroke({{2, 2}});
  pressExportAgain();
  outcome();
  CHECK(messages().size() == 2);
  CHECK((readFile(file) != first));

  const auto exported = std::filesystem::last_write_time(file);
  writeFile(file, "retouched");
  std::filesystem::last_write_time(file, exported);  // as within one tick of a coarse clock
  expectMessage(QMessageBox::No);
  pressExportAgain();
  CHECK_THAT(messages().at(2), Contains("“land.raw” exists"));
  CHECK((!isExporting() && readFile(file) == "retouched"));

  document().replace(Project(document().project()), {"another map"});
  expectMessage(QMessageBox::No);
  pressExportAgain();
  CHECK_THAT(messages().at(3), Contains("land.raw\n") && Contains("land.raw.json"));
  CHECK(allDialogsCame());
}

TEST_CASE_METHOD(Exporter, "Export Again writes nowhere that only the project has chosen", "[export]") {
  Project foreign = document().project();
  foreign.exportChoices = toExportChoices({.output = folder / "planted.raw", .size = GridSize{16, 16}});
  document().replace(foreign, {"from a stranger"});
  expect([](QDialog& dialog) {
    CHECK(child<QLineEdit>(dialog, "output").text().endsWith("planted.raw"));
    dialog.reject();
  });
  pressExportAgain();
  CHECK(allDialogsCame());
  CHECK((!isExporting() && !std::filesystem::exists(folder / "planted.raw")));
}

TEST_CASE_METHOD(Exporter, "the editor stays live during an export, which can be cancelled", "[export]") {
  const auto file = folder.write("out/land.raw", "old");
  expectFile(file, 16385);
  expectMessage(QMessageBox::Yes);
  trigger("export");
  waitUntil("the first rows", [&] { return workspace().exporting.done().has_value(); });
  stroke({{2, 2}});
  waitForLand();
  CHECK(sketch()[{2, 2}].kind == HexClass::Mountains);

  expectMessage(QMessageBox::No);
  CHECK(!window().close());
  CHECK_THAT(messages().back(), Contains("still being exported"));
  const ui::MainWindow* english = &window();
  trigger("language:en");
  waitUntil("the new window", [&] { return &window() != english; });
  activate();
  auto& progress = child<QWidget>(window(), "exportProgress");
  CHECK(child<QProgressBar>(progress).maximum() == 100);
  clickButton(progress, "Cancel");
  CHECK_THAT(outcome(), Contains("cancelled"));
  CHECK(!progress.isVisible());
  CHECK(contentsOf(file.parent_path()) == std::map<std::string, std::string>{{"land.raw", "old"}});
}

TEST_CASE_METHOD(Exporter, "an export that fails says why, and leaves the earlier one", "[export]") {
  const auto file = folder.write("out/land.png", "old");
  std::filesystem::create_directory(folder / "out/land.png.json");
  expectFile(file, 64);
  expectMessage(QMessageBox::Yes);
  trigger("export");
  CHECK_THAT(outcome(), Contains("failed") && Contains("land.png.json: is a folder"));
  CHECK(readFile(file) == "old");
}

TEST_CASE_METHOD(Exporter, "an export has the land that the view shows, of a sketch and of a real place", "[export]") {
  if (GENERATE(false, true)) {
    writeHeightmap(coneIsland(), folder / "cone.tif");
    REQUIRE(window().openRegion(folder / "cone.tif"));
  }
  waitForLand();
  const auto untouched = workspace().terrain.land().terrain;
  document().edit("", [](Project& project) {
    project.landscape.erosion.enabled = project.landscape.rivers.enabled = project.landscape.towns.enabled = true;
    project.landscape.erosion.talusDegrees = 10;
    project.landscape.cover.snowLine = 200;
  });
  workspace().terrain.showBeforeErosion(true);
  expectExport(folder / "land.tif", [](QDialog& dialog) {
    pick(dialog, "engine", "No engine: plain files");
    clickButton(dialog, "Colour");
  });
  trigger("export");
  CHECK_THAT(outcome(), Contains("Exported"));
  waitForLand();
  const Terrain& shown = *workspace().terrain.land().terrain;
  CHECK((shown.heights != untouched->heights));
  CHECK((openSource({folder / "land.tif"}).heights == shown.heights));
  const Field red = readBand(folder / "land_colour.tif");
  CHECK(std::equal(red.begin(), red.end(), shown.groundColour.begin(), shown.groundColour.end(),
                   [](float value, Rgb colour) { return value == colour.red; }));
}
