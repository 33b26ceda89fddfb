#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QProcess>
#include <QTreeWidget>
#include <catch2/catch.hpp>
#include <cstdio>

#include "core/export/heightmap.h"
#include "core/export/sidecar.h"
#include "core/geo/region.h"
#include "core/geo/source.h"
#include "core/io/files.h"
#include "core/io/locations.h"
#include "core/project/project_file.h"
#include "core/sketch/text_sketch.h"
#include "tests/support/command.h"
#include "tests/ui/driver/editor_driver.h"
#include "ui/common/paths.h"
#include "ui/files/recent_files.h"

using namespace talweg;
using namespace talweg::test;
using Catch::Contains;

namespace {

constexpr std::string_view kRock = "~~~~\n~.n~\n~..~\n~~~~";

/// A cone, 12 km across.
std::filesystem::path writeCone(const std::filesystem::path& file) {
  Terrain cone{Field(120, 120), 100};
  for (int y = 0; y < 120; ++y)
    for (int x = 0; x < 120; ++x) cone.heights(x, y) = static_cast<float>(2000 - 20 * std::hypot(x - 60, y - 60));
  cone.credits = {"<b>The Cone Survey</b>"};
  writeHeightmap(cone, file);
  return file;
}

}  // namespace

TEST_CASE("a saved map records its origin, and opens again from the recent files") {
  EditorDriver editor;
  editor.use(kRock);
  editor.stroke({{1, 1}});
  CHECK(editor.window().isWindowModified());
  editor.expectFileDialog(editor.folder / "skála 100%");
  editor.key(Qt::Key_S, Qt::ControlModifier);
  CHECK(!editor.window().isWindowModified());
  editor.stroke({{2, 2}});
  editor.key(Qt::Key_S, Qt::ControlModifier);
  const Project saved = loadProject(editor.folder / "skála 100%.talweg");
  CHECK(saved.sketch == editor.sketch());
  CHECK(saved.styleChecksums.at("alps") == findStyle("alps")->checksum);

  editor.use(kRock);
  auto& recent = child<QMenu>(editor.window(), "recent");
  Q_EMIT recent.aboutToShow();
  recent.actions().front()->trigger();
  CHECK(editor.document().project() == saved);
  CHECK(editor.window().notices().text("origin").isEmpty());
  CHECK(editor.messages().empty());
}

TEST_CASE("unsaved work is lost only when the user says so") {
  EditorDriver editor;
  editor.use(kRock);
  editor.stroke({{1, 1}});
  const Sketch painted = editor.sketch();
  const auto other = editor.folder.write("other.txt", "~.~");

  editor.expectMessage(QMessageBox::Cancel);
  CHECK(!editor.window().close());
  editor.expectMessage(QMessageBox::Cancel);
  CHECK(!editor.window().files().open(other));
  editor.expectMessage(QMessageBox::Save);
  editor.expect([](QDialog& dialog) { dialog.reject(); });
  CHECK(!editor.window().close());
  editor.expectMessage(QMessageBox::Discard);
  editor.expectMessage(QMessageBox::Ok);
  CHECK(!editor.window().files().open(editor.folder.write("bad.txt", "~.~\n~?~")));
  CHECK_THAT(editor.messages().back(), Contains("bad.txt") && Contains("line 2"));

  editor.document().replace(editor.document().project(), {"gone", editor.folder / "gone/map.talweg"}, true);
  editor.expectMessage(QMessageBox::Save);
  editor.expectMessage(QMessageBox::Ok);
  CHECK(!editor.window().close());
  CHECK_THAT(editor.messages().back(), Contains("could not be saved"));
  CHECK(editor.sketch() == painted);
  CHECK(editor.document().isModified());

  editor.expectMessage(QMessageBox::Discard);
  CHECK(editor.window().files().open(other));
  CHECK(editor.document().name().file.empty());
  CHECK(editor.allDialogsCame());
}

