#include <QAbstractButton>
#include <QAction>
#include <QCheckBox>
#include <QDockWidget>
#include <QSlider>
#include <QSpinBox>
#include <QTest>
#include <catch2/catch.hpp>

#include "core/export/heightmap.h"
#include "core/project/project_file.h"
#include "core/project/region_project.h"
#include "tests/support/landforms.h"
#include "tests/ui/driver/editor_driver.h"
#include "ui/common/cover_classes.h"

using namespace talweg;
using namespace talweg::test;
using Catch::Contains;

namespace {

struct Countryside : EditorDriver {
  Countryside() { use("~~~~~~\n~....~\n~.n^.~\n~....~\n~~~~~~"); }

  const LandscapeSettings& settings() { return document().project().landscape; }

  /// The land once it is finished.
  std::shared_ptr<const Terrain> land() {
    waitForLand();
    REQUIRE(workspace().terrain.land().terrain);
    return workspace().terrain.land().terrain;
  }

  Point onLand(HexIndex hex) { return workspace().terrain.land().placement.toTerrain(hexCentre(hex)); }

  void click(const QString& name) {
    auto& button = child<QAbstractButton>(window(), name);
    QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
    QCoreApplication::processEvents();
  }

  void unfold(const QString& stage) {
    child<QDockWidget>(window(), "landscapePanel").raise();
    click(stage);
  }

  /// Takes the handle, and drags it in several moves to one end.
  void dragToEnd(const QString& name, bool right) {
    auto& slider = child<QSlider>(window(), name);
    REQUIRE(slider.isVisible());
    const double share = 1.0 * (slider.value() - slider.minimum()) / (slider.maximum() - slider.minimum());
    const QPointF handle(7 + share * (slider.width() - 14), slider.height() / 2.0);
    const QPointF end(right ? slider.width() + 3 : -3, handle.y());
    press(slider, handle);
    for (int move = 1; move <= 4; ++move) moveTo(slider, handle + (end - handle) * move / 4);
    release(slider, end);
  }

  QColor colourAt(Point point) {
    const QImage picture = canvas().grab().toImage();
    return picture.pixelColor((canvas().toWidget(point) * picture.devicePixelRatio()).toPoint());
  }
};

double shareOf(const Terrain& land, CoverClass cover) {
  double sum = 0;
  for (const CoverWeights& weights : land.cover) sum += weights[layerOf(cover)];
  return sum / (255.0 * land.heights.size());
}

}  // namespace

TEST_CASE_METHOD(Countryside, "each slider of the landscape changes its own setting, and a drag is one step") {
  const Project first = document().project();
  const std::vector<std::pair<const char*, std::vector<const char*>>> stages{
      {"erosionStage", {"talus", "erosionStrength", "iterations", "gullies"}},
      {"coverStage", {"forest", "farmland"}},
      {"riverStage", {"riverDensity", "riverWidth", "meanders"}},
      {"townStage", {"townDensity", "maxGrade"}}};
  for (const auto& stage : stages) {
    unfold(stage.first);
    for (const char* slider : stage.second) dragToEnd(slider, false);
  }
  CHECK(settings() ==
        LandscapeSettings{{true, 10, 0, 0, 0}, {true, {}, {}, -1, -1}, {true, 0, 0.25, 0}, {true, 0, 0.02}});
  REQUIRE(steps() == 11);
  for (int step = 0; step < 11; ++step) trigger("undo");
  CHECK(document().project() == first);
  CHECK(child<QSlider>(window(), "maxGrade").value() == 12);

  // Keys on one slider are undone together, but not with the next one's.
  for (const char* name : {"townDensity", "townDensity", "maxGrade"})
    QTest::keyClick(&child<QSlider>(window(), name), Qt::Key_Right);
  trigger("undo");
  CHECK(settings().towns == TownSettings{.density = 1.02});
}

TEST_CASE_METHOD(Countryside, "the landscape's switches and lines, and wrap, are edits that are saved") {
  click("erosion");
  unfold("coverStage");
  click("learnedCover");
  type(child<QSpinBox>(window(), "treeLine"), "900");
  QTest::keyClick(&child<QSpinBox>(window(), "snowLine"), Qt::Key_Up);
  unfold("riverStage");
  click("rivers");
  CHECK(!child<QSlider>(window(), "riverDensity").isEnabled());
  unfold("townStage");
  click("buildings");
  click("towns");
  choose(child<QComboBox>(window(), "wrap"), "East to west");
  CHECK(steps() == 8);
  expectFileDialog(folder / "map.talweg");
  trigger("save");
  const Project saved = loadProject(folder / "map.talweg");
  CHECK(saved.wrap == Wrap::EastWest);
  CHECK(saved.landscape ==
        LandscapeSettings{{false}, {false, 900, 2500}, {false}, {.enabled = false, .buildings = false}});
}

TEST_CASE_METHOD(Countryside, "erosion shows in the land, and Before takes it away without an edit") {
  unfold("erosionStage");
  const auto usual = land();
  dragToEnd("talus", false);
  const auto eroded = land();
  CHECK_FALSE((eroded->heights == usual->heights));

  click("beforeErosion");
  CHECK_FALSE((land()->heights == eroded->heights));
  CHECK(steps() == 1);
  click("afterErosion");
  CHECK((workspace().terrain.land().terrain == eroded));  // at once
  click("beforeErosion");
  trigger("undo");
  CHECK(child<QAbstractButton>(window(), "afterErosion").isChecked());
  CHECK((land()->heights == usual->heights));
}

