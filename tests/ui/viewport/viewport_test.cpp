#include "ui/viewport/viewport.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QSignalSpy>
#include <QTest>
#include <catch2/catch.hpp>

#include "tests/support/command.h"
#include "tests/support/folders.h"
#include "tests/support/landforms.h"

using namespace talweg;
using namespace talweg::test;

namespace {

constexpr Point kForest = {4500, 8800};
constexpr Point kOpenWater = {10000, 10000};

/// A viewport in a dock, showing the cone island.
struct DockedView {
  DockedView() {
    dock->setWidget(&view);
    window.addDockWidget(Qt::LeftDockWidgetArea, dock);
    window.resize(420, 340);
    window.show();
    REQUIRE(QTest::qWaitForWindowExposed(&window));
    const auto log = [this](char what) {
      return [this, what](Point ground) {
        stroke += what;
        last = ground;
      };
    };
    QObject::connect(&view, &ui::Viewport::groundPressed, log('p'));
    QObject::connect(&view, &ui::Viewport::groundDragged, log('d'));
    QObject::connect(&view, &ui::Viewport::groundReleased, log('r'));
    show(coneIsland());
  }

  void show(Terrain terrain) {
    view.setTerrain(render::prepare(std::make_shared<const Terrain>(std::move(terrain))));
    CHECK_FALSE(view.isSettled());
    settle();
  }

  void settle() const {
    REQUIRE(QTest::qWaitFor([this] { return view.isSettled(); }, 120000));
  }

  QPoint at(Point ground) const { return view.positionOf(ground).value().toPoint(); }

  Rgb colourAt(Point ground) const {
    const QColor colour = view.grab().toImage().pixelColor(at(ground) * view.devicePixelRatioF());
    return {static_cast<std::uint8_t>(colour.red()), static_cast<std::uint8_t>(colour.green()),
            static_cast<std::uint8_t>(colour.blue())};
  }

  void moveTo(QPointF position, Qt::MouseButtons buttons = {}) const {
    QMouseEvent event(QEvent::MouseMove, position, view.mapToGlobal(position), Qt::NoButton, buttons, {});
    QCoreApplication::sendEvent(&view, &event);
  }

  void drag(Qt::MouseButton button, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) const {
    QTest::mousePress(&view, button, modifiers, from);
    moveTo(to, button);
    QTest::mouseRelease(&view, button, modifiers, to);
    settle();
  }

  std::string stroke;
  Point last;
  QMainWindow window;
  QDockWidget* dock = new QDockWidget;
  ui::Viewport& view = *new ui::Viewport;
};

/// What holds in 3D and on the shaded map alike.
void checkPictureAndPainting(DockedView& docked) {
  ui::Viewport& view = docked.view;
  CHECK(looksLikePlants(docked.colourAt(kForest)));
  CHECK(looksLikeWater(docked.colourAt(kOpenWater)));

  std::optional<double> height;
  QObject listener;
  QObject::connect(&view, &ui::Viewport::groundHovered, &listener, [&](Point, double metres) { height = metres; });
  QObject::connect(&view, &ui::Viewport::groundLeft, &listener, [&] { height.reset(); });
  docked.moveTo(view.positionOf(kForest).value());
  CHECK(height.value_or(-1) == Approx(cone(kForest, kLandformMiddle, 3000, 4000)).margin(2));
  docked.moveTo({1, 1});
  CHECK_FALSE(height);

  view.setPainting(true);
  const QImage unmarked = view.screenshot();
  docked.drag(Qt::LeftButton, docked.at(kForest), docked.at(kOpenWater));
  CHECK(docked.stroke == "pdr");
  CHECK((docked.last - kOpenWater).length() < 80);

  view.setMarks({{square(kForest + Point{500, 0}, 1000), Qt::red}});
  const Rgb marked = docked.colourAt(kForest);
  CHECK(marked.red > marked.green + 100);
  CHECK(view.screenshot() == unmarked);
  view.setMarks({});
}

/// Runs a hidden test case in a process of its own.
void checkInNewProcess(const std::string& setting, const std::string& tag) {
  const CommandResult result = runProgram({"env", setting, std::filesystem::read_symlink("/proc/self/exe"), tag});
  INFO(result.output << result.errors);
  CHECK(result.status == 0);
  CHECK_THAT(result.output, Catch::Contains("All tests passed"));
}

}  // namespace

TEST_CASE("the viewport shows the land, tells heights, paints and marks", "[viewport]") {
  DockedView docked;
  REQUIRE(docked.view.is3d());
  CHECK(docked.view.accessibleName() == "3D view");
  checkPictureAndPainting(docked);
}