TEST_CASE("a newer project, a missing style and a changed style each say so, and the file stays as it is") {
  EditorDriver editor;
  const auto file = editor.folder / "map.talweg";
  Project project{parseTextSketch(kRock)};
  std::string bytes;
  const auto open = [&] {
    bytes = readFile(file);
    return editor.window().files().open(file);
  };
  SECTION("newer") {
    saveProject(project, file);
    writeFile(file, QString::fromStdString(readFile(file)).replace("\"version\": 1", "\"version\": 99").toStdString());
    CHECK(!open());
    CHECK_THAT(editor.messages().at(0), Contains("map.talweg") && Contains("left as it is"));
    CHECK(editor.sketch().columns() == 14);
  }
  SECTION("missing") {
    project.style = "atlantis";
    project.styleChecksums["atlantis"] = "1234";
    saveProject(project, file);
    REQUIRE(open());
    CHECK(editor.window().notices().text("land").contains("atlantis"));
    CHECK(editor.workspace().terrain.land().terrain == nullptr);
    editor.trigger("save");
    clickButton(editor.window(), "Use the Default Style");
    editor.waitForLand();
    CHECK(editor.window().notices().text("land").isEmpty());
    CHECK(editor.workspace().terrain.land().terrain != nullptr);
  }
  SECTION("changed") {
    project.styleChecksums["alps"] = "1234";
    project.generatorVersion = kGeneratorVersion + 1;
    saveProject(project, file);
    REQUIRE(open());
    CHECK_THAT(editor.window().notices().text("origin").toStdString(), Contains("alps") && Contains("generator"));
  }
  CHECK(readFile(file) == bytes);
}

