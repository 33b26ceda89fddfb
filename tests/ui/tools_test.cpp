#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QSpinBox>
#include <QTest>
#include <QWheelEvent>
#include <catch2/catch.hpp>

#include "core/sketch/text_sketch.h"
#include "tests/ui/driver/editor_driver.h"
#include "ui/canvas/hex_layer.h"
#include "ui/common/hex_classes.h"
#include "ui/tools/outline.h"

using namespace talweg;
using namespace talweg::test;

namespace {

constexpr std::string_view kMeadow = R"(
~ ~ ~ ~ ~ ~ ~
 ~ . . . . . ~
~ . . . . . ~
 ~ . . n . . ~
~ . . . . . ~
 ~ . . . . . ~
~ ~ ~ ~ ~ ~ ~)";

struct Meadow : EditorDriver {
  Meadow() { use(kMeadow); }
  int count(HexClass kind) {
    return static_cast<int>(std::count_if(sketch().hexes.begin(), sketch().hexes.end(),
                                          [kind](const Hex& hex) { return hex.kind == kind; }));
  }
  float heightOf(HexIndex hex) {
    return reliefOf(sketch()[hex], HexRelief::Height, workspace().styles.defaults(document().project()));
  }
  QColor colourAt(Point point) {
    const QImage picture = canvas().grab().toImage();
    return picture.pixelColor((canvas().toWidget(point) * picture.devicePixelRatio()).toPoint());
  }
};

}  // namespace

TEST_CASE_METHOD(Meadow, "the brush leaves no gaps, and a stroke is one step") {
  clickButton(window(), "Hills");
  stroke({{1, 1}, {5, 1}});
  for (int column = 1; column <= 5; ++column) CHECK(sketch()[{column, 1}].kind == HexClass::Hills);
  CHECK(count(HexClass::Hills) == 6);
  CHECK(steps() == 1);
  stroke({{2, 1}});
  CHECK(steps() == 1);

  key(Qt::Key_5);
  key(Qt::Key_BracketRight);
  stroke({{3, 3}});
  CHECK(count(HexClass::Mountains) == 7);
  key(Qt::Key_Z, Qt::ControlModifier);
  key(Qt::Key_Z, Qt::ControlModifier);
  CHECK(sketch() == parseTextSketch(kMeadow));
  key(Qt::Key_Y, Qt::ControlModifier);
  CHECK(count(HexClass::Hills) == 6);
}

TEST_CASE_METHOD(Meadow, "Escape or undo in the middle of a stroke takes it back") {
  press(canvas(), onCanvas({1, 1}));
  hover({3, 1});
  CHECK(count(HexClass::Mountains) == 3);
  SECTION("Escape") {
    key(Qt::Key_Escape);
  }
  SECTION("undo") {
    document().undo();
  }
  hover({5, 1});
  release(canvas(), onCanvas({5, 1}));
  CHECK(sketch() == parseTextSketch(kMeadow));
  CHECK(!document().isModified());
}

TEST_CASE_METHOD(Meadow, "fill, line and picker") {
  key(Qt::Key_2);
  key(Qt::Key_F);
  hover({1, 1});
  CHECK(workspace().tools.preview().hexes.size() == 24);
  stroke({{1, 1}});
  CHECK(count(HexClass::Coast) == 24);
  CHECK(count(HexClass::Hills) == 1);

  key(Qt::Key_L);
  key(Qt::Key_I);
  stroke({{3, 3}});
  CHECK(workspace().tools.current().id == "line");
  stroke({{1, 5}, {3, 1}, {5, 5}});
  CHECK(count(HexClass::Hills) == 6);
  CHECK(sketch()[{3, 1}].kind == HexClass::Coast);

  press(canvas(), onCanvas({0, 0}), Qt::RightButton);
  release(canvas(), onCanvas({0, 0}), Qt::RightButton);
  CHECK(workspace().tools.settings().kind == HexClass::Ocean);
  CHECK(steps() == 2);
}

