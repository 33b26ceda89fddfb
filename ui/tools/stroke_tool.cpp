#include "ui/tools/stroke_tool.h"

namespace talweg::ui {

ToolPreview StrokeTool::preview(Point at) const {
  HexSet hexes = hexesWithin(sketch(), hexAt(at), settings().size - 1);
  if (const auto kind = paints()) return painted(std::move(hexes), *kind);
  return {std::move(hexes)};
}

void StrokeTool::press(Point at, Qt::KeyboardModifiers /*modifiers*/) {
  last_ = hexAt(at);
  treated_ = Mask(sketch().columns(), sketch().rows());
  document().beginStroke(info().name);
  begin(last_);
  drag(at);
}

void StrokeTool::drag(Point at) {
  if (!document().isInStroke()) return;
  const HexIndex here = hexAt(at);
  HexSet hexes = hexesAlong(sketch(), std::exchange(last_, here), here, settings().size - 1);
  std::erase_if(hexes, [this](HexIndex hex) { return std::exchange(treated_(hex.column, hex.row), 1) != 0; });
  if (!hexes.empty()) document().dab(hexes, [&](Sketch& target) { apply(target, hexes); });
}

void StrokeTool::release(Point at) {
  drag(at);
  document().endStroke();
}

void StrokeTool::cancel() {
  document().cancelStroke();
}

}  // namespace talweg::ui