TEST_CASE("the viewport's camera follows the mouse, and stays for a new terrain", "[viewport]") {
  DockedView docked;
  ui::Viewport& view = docked.view;
  view.setPainting(true);
  const QPoint home = docked.at(kOpenWater);
  const QPoint land = docked.at(kForest);

  docked.drag(Qt::MiddleButton, land, land + QPoint(40, 0));
  CHECK(docked.at(kOpenWater).x() - home.x() == Approx(40).margin(12));
  view.resetView();
  docked.settle();
  CHECK(docked.at(kOpenWater) == home);

  docked.drag(Qt::RightButton, land, land + QPoint(-150, 0));
  const QPoint turned = docked.at(kOpenWater);
  CHECK(turned.x() < home.x() - 40);  // the near side follows the hand
  docked.drag(Qt::LeftButton, land, land + QPoint(-60, 0), Qt::AltModifier);
  CHECK(docked.at(kOpenWater).x() < turned.x() - 15);
  CHECK(docked.stroke.empty());

  const QPoint before = docked.at(kOpenWater);
  const QSignalSpy arrivals(&view, &ui::Viewport::terrainShown);
  docked.show(landform([](Point) { return -500; }));
  CHECK(arrivals.count() == 1);
  CHECK(docked.at(kOpenWater) == before);
  CHECK(looksLikeWater(docked.colourAt(kForest)));

  view.setTerrain(nullptr);
  CHECK(view.screenshot().isNull());
  CHECK_FALSE(view.groundAt(land));
}

TEST_CASE("the viewport takes keys, and leaves letters to the window while it orbits", "[viewport]") {
  DockedView docked;
  ui::Viewport& view = docked.view;
  const auto spread = [&] { return docked.at(kOpenWater).x() - docked.at(kForest).x(); };
  const int home = spread();
  for (int tap = 0; tap < 4; ++tap) QTest::keyClick(&view, Qt::Key_Plus);
  docked.settle();
  CHECK(spread() > 1.15 * home);
  QTest::keyClick(&view, Qt::Key_Home);
  docked.settle();
  CHECK(spread() == home);

  const auto claimsW = [&] {
    QKeyEvent offer(QEvent::ShortcutOverride, Qt::Key_W, {});
    offer.ignore();
    QCoreApplication::sendEvent(&view, &offer);
    return offer.isAccepted();
  };
  CHECK_FALSE(claimsW());
  view.setCameraMode(render::CameraMode::Fly);
  CHECK(claimsW());
  QTest::keyPress(&view, Qt::Key_W);
  CHECK(QTest::qWaitFor(
      [&] { return !view.positionOf(kOpenWater) || !view.positionOf(kForest) || spread() > 1.3 * home; }, 60000));
  QTest::keyRelease(&view, Qt::Key_W);
  docked.settle();
}

TEST_CASE("the viewport survives floating, and ends a stroke that it loses", "[viewport]") {
  DockedView docked;
  docked.view.setPainting(true);
  QTest::mousePress(&docked.view, Qt::LeftButton, {}, docked.at(kForest));
  docked.dock->setFloating(true);
  CHECK(docked.stroke == "pr");
  QTest::mouseRelease(&docked.view, Qt::LeftButton);
  docked.dock->resize(300, 400);
  REQUIRE(QTest::qWaitFor([&] { return docked.view.width() <= 300; }));
  docked.settle();
  CHECK(docked.view.screenshot().size() == docked.view.size() * docked.view.devicePixelRatioF());
  CHECK(looksLikePlants(docked.colourAt(kForest)));
}

TEST_CASE("the viewport works with no OpenGL, and on a dense screen", "[viewport]") {
  const ScratchFolder folder;
  checkInNewProcess("__EGL_VENDOR_LIBRARY_FILENAMES=" + (folder / "none.json").string(), "[no-gl]");
  checkInNewProcess("QT_SCALE_FACTOR=1.5", "[dense]");
}

TEST_CASE("with no OpenGL the viewport is a shaded map", "[.no-gl]") {
  DockedView docked;
  REQUIRE_FALSE(docked.view.is3d());
  CHECK(docked.view.accessibleDescription().contains("OpenGL is not available"));
  checkPictureAndPainting(docked);
}

TEST_CASE("on a dense screen the viewport draws every pixel", "[.dense]") {
  DockedView docked;
  REQUIRE(docked.view.devicePixelRatioF() == 1.5);
  CHECK(docked.view.screenshot().size() == docked.view.size() * 1.5);
  checkPictureAndPainting(docked);
}
