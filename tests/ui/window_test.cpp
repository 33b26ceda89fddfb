#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>
#include <QTest>
#include <catch2/catch.hpp>

#include "core/export/heightmap.h"
#include "core/geo/source.h"
#include "core/io/files.h"
#include "core/raster/resample.h"
#include "core/sketch/templates.h"
#include "tests/ui/driver/editor_driver.h"
#include "ui/common/paths.h"
#include "ui/panels/seed_strip.h"

using namespace talweg;
using namespace talweg::test;
using Catch::Contains;

namespace {

constexpr std::string_view kIslet = "~~~~~~~\n~~~~~~~\n~~~~~~~\n~~~~.~~\n~~~~~~~\n~~~~~~~\n~~~~~~~";

QPointF inViewport(EditorDriver& editor, HexIndex hex) {
  return editor.viewport().positionOf(editor.workspace().terrain.land().placement.toTerrain(hexCentre(hex))).value();
}

/// The share of the 3D view's pixels around a hex that are as blue as the sea; shade is only bluish.
double blueAround(EditorDriver& editor, HexIndex hex) {
  const QImage picture = editor.viewport().screenshot();
  const QPoint centre = (inViewport(editor, hex) * editor.viewport().devicePixelRatioF()).toPoint();
  int blue = 0;
  for (int y = -7; y <= 7; ++y) {
    for (int x = -7; x <= 7; ++x) {
      const QColor colour = picture.pixelColor(centre + QPoint(x, y));
      blue += colour.blue() > colour.red() + 50 && colour.blue() > colour.green() + 15 ? 1 : 0;
    }
  }
  return blue / 225.0;
}

}  // namespace

TEST_CASE("paint, see the land in 3D, and export it", "[pixels]") {
  EditorDriver editor;
  CHECK(editor.window().windowTitle().startsWith("Island"));
  CHECK(editor.sketch().columns() == 14);
  editor.use(kIslet);
  editor.waitForView();
  CHECK(blueAround(editor, {2, 3}) > 0.95);

  clickButton(editor.window(), "Hills");
  editor.key(Qt::Key_BracketRight);
  editor.stroke({{2, 3}, {3, 3}});
  editor.waitForView();
  CHECK(blueAround(editor, {2, 3}) < 0.3);
  CHECK(blueAround(editor, {5, 5}) > 0.95);

  editor.expect([&editor](QDialog& dialog) {
    child<QComboBox>(dialog, "engine").setCurrentIndex(0);
    child<QComboBox>(dialog, "size").setCurrentText("Custom");
    for (const char* side : {"width", "height"}) EditorDriver::type(child<QSpinBox>(dialog, side), "257");
    child<QLineEdit>(dialog, "output").setText(ui::fromPath(editor.folder / "land.tif"));
    clickButton(dialog, "Export");
  });
  clickButton(editor.window(), "Export…");
  waitUntil("the export", [&] { return !editor.workspace().exporting.isRunning(); });
  CHECK(editor.window().notices().text("export").contains("land.tif"));
  const Terrain exported = openSource({editor.folder / "land.tif"});
  const Project& project = editor.document().project();
  const StyleSet styles = findStyles(project);
  const GridRequest request{GridSize{257, 257}};
  const Point hill = place(project, *styles.at(project.style), request).toTerrain(hexCentre({2, 3}));
  CHECK(sampleAt(exported.heights, hill / exported.cell) > 50);
  writeHeightmap(generate(project, styles, request), editor.folder / "direct.tif");
  CHECK((readFile(editor.folder / "land.tif") == readFile(editor.folder / "direct.tif")));
}

