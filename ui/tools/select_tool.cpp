#include "ui/tools/select_tool.h"

namespace talweg::ui {

void SelectTool::carry(Clip clip) {
  clip_ = std::move(clip);
  mode_ = Mode::Pasting;
}

ToolInfo SelectTool::info() const {
  return {"select", Tool::tr("Select"),
          mode_ == Mode::Pasting
              ? Tool::tr("Click where the pasted hexes should go.")
              : Tool::tr("Drag to select; Shift adds and Ctrl takes away. Drag a selection to move it."),
          Qt::Key_M};
}

ToolPreview SelectTool::preview(Point at) const {
  if (mode_ == Mode::Selecting) return {banded(at)};
  if (mode_ == Mode::Moving) return carried(translateHex(handle_, hexAt(start_), hexAt(at)));
  if (mode_ == Mode::Pasting) return carried(hexAt(at));
  return {hexesWithin(sketch(), hexAt(at), 0)};
}

void SelectTool::press(Point at, Qt::KeyboardModifiers modifiers) {
  if (mode_ == Mode::Pasting) return;
  start_ = at;
  modifiers_ = modifiers & (Qt::ShiftModifier | Qt::ControlModifier);
  const bool onSelection = std::find(selection().begin(), selection().end(), hexAt(at)) != selection().end();
  mode_ = onSelection && !modifiers_ ? Mode::Moving : Mode::Selecting;
  if (mode_ != Mode::Moving) return;
  clip_ = copyHexes(sketch(), selection());
  handle_ = selectionHandle(selection());
}

void SelectTool::release(Point at) {
  const Mode mode = std::exchange(mode_, Mode::Idle);
  if (mode == Mode::Selecting) {
    select(banded(at));
  } else if (mode == Mode::Moving) {
    document().edit(Tool::tr("Move"), [&](Project& project) {
      selection() = moveHexes(project.sketch, selection(), hexAt(start_), hexAt(at));
    });
  } else if (mode == Mode::Pasting) {
    document().edit(Tool::tr("Paste"),
                    [&](Project& project) { selection() = pasteHexes(project.sketch, clip_, hexAt(at)); });
  }
}

/// The band grows a little, so that it takes the hexes at its corners and a drag along a row takes the row.
HexSet SelectTool::banded(Point at) const {
  if (hexAt(at) == hexAt(start_)) return hexesWithin(sketch(), hexAt(at), 0);
  const Point from = hexCentre(hexAt(start_));
  const Point to = hexCentre(hexAt(at));
  const Point margin{0.1, 0.1};
  return hexesInRectangle(sketch(), Point{std::min(from.x, to.x), std::min(from.y, to.y)} - margin,
                          Point{std::max(from.x, to.x), std::max(from.y, to.y)} + margin);
}

ToolPreview SelectTool::carried(HexIndex handle) const {
  ToolPreview result;
  for (const ClipHex& piece : clip_.hexes) {
    const HexIndex place = translateHex(piece.place, {}, handle);
    if (!sketch().contains(place)) continue;
    result.hexes.push_back(place);
    result.classes.push_back(piece.hex.kind);
  }
  result.lines = clip_.lines;
  for (SketchLine& line : result.lines)
    for (Point& point : line.points) point = point + hexCentre(handle) - hexCentre({});
  return result;
}

void SelectTool::select(const HexSet& hexes) {
  Mask inBand(sketch().columns(), sketch().rows());
  for (const HexIndex hex : hexes) inBand(hex.column, hex.row) = 1;
  std::erase_if(selection(), [&](HexIndex hex) { return !modifiers_ || inBand(hex.column, hex.row) != 0; });
  if (!modifiers_.testFlag(Qt::ControlModifier)) selection().insert(selection().end(), hexes.begin(), hexes.end());
}

}  // namespace talweg::ui
