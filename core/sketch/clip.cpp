#include "core/sketch/clip.h"

#include <fmt/core.h>

#include "core/io/text.h"
#include "core/sketch/lines.h"
#include "core/sketch/sketch_json.h"
#include "core/sketch/text_sketch.h"
#include "core/sketch/towns.h"

namespace talweg {
namespace {

constexpr std::string_view kClipFormat = "talweg-clip";
constexpr int kClipVersion = 1;
constexpr HexIndex kHandle{0, 0};

/// Tells which towns and lines lie wholly on selected hexes.
class LiesOn {
 public:
  LiesOn(const Sketch& sketch, const HexSet& selection) : selected_(sketch.columns(), sketch.rows()) {
    for (const HexIndex hex : selection)
      if (sketch.contains(hex)) selected_(hex.column, hex.row) = 1;
  }

  bool operator()(const SketchTown& town) const { return holds(town.position); }
  bool operator()(const SketchLine& line) const {
    return std::all_of(line.points.begin(), line.points.end(), [this](Point point) { return holds(point); });
  }

 private:
  bool holds(Point point) const {
    const HexIndex hex = hexAt(point);
    return !selected_.empty() && selected_.clamped(hex.column, hex.row) != 0;
  }

  Mask selected_;
};

SketchLine shiftedLine(SketchLine line, Point shift) {
  for (Point& point : line.points) point = point + shift;
  return line;
}

}  // namespace

HexIndex selectionHandle(const HexSet& selection) {
  if (selection.empty()) return kHandle;
  Point sum;
  for (const HexIndex hex : selection) sum = sum + hexCentre(hex);
  const Point middle = sum / static_cast<double>(selection.size());
  return *std::min_element(selection.begin(), selection.end(), [middle](HexIndex a, HexIndex b) {
    return (hexCentre(a) - middle).length() < (hexCentre(b) - middle).length();
  });
}

Clip copyHexes(const Sketch& sketch, const HexSet& selection) {
  const HexIndex handle = selectionHandle(selection);
  Clip clip;
  for (const HexIndex hex : selection)
    if (sketch.contains(hex)) clip.hexes.push_back({translateHex(hex, handle, kHandle), sketch[hex]});
  const LiesOn isSelected(sketch, selection);
  const Point shift = hexCentre(kHandle) - hexCentre(handle);
  for (const SketchLine& line : sketch.lines)
    if (isSelected(line)) clip.lines.push_back(shiftedLine(line, shift));
  for (const SketchTown& town : sketch.towns)
    if (isSelected(town)) clip.towns.push_back({town.position + shift, town.size});
  return clip;
}

void eraseHexes(Sketch& sketch, const HexSet& selection) {
  const LiesOn isSelected(sketch, selection);
  std::erase_if(sketch.lines, isSelected);
  std::erase_if(sketch.towns, isSelected);
  for (const HexIndex hex : selection)
    if (sketch.contains(hex)) sketch[hex] = {};
}

HexSet pastedHexes(const Sketch& sketch, const Clip& clip, HexIndex at) {
  HexSet covered;
  for (const ClipHex& piece : clip.hexes)
    if (const HexIndex hex = translateHex(piece.place, kHandle, at); sketch.contains(hex)) covered.push_back(hex);
  return covered;
}

HexSet pasteHexes(Sketch& sketch, const Clip& clip, HexIndex at) {
  for (const ClipHex& piece : clip.hexes)
    if (const HexIndex hex = translateHex(piece.place, kHandle, at); sketch.contains(hex)) sketch[hex] = piece.hex;
  const Point shift = hexCentre(at) - hexCentre(kHandle);
  for (const SketchLine& line : clip.lines) addLineWithin(sketch, line, shift);
  for (const SketchTown& town : clip.towns) addTownWithin(sketch, town, shift);
  return pastedHexes(sketch, clip, at);
}

HexSet moveHexes(Sketch& sketch, const HexSet& selection, HexIndex from, HexIndex to) {
  if (from == to) return selection;
  const Clip clip = copyHexes(sketch, selection);
  eraseHexes(sketch, selection);
  return pasteHexes(sketch, clip, translateHex(selectionHandle(selection), from, to));
}

// The hexes are packed into a sketch, in the order of their places, so that they are stored as a project's are.
std::string formatClip(const Clip& clip) {
  const int count = static_cast<int>(clip.hexes.size());
  const int columns = std::clamp(count, 1, kMaxSketchSide);
  Sketch packed{Raster<Hex>(columns, std::max(1, (count + columns - 1) / columns)), clip.lines, clip.towns};
  std::vector<std::string> places;
  for (int index = 0; index < count; ++index) {
    packed.hexes[index] = clip.hexes[index].hex;
    places.push_back(fmt::format("[{}, {}]", clip.hexes[index].place.column, clip.hexes[index].place.row));
  }
  JsonWriter writer(kClipFormat, kClipVersion);
  writer.add("places", jsonList(places));
  writeSketchMembers(packed, writer);
  return writer.finish();
}

std::optional<Clip> parseClip(std::string_view text) {
  constexpr int kReach = 2 * kMaxSketchSide;
  const std::string decoded = decodeText(text);
  try {
    if (!trimmed(decoded).starts_with('{')) {
      const Sketch sketch = parseTextSketch(decoded);
      return copyHexes(sketch, hexesInRectangle(sketch, {}, sketch.extent()));
    }
    const JsonValue document = JsonValue::parse(decoded, "clipboard");
    document.requireFormat(kClipFormat, kClipVersion);
    const Sketch packed = readSketchMembers(document);
    Clip clip{{}, packed.lines, packed.towns};
    int index = 0;
    for (const JsonValue& place : document["places"].items(0, packed.hexes.size())) {
      const auto pair = place.items(2, 2);
      clip.hexes.push_back(
          {{pair[0].integer(-kReach, kReach), pair[1].integer(-kReach, kReach)}, packed.hexes[index++]});
    }
    return clip;
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace talweg
