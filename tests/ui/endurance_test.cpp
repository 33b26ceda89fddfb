#include <malloc.h>

#include <QDoubleSpinBox>
#include <QTest>
#include <catch2/catch.hpp>

#include "app/modules/models_module.h"
#include "core/export/plan.h"
#include "tests/support/places.h"
#include "tests/ui/driver/editor_driver.h"
#include "ui/styles/training_dialog.h"

using namespace talweg;
using namespace talweg::test;

namespace {

/// The least of many readings: a thread frees its buffers, several megabytes, only after it has shown its result.
double megabytesAtRest() {
  std::size_t least = SIZE_MAX;
  for (int reading = 0; reading < 100; ++reading) {
    QTest::qWait(20);
    const struct mallinfo2 heap = mallinfo2();
    least = std::min(least, heap.uordblks + heap.hblkhd);
  }
  return static_cast<double>(least) / 1e6;
}

/// Each changes one hex, so that new land is made. Most are overtaken by the next after their first terrain.
void paintAndWatch(EditorDriver& editor, int strokes) {
  for (int stroke = 0; stroke < strokes; ++stroke) {
    editor.key(stroke / 4 % 2 == 0 ? Qt::Key_4 : Qt::Key_5);
    editor.stroke({{1 + stroke % 2, 1 + stroke / 2 % 2}});
    waitUntil("new land", [&] { return editor.workspace().terrain.isCurrent(); });
    if (stroke % 100 == 99) editor.waitForView();
  }
}

}  // namespace

TEST_CASE("a thousand strokes and regenerations take no more memory than their undo steps", "[long]") {
  EditorDriver editor;
  editor.use("~~~~\n~..~\n~..~\n~~~~");
  paintAndWatch(editor, 200);
  const double before = megabytesAtRest();
  const int steps = editor.steps();
  paintAndWatch(editor, 1000);
  CHECK(editor.steps() == steps + 1000);
  CHECK(megabytesAtRest() < before + 4);
}

TEST_CASE("the window closes while it trains, exports, makes land and opens a place", "[together]") {
  const ScratchFolder home;
  const auto waves = [](Point place, int /*band*/) {
    return 1500 + 400 * std::abs(std::sin(place.x / 1900 + std::sin(place.y / 1300))) + 90 * std::sin(place.y / 410);
  };
  const auto dem = writeRaster(home / "dem.tif", {"EPSG:32632", {500'000, 5'200'000}, 90, 320, 320, waves});
  {
    EditorDriver editor(home.path());
    ui::Workspace& workspace = editor.workspace();
    editor.use("~~~~\n~..~\n~..~\n~~~~");
    workspace.training.setBackend(app::loadBackend);
    editor.trigger("train");
    auto& training = child<ui::TrainingDialog>(editor.window());
    editor.expectFileDialog(dem);
    clickButton(training, "Add Files…");
    EditorDriver::type(child<QDoubleSpinBox>(training, "minutes"), "60");
    clickButton(training, "Start");
    waitUntil("training", [&] { return workspace.training.trainings().at(0).done > 0; });
    training.hide();
    editor.activate();

    std::filesystem::create_directory(home / "out");
    const Project painted = editor.document().project();
    const ExportableLand land = exportableSketch(painted, workspace.styles.available(painted));
    workspace.exporting.start(planExport({.output = home / "out/land.raw", .size = GridSize{16385, 16385}}, land),
                              land);
    paintAndWatch(editor, 8);
    CHECK(editor.window().files().open(dem));
    waitUntil("the place", [&] { return workspace.region.get() != nullptr; });
    editor.trigger("closeRegion");
    paintAndWatch(editor, 2);
    REQUIRE(workspace.exporting.isRunning());
    REQUIRE(workspace.training.trainings().at(0).state == ui::Training::State::Running);
    editor.expectMessage(QMessageBox::Yes);
    editor.expectMessage(QMessageBox::Discard);
    CHECK(editor.window().close());
  }
  CHECK(std::filesystem::is_empty(home / "out"));
  EditorDriver again(home.path());
  CHECK(again.workspace().training.trainings().at(0).state == ui::Training::State::Interrupted);
}