TEST_CASE_METHOD(Meadow, "a selection is moved, copied, pasted and cut") {
  key(Qt::Key_M);
  stroke({{2, 3}, {4, 3}});
  CHECK(workspace().tools.selection().size() == 3);
  stroke({{2, 3}}, Qt::ControlModifier);
  stroke({{5, 3}}, Qt::ShiftModifier);
  CHECK(workspace().tools.selection() == HexSet{{3, 3}, {4, 3}, {5, 3}});

  stroke({{3, 3}, {2, 2}});
  CHECK(sketch()[{2, 2}].kind == HexClass::Hills);
  CHECK(sketch()[{5, 3}].kind == HexClass::Ocean);

  key(Qt::Key_C, Qt::ControlModifier);
  key(Qt::Key_V, Qt::ControlModifier);
  hover({3, 6});
  CHECK(workspace().tools.preview().classes.size() == 3);
  CHECK(count(HexClass::Hills) == 1);
  stroke({{3, 6}});
  CHECK(sketch()[{2, 6}].kind == HexClass::Hills);
  CHECK(sketch()[{4, 6}].kind == HexClass::Plains);
  key(Qt::Key_X, Qt::ControlModifier);
  CHECK(count(HexClass::Hills) == 1);
  CHECK(steps() == 3);

  key(Qt::Key_A, Qt::ControlModifier);
  key(Qt::Key_Delete);
  CHECK(count(HexClass::Ocean) == 49);
}

TEST_CASE_METHOD(Meadow, "raise, lower, smooth, flatten and ruggedness") {
  const float plain = heightOf({2, 2});
  key(Qt::Key_U);
  type(child<QSpinBox>(window(), "heightStep"), "500");
  stroke({{2, 2}, {3, 2}, {2, 2}});
  CHECK(heightOf({2, 2}) == Approx(plain + 500).margin(1));
  stroke({{2, 2}});
  key(Qt::Key_J);
  stroke({{3, 2}});
  CHECK(heightOf({3, 2}) == Approx(plain).margin(1));

  key(Qt::Key_T);
  stroke({{2, 2}, {4, 2}});
  CHECK(heightOf({4, 2}) == Approx(plain + 1000).margin(1));
  key(Qt::Key_O);
  stroke({{4, 2}});
  CHECK(heightOf({4, 2}) < plain + 900);
  CHECK(heightOf({4, 2}) > plain);

  key(Qt::Key_G);
  type(child<QSpinBox>(window(), "ruggedness"), "80");
  stroke({{1, 4}});
  CHECK(sketch()[{1, 4}].ruggedness.value_or(0) == Approx(0.8));
  CHECK(count(HexClass::Plains) == 24);
}

TEST_CASE_METHOD(Meadow, "lake, river, ridge, style brush and eraser") {
  key(Qt::Key_K);
  type(child<QSpinBox>(window(), "lakeLevel"), "150");
  stroke({{2, 4}});
  CHECK(sketch()[{2, 4}] == Hex{HexClass::Lake, 150});

  key(Qt::Key_R);
  stroke({{1, 1}});
  CHECK(sketch().lines.empty());
  stroke({{3, 3}, {4, 4}, {6, 4}});
  key(Qt::Key_H);
  stroke({{1, 1}, {5, 1}});
  REQUIRE(sketch().lines.size() == 2);
  CHECK(sketch().lines[0].kind == LineKind::River);
  CHECK(hexAt(sketch().lines[0].points.at(1)) == HexIndex{4, 4});
  CHECK(sketch().lines[1].kind == LineKind::Ridge);
  stroke({{3, 1}}, Qt::ControlModifier);
  CHECK(sketch().lines.size() == 1);

  key(Qt::Key_Y);
  auto& styles = child<QComboBox>(window(), "brushStyle");
  choose(styles, "uplands");
  stroke({{4, 4}});
  CHECK(sketch()[{4, 4}].style == "uplands");
  waitForLand();
  CHECK(workspace().terrain.failure().isEmpty());

  key(Qt::Key_X);
  stroke({{2, 4}, {4, 4}});
  CHECK(sketch().lines.empty());
  CHECK(sketch()[{2, 4}] == Hex{HexClass::Lake});
  CHECK(sketch()[{4, 4}] == Hex{HexClass::Plains});
}

TEST_CASE_METHOD(Meadow, "every tool has an icon, a key of its own and a preview that shows") {
  trigger("relief");
  waitForLand();
  for (const ui::ToolInfo& tool : workspace().tools.tools()) {
    INFO(tool.id.toStdString());
    key(tool.key);
    const auto& action = child<QAction>(window(), tool.id);
    CHECK(action.isChecked());
    const QImage picture = action.icon().pixmap(24).toImage();
    QImage blank = picture;
    blank.fill(Qt::transparent);
    CHECK(picture != blank);
    workspace().tools.leave();
    const QImage without = canvas().grab().toImage();
    hover({2, 3});
    hover({3, 3});
    CHECK(canvas().grab().toImage() != without);
  }
  CHECK(steps() == 0);
}