TEST_CASE("the brush paints in 3D, and the hex under the pointer is marked in both views", "[pixels]") {
  EditorDriver editor;
  editor.use(kIslet);
  editor.waitForView();
  editor.workspace().tools.leave();
  const QImage canvas = editor.canvas().grab().toImage();
  const QImage viewport = editor.viewport().grab().toImage();
  editor.hover({2, 4});
  CHECK(editor.viewport().grab().toImage() != viewport);
  editor.moveTo(editor.viewport(), inViewport(editor, {4, 3}));
  CHECK(editor.canvas().grab().toImage() != canvas);
  CHECK_THAT(child<QLabel>(editor.window(), "place").text().toStdString(),
             Contains("Hex 5, 4") && Contains("Plains") && Contains("Height"));

  const QPointF sea = inViewport(editor, {2, 4});
  editor.press(editor.viewport(), sea);
  editor.release(editor.viewport(), sea);
  CHECK(editor.sketch()[{2, 4}].kind == HexClass::Mountains);
  CHECK(editor.steps() == 1);
}

TEST_CASE("the view's controls reach the viewport") {
  EditorDriver editor;
  editor.use(kIslet);
  editor.waitForView();
  editor.key(Qt::Key_F7);
  CHECK(editor.viewport().cameraMode() == render::CameraMode::Walk);
  editor.key(Qt::Key_F5);
  editor.trigger("contours");
  CHECK(editor.viewport().overlays() == render::Overlays{.contours = true});
  child<QSlider>(editor.window(), "exaggeration").setValue(12);
  CHECK(editor.viewport().exaggeration() == 3);
  editor.waitForView();
  editor.expectFileDialog(editor.folder / "view");
  editor.key(Qt::Key_F12);
  CHECK(QImage(ui::fromPath(editor.folder / "view.png")).size() == editor.viewport().screenshot().size());
}

TEST_CASE("the land comes coarse and then fine, and a new stroke cancels the old work") {
  EditorDriver editor;
  editor.use(kIslet);
  editor.waitForLand();
  const ui::LiveTerrain& terrain = editor.workspace().terrain;
  const int full = terrain.land().terrain->heights.width();
  editor.document().edit("", [](Project& project) { project.sketch[{1, 1}].kind = HexClass::Mountains; });
  editor.document().edit("", [](Project& project) {
    project.sketch[{1, 1}].kind = HexClass::Ocean;
    project.seed = 1;
  });
  std::vector<int> widths;
  const QObject listener;
  QObject::connect(&terrain, &ui::LiveTerrain::landChanged, &listener, [&] {
    const Terrain& land = *terrain.land().terrain;
    widths.push_back(land.heights.width());
    CHECK(sampleAt(land.heights, terrain.land().placement.toTerrain(hexCentre({1, 1})) / land.cell) < 0);
  });
  editor.waitForLand();
  REQUIRE(widths.size() > 1);
  CHECK(std::is_sorted(widths.begin(), widths.end()));
  CHECK(widths.front() <= full / 2);
  CHECK(widths.back() == full);

  widths.clear();
  editor.press(editor.canvas(), editor.onCanvas({4, 5}));
  waitUntil("land under the brush", [&] { return !widths.empty(); });
  CHECK(editor.document().isInStroke());
  editor.release(editor.canvas(), editor.onCanvas({4, 5}));
}

TEST_CASE("a vast map shows a draft first") {
  EditorDriver editor;
  editor.document().replace({sketchFromTemplate(MapTemplate::Continent, 256, 256, 1)}, {});
  const ui::LiveTerrain& terrain = editor.workspace().terrain;
  waitUntil("a draft", [&] { return terrain.isCurrent(); });
  CHECK(terrain.land().terrain->heights.width() < 512);
  CHECK(terrain.isBusy());
}

