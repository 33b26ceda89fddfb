#include "ui/import/import_dialog.h"

#include <QAbstractButton>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QProgressDialog>
#include <QPushButton>
#include <QTest>
#include <catch2/catch.hpp>

#include "core/geo/map/box_text.h"
#include "core/io/text.h"
#include "tests/support/loopback_server.h"
#include "tests/support/places.h"
#include "tests/ui/driver/editor_driver.h"
#include "ui/common/paths.h"
#include "ui/import/source_row.h"
#include "ui/import/world_map.h"

using namespace talweg;
using namespace talweg::test;
using namespace talweg::ui;
using Catch::Contains;

namespace {

QPushButton& importButton(const QDialog& dialog) {
  return *child<QDialogButtonBox>(dialog).button(QDialogButtonBox::Ok);
}

std::string summaryOf(const QDialog& dialog) {
  return child<QLabel>(dialog, "summary").text().toStdString();
}

void waitForEstimate(const QDialog& dialog) {
  waitUntil("the estimate", [&] { return importButton(dialog).isEnabled(); });
}

/// Heights and map features from the server, and nothing else.
void pointAt(const LoopbackServer& server, EditorDriver& editor, QDialog& dialog) {
  editor.expect([&server](QDialog& servers) {
    EditorDriver::type(child<QLineEdit>(servers, "terrain-tiles"), QString::fromStdString(server.url("/{z}/{x}/{y}")));
    EditorDriver::type(child<QLineEdit>(servers, "overpass"), QString::fromStdString(server.url("/interpreter")));
    clickButton(servers, "Save");
  });
  clickButton(dialog, "Servers…");
  choose(child<QComboBox>(child<SourceRow>(dialog, "cover")), "Leave out");
  EditorDriver::type(child<QLineEdit>(dialog, "boxText"), "10, 50, 10.02, 50.01");
  waitForEstimate(dialog);
}

}  // namespace

TEST_CASE("the import dialog's box is dragged, typed or centred, and its size is told") {
  EditorDriver editor;
  ImportDialog dialog(&editor.window());
  dialog.show();
  auto& map = child<WorldMap>(dialog);
  auto& text = child<QLineEdit>(dialog, "boxText");
  CHECK(!importButton(dialog).isEnabled());
  const QImage world = map.grab().toImage();
  const auto colourAt = [&](Point place) {
    return world.pixelColor((map.toPixel(place) * world.devicePixelRatio()).toPoint());
  };
  CHECK(colourAt({12, 23}).red() > colourAt({12, 23}).blue());    // the Sahara
  CHECK(colourAt({-40, 25}).red() < colourAt({-40, 25}).blue());  // the Atlantic
  CHECK_THAT(child<QLabel>(child<SourceRow>(dialog, "features")).text().toStdString(), Contains("ODbL"));

  EditorDriver::type(child<QLineEdit>(dialog, "boxCentre"), "-16.8, 180");
  waitForEstimate(dialog);
  CHECK_THAT(summaryOf(dialog), Contains("667 × 667 cells") && Contains("MB to download"));

  const QPoint corner = map.toPixel({-179.8, -17.2}).toPoint();
  QTest::mousePress(&map, Qt::LeftButton, {}, map.toPixel({179.8, -17.0}).toPoint());
  QTest::mouseMove(&map, corner);
  QTest::mouseRelease(&map, Qt::LeftButton, {}, corner);
  CHECK(parseBox(text.text().toStdString()).value().west == Approx(179.8).margin(0.03));
  CHECK(parseBox(text.text().toStdString()).value().east == Approx(-179.8).margin(0.03));

  using Case = std::pair<const char*, const char*>;
  for (const auto& [box, cause] :
       {Case{"10,47,9,48", "swapped"}, Case{"0,0,40,40", "too large"}, Case{"<b>here</b>", "not a box"},
        Case{"9,47,11,49", "OpenStreetMap can be downloaded for"}}) {
    EditorDriver::type(text, box);
    CHECK_THAT(summaryOf(dialog), Contains(cause));
    CHECK(!importButton(dialog).isEnabled());
  }
  const auto dem = writeRaster(editor.folder / "dem.tif", inDegrees({3, 4, 5, 6}, 0.5, [](Point, int) { return 1; }));
  child<SourceRow>(dialog, "heights").setFiles({fromPath(dem)});
  EditorDriver::type(text, "9,47,9.1,47.1");
  waitUntil("what the file covers", [&] { return summaryOf(dialog).find("covers 3,4,5,6") != std::string::npos; });
}

TEST_CASE("a place is downloaded from the File menu, shown and traced") {
  const LoopbackServer server([](const ServedRequest& request) {
    if (!request.body.empty()) return Reply{200, villageOsm()};
    const std::vector<std::string_view> parts = split(request.target, '/');
    const auto number = [&parts](int index) { return static_cast<int>(parseInteger(parts.at(index)).value()); };
    return Reply{200, terrariumTile(number(1), number(2), number(3),
                                    [](Point at) { return 300 + 5000 * std::abs(at.x - 10.009); })};
  });
  EditorDriver editor;
  editor.expect([&](QDialog& dialog) {
    pointAt(server, editor, dialog);
    clickButton(dialog, "Import");
  });
  editor.trigger("globe");
  const RegionOnShow* shown = editor.workspace().region.get();
  REQUIRE(shown != nullptr);
  CHECK(loadRegion(shown->file).terrain.features.buildings.size() == 2);
  CHECK_THAT(editor.messages().at(0), Contains("lack some of their nodes"));
  editor.trigger("trace");
  CHECK(editor.workspace().region.get() == nullptr);
}

TEST_CASE("an import that fails or is cancelled leaves the dialog open and nothing on the disk") {
  const bool cancels = GENERATE(false, true);
  const LoopbackServer server([cancels](const ServedRequest&) {
    return Reply{cancels ? 503 : 403, "", "Retry-After: 200\r\n"};
  });
  EditorDriver editor;
  ImportDialog dialog(&editor.window());
  dialog.show();
  pointAt(server, editor, dialog);
  QTimer user;
  user.callOnTimeout([&] {
    if (auto* progress = dialog.findChild<QProgressDialog*>(); cancels && progress != nullptr)
      clickButton(*progress, "Cancel");
  });
  user.start(20);
  clickButton(dialog, "Import");
  CHECK(dialog.isVisible());
  CHECK(std::filesystem::is_empty(dialog.region().parent_path()));
  CHECK(editor.messages().size() == (cancels ? 0 : 1));
}