TEST_CASE_METHOD(Countryside, "the cover and river panels show in the land") {
  const auto usual = land();
  unfold("coverStage");
  dragToEnd("forest", false);
  CHECK(shareOf(*land(), CoverClass::Forest) < 0.7 * shareOf(*usual, CoverClass::Forest));
  unfold("riverStage");
  dragToEnd("riverDensity", true);
  CHECK(land()->features.waterways.size() > usual->features.waterways.size());
}

TEST_CASE_METHOD(Countryside, "the cover brush paints land, which the canvas and the terrain show") {
  key(Qt::Key_C);
  choose(child<QComboBox>(window(), "brushCover"), "Snow");
  const Point border = hexCentre({1, 1}) + Point{0.38, 0};
  CHECK(colourAt(border) != ui::coverColour(CoverClass::Snow));
  stroke({{0, 1}, {2, 1}});
  workspace().tools.leave();
  CHECK(steps() == 1);
  CHECK(sketch()[{0, 1}].cover == CoverClass::Unknown);
  CHECK(sketch()[{2, 1}].cover == CoverClass::Snow);
  CHECK(colourAt(border) == ui::coverColour(CoverClass::Snow));
  const auto snowy = land();
  const Point cell = onLand({2, 1}) / snowy->cell;
  CHECK(snowy->cover(static_cast<int>(cell.x), static_cast<int>(cell.y))[layerOf(CoverClass::Snow)] > 128);

  key(Qt::Key_4);
  stroke({{2, 1}});
  CHECK(sketch()[{2, 1}].cover == CoverClass::Snow);
  key(Qt::Key_X);
  stroke({{2, 1}});
  CHECK(sketch()[{2, 1}].cover == CoverClass::Unknown);
}

TEST_CASE_METHOD(Countryside, "towns are placed, sized, moved and removed") {
  key(Qt::Key_N);
  hover({1, 1});
  CHECK(workspace().tools.preview().towns.size() == 1);
  stroke({{0, 0}});
  CHECK(sketch().towns.empty());
  stroke({{1, 1}});
  choose(child<QComboBox>(window(), "townSize"), "City");
  stroke({{1, 1}});
  stroke({{1, 1}, {3, 3}});
  workspace().tools.leave();
  REQUIRE(sketch().towns.size() == 1);
  CHECK(sketch().towns[0].size == TownSize::City);
  CHECK(hexAt(sketch().towns[0].position) == HexIndex{3, 3});
  CHECK(steps() == 3);
  const QColor mark = colourAt(sketch().towns[0].position);
  CHECK(mark.red() > mark.green() + 100);
  const auto built = land();
  CHECK(std::any_of(built->features.towns.begin(), built->features.towns.end(), [&](const Town& town) {
    return (town.centre - onLand({3, 3})).length() < 1000;
  }));

  stroke({{3, 3}}, Qt::ControlModifier);
  CHECK(sketch().towns.empty());
  trigger("undo");
  key(Qt::Key_X);
  stroke({{3, 3}});
  CHECK(sketch().towns.empty());
}

TEST_CASE_METHOD(Countryside, "a drawn road is built, even if roads and towns were off") {
  unfold("townStage");
  click("towns");
  CHECK(land()->features.roads.empty());
  key(Qt::Key_P);
  stroke({{1, 3}, {2, 3}, {3, 3}});
  REQUIRE(sketch().lines.size() == 1);
  CHECK(sketch().lines[0].kind == LineKind::Road);
  CHECK(!land()->features.roads.empty());
  CHECK(land()->features.towns.empty());
  trigger("undo");
  CHECK(!settings().towns.enabled);
}

TEST_CASE_METHOD(Countryside, "a real place has the panels, its own history and its own file") {
  stroke({{1, 1}});
  writeHeightmap(coneIsland(), folder / "cone.tif");
  REQUIRE(window().files().open(folder / "cone.tif"));
  CHECK(document().project() == projectOfRegion(folder / "cone.tif"));
  const auto measured = land();
  CHECK((measured->heights == workspace().region.get()->place->heights));
  unfold("erosionStage");
  click("erosion");
  dragToEnd("talus", false);
  CHECK(land()->heights(64, 64) < measured->heights(64, 64) - 1);
  CHECK(steps() == 2);
  expectFileDialog(folder / "cone.talweg");
  key(Qt::Key_S, Qt::ControlModifier);
  CHECK(loadProject(folder / "cone.talweg") == document().project());

  key(Qt::Key_Z, Qt::ControlModifier);
  expectMessage(QMessageBox::Cancel);
  clickButton(window(), "Back to My Map");
  CHECK(document().isRegion());
  expectMessage(QMessageBox::Discard);
  clickButton(window(), "Back to My Map");
  CHECK(sketch()[{1, 1}].kind == HexClass::Mountains);
  trigger("undo");
  CHECK(sketch()[{1, 1}].kind == HexClass::Plains);

  REQUIRE(window().files().open(folder / "cone.talweg"));
  CHECK(land()->heights(64, 64) < measured->heights(64, 64) - 1);
  CHECK(allDialogsCame());
}

TEST_CASE_METHOD(Countryside, "a project whose region is missing says so, and can be pointed to it") {
  saveProject(projectOfRegion(folder / "gone.tif"), folder / "place.talweg");
  REQUIRE(window().files().open(folder / "place.talweg"));
  waitForLand();
  CHECK_THAT(window().notices().text("region").toStdString(), Contains("gone.tif") && Contains("is missing"));
  CHECK(!workspace().terrain.land().terrain);
  CHECK(!document().isModified());
  CHECK(!child<QAction>(window(), "export").isEnabled());

  writeHeightmap(coneIsland(), folder / "found.tif");
  expectFileDialog(folder / "found.tif");
  clickButton(window(), "Locate…");
  CHECK(land()->heights.width() == 128);
  CHECK(document().isModified());
  CHECK(child<QAction>(window(), "export").isEnabled());
}
