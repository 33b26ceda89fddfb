#include <QLabel>
#include <catch2/catch.hpp>

#include "app/modules/models_module.h"
#include "core/io/files.h"
#include "core/methods/catalogue.h"
#include "tests/ui/driver/editor_driver.h"
#include "ui/methods/method_card.h"

using namespace talweg;
using namespace talweg::test;
using namespace talweg::ui;

namespace {

struct MethodsDesk : EditorDriver {
  MethodsDesk() {
    use("n ^\n ^ n");
    workspace().training.setBackend(app::loadBackend);
  }

  /// Opens the command's dialog, and acts once all its cards are done.
  void inDialog(const QString& command, const std::function<void(QDialog&)>& act) {
    expect([act](QDialog& dialog) {
      for (const MethodCard* card : dialog.findChildren<MethodCard*>())
        waitUntil("a card", [card] { return !card->isWaiting(); });
      act(dialog);
      if (dialog.isVisible()) dialog.reject();
    });
    trigger(command);
    REQUIRE(allDialogsCame());
  }

  void use(const QString& command, const QString& method, const QString& button) {
    inDialog(command, [&](QDialog& dialog) { clickButton(child<MethodCard>(dialog, method), button); });
  }
  using EditorDriver::use;
};

}  // namespace

TEST_CASE("the comparison shows one sketch by three methods, each on the same ground") {
  MethodsDesk desk;
  std::map<QString, Terrain> lands;
  desk.inDialog("compareMethods", [&lands](QDialog& dialog) {
    for (const MethodCard* card : dialog.findChildren<MethodCard*>())
      if (card->land() && !child<QLabel>(*card, "map").pixmap().isNull())
        lands[card->objectName()] = card->land()->terrain;
  });
  REQUIRE(lands.size() == 3);
  for (const char* method : {"pixel-rnn", "dual-critic"}) {
    CHECK(lands.at(method).extent().x == Approx(lands.at("Talweg").extent().x));
    CHECK((lands.at(method).heights != lands.at("Talweg").heights));
  }
}

TEST_CASE("a surprise opens in 3D, or becomes hexes") {
  MethodsDesk desk;
  SECTION("as it is") {
    desk.use("surprise", "label-gan", "Open in 3D");
    desk.waitForView();
    CHECK(desk.document().isRegion());
    CHECK(!child<QAction>(desk.window(), "compareMethods").isEnabled());
  }
  SECTION("as hexes") {
    desk.use("surprise", "spatial-gan", "Trace into Hexes");
    CHECK(!desk.document().isRegion());
    CHECK(desk.sketch().columns() > 8);
    CHECK(desk.sketch().hexes(3, 3).height.has_value());
  }
}

TEST_CASE("a damaged model is named on its card, and the other cards go on") {
  MethodsDesk desk;
  const std::filesystem::path own = methods::userModelPath(methods::Method::LabelGan);
  std::filesystem::create_directories(own.parent_path());
  writeFile(own, "no model");
  std::string problem;
  bool otherIsMade = false;
  desk.inDialog("surprise", [&](QDialog& dialog) {
    problem = child<QLabel>(child<MethodCard>(dialog, "label-gan"), "status").text().toStdString();
    otherIsMade = child<MethodCard>(dialog, "textured-gan").land() != nullptr;
  });
  CHECK_THAT(problem, Catch::Contains("label-gan.safetensors"));
  CHECK(otherIsMade);
}
