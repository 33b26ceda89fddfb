#include <rapidcheck.h>

#include <catch2/catch.hpp>

#include "core/project/project_file.h"
#include "core/sketch/resize.h"
#include "core/sketch/templates.h"
#include "tests/support/folders.h"
#include "tests/support/random_sketch.h"
#include "ui/tools/tool_box.h"

using namespace talweg;

namespace {

int anyBelow(int end) {
  return *rc::gen::resize(100, rc::gen::inRange(0, end));
}

/// Also a little outside the sketch.
Point anyPointOn(const Sketch& sketch) {
  return {(anyBelow(1200) - 100) / 1000.0 * sketch.extent().x, (anyBelow(1200) - 100) / 1000.0 * sketch.extent().y};
}

void changeAnySetting(ui::Document& document) {
  const int which = anyBelow(9);
  const auto change = [which](Project& project) {
    if (which == 0) project.seed = *rc::gen::arbitrary<std::uint64_t>();
    if (which == 1) project.style = *rc::gen::element<std::string>("alps", "uplands");
    if (which == 2) project.hexSize = 100 + anyBelow(9000) / 7.0;
    if (which == 3) project.worldScale = 1.0 / (1 + anyBelow(50));
    if (which == 4) project.reference = ReferencePicture{"/pictures/map.png", anyBelow(101) / 100.0};
    if (which == 6) project.wrap = static_cast<Wrap>(anyBelow(3));
    if (which == 7) project.landscape = test::pickLandscape();
    if (which == 8) project.exportChoices["size"] = std::to_string(anyBelow(9));
    if (which == 5)
      project.sketch =
          resizeSketch(project.sketch, 1 + anyBelow(12), 1 + anyBelow(12), static_cast<Anchor>(anyBelow(9)));
  };
  document.edit("", change, which == 2 ? ui::MergeKey::HexSize : ui::MergeKey::None);
}

void takeAnyTool(ui::ToolBox& tools) {
  tools.choose((*rc::gen::elementOf(tools.tools())).id);
  tools.changeSettings([](ui::ToolSettings& settings) {
    settings = {static_cast<HexClass>(anyBelow(kHexClassCount)),
                1 + anyBelow(3),
                1 + anyBelow(900),
                anyBelow(150),
                anyBelow(3) * 100,
                *rc::gen::element<std::string>("", "uplands"),
                static_cast<CoverClass>(anyBelow(kCoverLayers + 1)),
                static_cast<TownSize>(anyBelow(3))};
  });
}

/// Presses and releases come separately, so that anything can happen in the middle of a stroke.
void doAnything(ui::Document& document, ui::ToolBox& tools) {
  const int what = anyBelow(26);
  if (what < 4)
    takeAnyTool(tools);
  else if (what < 9)
    tools.press(anyPointOn(document.sketch()), *rc::gen::element(Qt::NoModifier, Qt::NoModifier, Qt::ControlModifier));
  else if (what < 12)
    tools.move(anyPointOn(document.sketch()));
  else if (what < 17)
    tools.release(anyPointOn(document.sketch()));
  else if (what < 19)
    changeAnySetting(document);
  else if (what == 19)
    document.undo();
  else if (what == 20)
    document.redo();
  else if (what == 21)
    tools.cancel();
  else if (what == 22)
    tools.select(hexesWithin(document.sketch(), hexAt(anyPointOn(document.sketch())), 2));
  else if (what == 24)
    document.beginStroke("");  // as a slider does
  else if (what == 25)
    document.adjust([](Project& project) { project.landscape.rivers.density = anyBelow(101) / 100.0; });
  else if (!tools.selection().empty())
    tools.paste(copyHexes(document.sketch(), tools.selection()));
}

}  // namespace

TEST_CASE("any edits, undone, give the first project, and redone or saved and opened, the last") {
  const test::ScratchFolder folder;
  const ui::StyleCatalog styles;
  int steps = 0;
  CHECK(rc::check([&] {
    ui::Document document;
    ui::ToolBox tools(document, styles);
    const Project first{sketchFromTemplate(MapTemplate::Island, 9, 9, anyBelow(1000))};
    document.replace(first, {});
    for (int count = anyBelow(120); count > 0; --count) doAnything(document, tools);
    document.endStroke();
    const Project last = document.project();
    const int made = document.history().index();
    steps += made;

    saveProject(last, folder / "map.talweg");
    RC_ASSERT(loadProject(folder / "map.talweg") == last);
    for (int step = 0; step < made; ++step) document.undo();
    RC_ASSERT(document.project() == first);
    RC_ASSERT(!document.isModified());
    for (int step = 0; step < made; ++step) document.redo();
    RC_ASSERT(document.project() == last);
  }));
  CHECK(steps > 300);
}