TEST_CASE("style, seed and sizes are edits that can be undone") {
  EditorDriver editor;
  editor.use(kIslet);
  const Project first = editor.document().project();
  choose(child<QComboBox>(editor.window(), "style"), "uplands");
  EditorDriver::type(child<QLineEdit>(editor.window(), "seed"), "18446744073709551615");
  EditorDriver::type(child<QDoubleSpinBox>(editor.window(), "hexSize"), "2000");
  auto& scale = child<QDoubleSpinBox>(editor.window(), "worldScale");
  EditorDriver::type(scale, "20");
  editor.expect([](QDialog& dialog) {
    EditorDriver::type(child<QSpinBox>(dialog, "columns"), "10");
    clickButton(dialog, "↖");
    clickButton(dialog, "Resize");
  });
  editor.trigger("resize");

  const Project& project = editor.document().project();
  CHECK(project.style == "uplands");
  CHECK(project.seed == UINT64_MAX);
  CHECK(project.sketch.columns() == 10);
  CHECK(project.sketch[{4, 3}].kind == HexClass::Plains);
  std::string labels;
  for (const auto* label : editor.window().findChildren<QLabel*>()) labels += label->text().toStdString() + '|';
  CHECK_THAT(labels, Contains("20 km × 12.1 km") && Contains("1 km × 606 m"));
  REQUIRE(editor.steps() == 5);
  for (int step = 0; step < 5; ++step) editor.trigger("undo");
  CHECK(project == first);
  CHECK(scale.value() == 1);

  editor.activate();
  scale.setFocus();
  for (int step = 0; step < 3; ++step) QTest::keyClick(&scale, Qt::Key_Up);
  CHECK(project.worldScale < 1);
  QTest::keyClick(&scale, Qt::Key_Z, Qt::ControlModifier);
  CHECK(project == first);
}

TEST_CASE("the seed strip shows other land, and a click takes it") {
  EditorDriver editor;
  editor.use(kIslet);
  waitUntil("the thumbnails", [&] { return child<ui::SeedStrip>(editor.window()).isComplete(); });
  auto& seeds = child<QListWidget>(editor.window(), "seeds");
  CHECK(seeds.item(1)->icon().pixmap(84).toImage() != seeds.item(2)->icon().pixmap(84).toImage());
  const auto click = [&](int row) {
    QTest::mouseClick(seeds.viewport(), Qt::LeftButton, {}, seeds.visualItemRect(seeds.item(row)).center());
  };
  click(2);
  CHECK(editor.document().project().seed == 2);
  clickButton(editor.window(), "More");
  CHECK(editor.steps() == 1);
  click(3);
  CHECK(editor.document().project().seed == 13);
}

TEST_CASE("a new map is made from the chosen template") {
  EditorDriver editor;
  const auto kind = GENERATE(MapTemplate::Blank, MapTemplate::Continent);
  editor.expect([kind](QDialog& dialog) {
    child<QListWidget>(dialog).setCurrentRow(static_cast<int>(kind));
    EditorDriver::type(child<QSpinBox>(dialog, "rows"), "9");
    clickButton(dialog, "Create");
  });
  editor.key(Qt::Key_N, Qt::ControlModifier);
  CHECK(editor.sketch().rows() == 9);
  const auto& hexes = editor.sketch().hexes;
  CHECK(std::all_of(hexes.begin(), hexes.end(), [](const Hex& hex) { return hex == Hex(); }) ==
        (kind == MapTemplate::Blank));
  editor.waitForLand();
  CHECK(editor.workspace().terrain.failure().isEmpty());
}

TEST_CASE("the layout and the view's switches are remembered") {
  const ScratchFolder home;
  {
    EditorDriver editor(home.path());
    editor.window().addDockWidget(Qt::RightDockWidgetArea, &child<QDockWidget>(editor.window(), "mapPanel"));
    editor.trigger("grid");
    REQUIRE(editor.window().close());
  }
  EditorDriver editor(home.path());
  auto& dock = child<QDockWidget>(editor.window(), "mapPanel");
  CHECK(editor.window().dockWidgetArea(&dock) == Qt::RightDockWidgetArea);
  CHECK(!editor.canvas().layers().grid);
  editor.trigger("resetLayout");
  CHECK(editor.window().dockWidgetArea(&dock) == Qt::LeftDockWidgetArea);
}