TEST_CASE_METHOD(Meadow, "the keyboard alone paints a hex and draws a river") {
  canvas().clearFocus();
  workspace().tools.move(hexCentre({3, 3}));
  key(Qt::Key_Up);
  key(Qt::Key_Return);
  CHECK(sketch()[{3, 2}].kind == HexClass::Mountains);
  key(Qt::Key_R);
  for (int step = 0; step < 3; ++step) {
    QKeyEvent right(QEvent::KeyPress, Qt::Key_Right, Qt::ShiftModifier);
    QCoreApplication::sendEvent(&canvas(), &right);
  }
  QTest::keyRelease(&canvas(), Qt::Key_Shift);
  REQUIRE(sketch().lines.size() == 1);
  CHECK(hexAt(sketch().lines[0].points.back()) == HexIndex{6, 2});
}

TEST_CASE_METHOD(Meadow, "the canvas zooms about the pointer, pans, and paints where it shows", "[pixels]") {
  const QPointF fixed = onCanvas({2, 2});
  const double scale = canvas().scale();
  QWheelEvent wheel(fixed, canvas().mapToGlobal(fixed), {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
  QCoreApplication::sendEvent(&canvas(), &wheel);
  CHECK(canvas().scale() > 1.3 * scale);
  CHECK((onCanvas({2, 2}) - fixed).manhattanLength() < 0.01);
  press(canvas(), {100, 100}, Qt::MiddleButton);
  moveTo(canvas(), {130, 80});
  release(canvas(), {130, 80}, Qt::MiddleButton);
  CHECK((onCanvas({2, 2}) - fixed - QPointF(30, -20)).manhattanLength() < 0.01);

  stroke({{2, 2}});
  hover({3, 3});
  waitForLand();
  const Point besideSymbol = hexCentre({2, 2}) + Point{0, 0.35};
  CHECK(colourAt(besideSymbol) != ui::classColour(HexClass::Mountains));
  trigger("relief");
  CHECK(colourAt(besideSymbol) == ui::classColour(HexClass::Mountains));
  trigger("fit");
  CHECK(canvas().scale() == scale);
}

TEST_CASE_METHOD(Meadow, "a reference picture shows under the hexes, and one that is missing is reported") {
  trigger("relief");
  QImage red(8, 8, QImage::Format_RGB32);
  red.fill(Qt::red);
  REQUIRE(red.save((folder / "red.png").c_str()));
  expectFileDialog(folder / "red.png");
  trigger("reference");
  waitUntil("the picture", [this] { return !workspace().reference.image().isNull(); });
  const QColor shown = colourAt(hexCentre({0, 3}) + Point{0, 0.35});
  CHECK(shown.red() > shown.blue());

  document().edit("", [this](Project& project) { project.reference->path = folder / "gone.png"; });
  waitUntil("a notice", [this] { return window().notices().text("reference").contains("gone.png"); });
}

TEST_CASE("each pixel of the hex layer has the colour of the hex that holds it") {
  const Sketch sketch = parseTextSketch(kMeadow);
  const ui::PixelGrid grid{{-1.3, -0.9}, GENERATE(5.0, 23.7), {200, 180}};
  const auto colourOf = [&](HexIndex hex) { return sketch.contains(hex) ? qRgb(hex.column * 30, hex.row * 30, 9) : 0; };
  const QImage image = ui::drawHexLayer(sketch, grid, colourOf, 0);
  int wrong = 0;
  int checked = 0;
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) {
      const Point point = grid.corner + Point{x + 0.5, y + 0.5} / grid.scale;
      if ((point - hexCentre(hexAt(point))).length() > 0.5 - 0.51 / grid.scale) continue;  // edges are blended
      ++checked;
      wrong += image.pixel(x, y) != colourOf(hexAt(point)) ? 1 : 0;
    }
  }
  CHECK(checked > 10000);
  CHECK(wrong == 0);
}

TEST_CASE("a ring of hexes has an outline outside and one inside") {
  const auto ring = hexNeighbours({3, GENERATE(2, 3)});
  std::vector<std::size_t> corners;
  for (const Polyline& line : ui::outlineOf({ring.begin(), ring.end()})) corners.push_back(line.size());
  CHECK_THAT(corners, Catch::UnorderedEquals(std::vector<std::size_t>{18, 6}));
}