TEST_CASE("another tool's map that is dropped on the window shows its guesses, which can be changed") {
  EditorDriver editor;
  QImage picture(60, 60, QImage::Format_RGB32);
  picture.fill(QColor(20, 60, 200));
  for (int y = 20; y < 40; ++y)
    for (int x = 20; x < 40; ++x) picture.setPixelColor(x, y, QColor(70, 180, 60));
  const QString file = ui::fromPath(editor.folder / "painted.png");
  REQUIRE(picture.save(file));
  editor.expect([](QDialog& dialog) {
    auto& entries = child<QTreeWidget>(dialog);
    entries.setCurrentItem(entries.findItems("Plains", Qt::MatchExactly, 2).value(0));
    clickButton(dialog, "Mountains");
    clickButton(dialog, "Import");
  });

  QMimeData data;
  data.setUrls({QUrl::fromLocalFile(file)});
  QDragEnterEvent enter({400, 300}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
  QCoreApplication::sendEvent(&editor.window(), &enter);
  QDropEvent drop({400, 300}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
  QCoreApplication::sendEvent(&editor.window(), &drop);
  CHECK(drop.dropAction() == Qt::CopyAction);
  waitUntil("the import", [&] { return editor.document().title() == "painted"; });
  CHECK(editor.sketch()[hexAt(editor.sketch().extent() / 2)].kind == HexClass::Mountains);
  CHECK(editor.sketch()[{0, 0}].kind == HexClass::Ocean);
  CHECK(editor.document().name().file.empty());
}

TEST_CASE("a real place is shown, exported and traced, and unsaved work outlives it") {
  EditorDriver editor;
  editor.use(kRock);
  editor.stroke({{1, 1}});
  const Sketch painted = editor.sketch();
  const auto cone = writeCone(editor.folder / "cone.tif");
  REQUIRE(editor.window().files().open(cone));
  CHECK(editor.messages().empty());
  CHECK_THAT(editor.window().notices().text("region").toStdString(), Contains("12 km") && Contains("Cone Survey"));
  CHECK(!editor.canvas().isVisible());
  CHECK(!child<QWidget>(editor.window(), "hexSize").isVisible());
  editor.waitForView();
  CHECK(editor.viewport().positionOf({6000, 6000}).has_value());
  editor.key(Qt::Key_Z, Qt::ControlModifier);
  CHECK(editor.workspace().waitingMap->document.sketch() == painted);

  editor.expect([&](QDialog& dialog) {
    child<QComboBox>(dialog, "engine").setCurrentIndex(0);
    child<QComboBox>(dialog, "size").setCurrentText("513 × 513");
    child<QLineEdit>(dialog, "output").setText(ui::fromPath(editor.folder / "cone.raw"));
    clickButton(dialog, "Export");
  });
  editor.trigger("export");
  waitUntil("the export", [&] { return !editor.workspace().exporting.isRunning(); });
  CHECK(readSidecar(editor.folder / "cone.raw").value().maxHeight == Approx(2000).margin(10));
  CHECK(readSidecar(editor.folder / "cone.raw").value().width == 513);

  editor.expectMessage(QMessageBox::Discard);  // the export's settings
  clickButton(editor.window(), "Back to My Map");
  CHECK(editor.canvas().isVisible());
  CHECK(child<QWidget>(editor.window(), "hexSize").isVisible());
  CHECK(child<QAction>(editor.window(), "undo").isEnabled());
  CHECK(!child<QAction>(editor.window(), "redo").isEnabled());
  REQUIRE(editor.window().openRegion(cone));
  editor.expectMessage(QMessageBox::Cancel);
  clickButton(editor.window(), "Trace into Hexes");
  CHECK(editor.workspace().waitingMap->document.sketch() == painted);
  editor.expectMessage(QMessageBox::Discard);
  clickButton(editor.window(), "Trace into Hexes");
  CHECK(editor.canvas().isVisible());
  CHECK(editor.sketch()[hexAt(editor.sketch().extent() / 2)].height.value_or(0) > 1800);
  CHECK(editor.document().isModified());
}

TEST_CASE("a region opens by its folder or by its region.json") {
  EditorDriver editor;
  Region region;
  region.terrain = openSource({writeCone(editor.folder / "cone.tif")}, {}, {}, &region.report);
  saveRegion(region, editor.folder / "peak");
  for (const char* way : {"peak/", "peak/region.json"}) {
    editor.window().files().open(editor.folder / way);
    REQUIRE_THAT(editor.messages(), Catch::Equals(std::vector<std::string>()));
    CHECK(editor.window().windowTitle().startsWith("peak["));
    CHECK(ui::recentFiles().size() == 1);
    editor.trigger("closeRegion");
  }
  CHECK(!editor.window().files().open(editor.folder / "gone/region.json"));
  CHECK_THAT(editor.messages().at(0), Contains("gone"));
}

// Run as a process of its own by the next test.
TEST_CASE("victim", "[.]") {
  EditorDriver editor(qgetenv("VICTIM_HOME").toStdString());
  editor.document().replace({parseTextSketch(kRock)}, {"rock", "/maps/rock.talweg"});
  editor.stroke({{1, 1}, {2, 1}});
  QObject::connect(&editor.workspace().autosave, &ui::Autosave::attempted, [] { std::fputs("autosaved\n", stderr); });
  waitUntil("the end", [] { return false; });
}

TEST_CASE("work is recovered after kill -9", "[qprocess]") {
  const ScratchFolder home;
  QProcess victim;
  QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
  environment.insert("VICTIM_HOME", ui::fromPath(home.path()));
  environment.insert("TMPDIR", ui::fromPath(home.path()));
  victim.setProcessEnvironment(environment);
  victim.start(QCoreApplication::applicationFilePath(), {"victim"});
  QByteArray said;
  waitUntil("an autosave", [&] { return (said += victim.readAllStandardError()).contains("autosaved"); });
  {
    EditorDriver beside(home.path());
    CHECK(!beside.window().files().offerRecovery());
    CHECK(beside.messages().empty());
    victim.kill();
    REQUIRE(victim.waitForFinished());
    CHECK(victim.exitStatus() == QProcess::CrashExit);
    beside.expect([](QDialog& box) { clickButton(box, "Later"); });
    CHECK(!beside.window().files().offerRecovery());
  }
  {
    EditorDriver editor(home.path());
    editor.expect([](QDialog& box) { clickButton(box, "Restore"); });
    REQUIRE(editor.window().files().offerRecovery());
    CHECK(editor.sketch() == parseTextSketch("~~~~\n~^^~\n~..~\n~~~~"));
    CHECK(editor.document().name().file == "/maps/rock.talweg");
    CHECK(editor.document().isModified());
    editor.expectMessage(QMessageBox::Discard);
    CHECK(editor.window().close());
  }
  const UserFolders folders(home.path());
  CHECK(std::filesystem::is_empty(userDataFolder() / "recovery"));
}

TEST_CASE("talweg opens the window on the project that it is given", "[qprocess]") {
  const ScratchFolder home;
  const UserFolders folders(home.path());
  const QString file = ui::fromPath(home.write("rock.txt", kRock));
  QProcess talweg;
  talweg.start(ui::fromPath(talwegProgram()), {file});
  waitUntil("the window", [&] { return ui::recentFiles().contains(file) || talweg.state() == QProcess::NotRunning; });
  CHECK(talweg.state() == QProcess::Running);
  talweg.kill();
  talweg.waitForFinished();
}

TEST_CASE("with no display, or no such file, talweg says so") {
  const auto unset = runProgram({"env", "-u", "QT_QPA_PLATFORM", talwegProgram()});
  CHECK(unset.status == 1);
  CHECK_THAT(unset.errors, Contains("needs a display"));
  const auto unusable = runProgram({"env", "QT_QPA_PLATFORM=nonesuch", talwegProgram()});
  CHECK(unusable.status == 1);
  CHECK_THAT(unusable.errors, Contains("cannot use this display"));
  CHECK(runTalweg({"gone.talweg"}).status == 1);
  const auto misspelt = runTalweg({"genrate"});
  CHECK(misspelt.status == 2);
  CHECK_THAT(misspelt.errors, Contains("genrate"));
}
