#include <QDeadlineTimer>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QTreeWidget>
#include <catch2/catch.hpp>
#include <cmath>

#include "app/modules/models_module.h"
#include "core/io/files.h"
#include "core/methods/catalogue.h"
#include "core/style/style_file.h"
#include "core/style/style_management.h"
#include "tests/support/places.h"
#include "tests/ui/driver/editor_driver.h"
#include "ui/styles/style_panel.h"
#include "ui/styles/training_dialog.h"

using namespace talweg;
using namespace talweg::test;
using namespace talweg::ui;
using Catch::Contains;
using State = Training::State;

namespace {

std::filesystem::path writeHills(const std::filesystem::path& file, int side) {
  const auto hills = [](Point place, int /*band*/) {
    double height = 1500;
    for (int wave = 1; wave <= 6; ++wave)
      height += 500.0 / (wave * wave) *
                std::abs(std::sin((place.x * std::cos(wave) + place.y * std::sin(wave)) * wave * wave / 5000));
    return height;
  };
  return writeRaster(file, {"EPSG:32632", {500'000, 5'200'000}, 90, side, side, hills});
}

/// The editor on a small map, with the real libtorch.
struct Studio : EditorDriver {
  explicit Studio(const std::filesystem::path& home = {}) : EditorDriver(home) {
    use("..\n..");
    workspace().training.setBackend(app::loadBackend);
  }

  TrainingDialog& dialog() { return child<TrainingDialog>(window()); }
  const Training& training(int index) { return workspace().training.trainings().at(index); }
  std::string notice(const QString& topic) { return window().notices().text(topic).toStdString(); }

  void start(const std::filesystem::path& source, const QString& name, const QString& minutes) {
    trigger("train");
    expectFileDialog(source);
    clickButton(dialog(), "Add Files…");
    type(child<QLineEdit>(dialog(), "styleName"), name);
    type(child<QDoubleSpinBox>(dialog(), "minutes"), minutes);
    clickButton(dialog(), "Start");
  }

  void waitForEnd(int index) {
    waitUntil("the end", [&] { return training(index).state == State::Finished || training(index).canResume(); });
  }

  void waitPast(int index, double done) {
    waitUntil("progress", [&] { return training(index).done > done || training(index).canResume(); });
    INFO(training(index).problem.toStdString());
    REQUIRE(training(index).state == State::Running);
  }

  static void idle(int milliseconds) {
    const QDeadlineTimer timer(milliseconds);
    waitUntil("a while", [&] { return timer.hasExpired(); });
  }

  StylePanel& panel() {
    trigger("browseStyles");
    return child<StylePanel>(window());
  }

  void expectName(const QString& name, const QString& button) {
    expect([name, button](QDialog& question) {
      type(child<QLineEdit>(question), name);
      clickButton(question, button);
      if (question.isVisible()) question.reject();
    });
  }
};

}  // namespace

TEST_CASE("training is paused, resumed and cancelled in the window, and the queue goes on to a finished style") {
  Studio studio;
  const auto hills = writeHills(studio.folder / "hills.tif", 320);
  studio.start(hills, "first", "60");
  studio.start(writeHills(studio.folder / "tiny.tif", 64), "tiny", "1");
  studio.start(hills, "last", "0.1");
  studio.waitPast(0, 0);
  CHECK(studio.training(2).state == State::Waiting);
  CHECK_THAT(child<QLabel>(studio.dialog(), "trainingStatus").text().toStdString(), Contains("left"));
  const QImage real = child<QLabel>(studio.dialog(), "real").pixmap().toImage();
  CHECK(!real.isNull());
  CHECK(child<QLabel>(studio.dialog(), "made").pixmap().size() == real.size());

  clickButton(studio.dialog(), "Pause");
  Studio::idle(300);  // for a report that was on its way
  const double pausedAt = *studio.training(0).done;
  Studio::idle(1500);
  CHECK(studio.training(0).done == pausedAt);
  clickButton(studio.dialog(), "Resume");
  studio.waitPast(0, pausedAt);

  studio.stroke({{0, 0}});
  studio.waitForLand();
  CHECK(studio.steps() == 1);
  CHECK(studio.training(0).state == State::Running);

  clickButton(studio.dialog(), "Pause");
  studio.expectMessage(QMessageBox::Yes);
  clickButton(studio.dialog(), "Cancel Training");
  studio.waitForEnd(1);
  CHECK_THAT(studio.notice("trainingFailure"), Contains("too little land") && Contains("256 x 256"));
  studio.waitForEnd(2);
  REQUIRE(studio.training(2).state == State::Finished);
  CHECK(studio.training(2).losses.size() >= 2);
  CHECK(!findStyleEntry("first"));
  CHECK(std::filesystem::is_empty(userDataFolder() / "training"));
  CHECK(child<QListView>(studio.panel(), "styleList").currentIndex().data() == "last");
  clickButton(studio.window().notices(), "Use It");
  CHECK(studio.document().project().style == "last");
  studio.waitForLand();
  CHECK(studio.workspace().terrain.failure().isEmpty());
}

TEST_CASE("training that the last start left is offered again, and goes on from its checkpoint") {
  const ScratchFolder home;
  {
    Studio studio(home.path());
    studio.start(writeHills(home / "hills.tif", 320), "kept", "0.1");
    studio.waitPast(0, 0.1);
    clickButton(studio.dialog(), "Pause");
    CHECK(TrainingQueue(studio.workspace().styles).trainings().empty());  // another window leaves it alone
  }
  Studio studio(home.path());
  CHECK_THAT(studio.notice("interrupted"), Contains("kept"));
  clickButton(studio.window().notices(), "Resume Training");
  studio.waitForEnd(0);
  REQUIRE(studio.training(0).state == State::Finished);
  CHECK(studio.training(0).losses.front().x() > 0.5);
  CHECK(studio.notice("interrupted").empty());
  CHECK(findStyle("kept")->sources == std::vector<std::string>{"hills.tif"});
}

TEST_CASE("a published method trains in the queue, and its model is then offered beside the bundled one") {
  Studio studio;
  studio.trigger("train");
  studio.expectFileDialog(writeHills(studio.folder / "hills.tif", 200));
  clickButton(studio.dialog(), "Add Files…");
  choose(child<QComboBox>(studio.dialog(), "method"), "spatial-gan");
  Studio::type(child<QSpinBox>(studio.dialog(), "depth"), "4");
  Studio::type(child<QDoubleSpinBox>(studio.dialog(), "minutes"), "0.1");
  clickButton(studio.dialog(), "Start");
  studio.waitForEnd(0);
  REQUIRE(studio.training(0).state == State::Finished);
  CHECK_THAT(studio.notice("training"), Contains("spatial-gan"));
  const methods::Model model = methods::readModel(methods::defaultModelPath(methods::Method::SpatialGan));
  CHECK(model.sources == "hills.tif");
  CHECK(model.design.depth == 4);
  QString offered;
  studio.expect([&offered](QDialog& dialog) {
    offered = child<QComboBox>(child<QWidget>(dialog, "spatial-gan")).currentText();
    dialog.reject();
  });
  studio.trigger("surprise");
  CHECK(offered == "Your model");
}

TEST_CASE("the Styles panel imports, uses, renames, exports and deletes") {
  Studio studio;
  StylePanel& panel = studio.panel();
  const auto details = [&] { return child<QLabel>(panel, "styleDetails").text().toStdString(); };
  CHECK_THAT(details(), Contains("alps") && Contains("90 m") && Contains("Mountains"));
  for (const char* button : {"Rename…", "Delete…"}) clickButton(panel, button);
  CHECK(studio.messages().empty());

  Style shared = *findStyle("uplands");
  shared.description = "<h1>Big</h1>";
  writeStyle(shared, studio.folder / "alps.safetensors");
  studio.expectFileDialog(studio.folder / "alps.safetensors");
  studio.expectName("gift", "Import");
  clickButton(panel, "Import…");
  CHECK_THAT(details(), Contains("gift") && Contains("&lt;h1&gt;Big"));
  clickButton(panel, "Use for This Map");
  CHECK(studio.document().project().style == "gift");

  for (const char* name : {"../up", "Alps", "mine"}) {
    CHECK(studio.document().project().style == "gift");
    studio.expectName(name, "Rename");
    clickButton(panel, "Rename…");
  }
  CHECK(studio.document().project().style == "mine");
  CHECK(!findStyleEntry("gift"));

  studio.expectFileDialog(studio.folder / "out");
  clickButton(panel, "Export…");
  CHECK(readStyle(studio.folder / "out.safetensors").description == shared.description);

  studio.expectMessage(QMessageBox::Yes);
  clickButton(panel, "Delete…");
  CHECK_THAT(studio.messages().back(), Contains("The open map uses it"));
  CHECK(!findStyleEntry("mine"));
  CHECK_THAT(studio.notice("land"), Contains("missing: mine"));
  CHECK(studio.allDialogsCame());
}

TEST_CASE("the Styles panel refuses a bad file, and replaces a style only after a yes") {
  Studio studio;
  studio.expectFileDialog(studio.folder.write("notes.safetensors", "not a style"));
  studio.expectMessage(QMessageBox::Ok);
  studio.trigger("importStyle");
  CHECK_THAT(studio.messages().back(), Contains("could not be imported") && Contains("notes.safetensors"));
  CHECK(!findStyleEntry("notes"));

  importStyle(findStyleEntry("alps")->path, "mine");
  exportStyle("uplands", studio.folder / "Mine.safetensors");
  for (const auto answer : {QMessageBox::No, QMessageBox::Yes}) {
    studio.expectFileDialog(studio.folder / "Mine.safetensors");
    studio.expectMessage(answer);
    studio.trigger("importStyle");
    CHECK(findStyle("mine")->checksum == findStyle(answer == QMessageBox::Yes ? "uplands" : "alps")->checksum);
  }
}
