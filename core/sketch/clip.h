#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/sketch/hex_sets.h"

namespace talweg {

struct ClipHex {
  HexIndex place;
  Hex hex;
  bool operator==(const ClipHex&) const = default;
};

/// A copied piece of a sketch, placed about hex (0, 0), which is the handle in its middle.
struct Clip {
  std::vector<ClipHex> hexes;
  std::vector<SketchLine> lines;
  std::vector<SketchTown> towns;
  bool operator==(const Clip&) const = default;
};

/// The selected hex nearest the selection's middle. Pasting a copy there puts it back where it was.
HexIndex selectionHandle(const HexSet& selection);

/// Copies the hexes, and the towns and lines that lie wholly on them.
Clip copyHexes(const Sketch& sketch, const HexSet& selection);

/// Turns the hexes into ocean, and removes the towns and lines that lie wholly on them.
void eraseHexes(Sketch& sketch, const HexSet& selection);

/// The hexes that pasteHexes would cover, for a preview.
HexSet pastedHexes(const Sketch& sketch, const Clip& clip, HexIndex at);

/// Pastes with the clip's handle on `at`; what falls outside is left out. Returns the hexes covered.
HexSet pasteHexes(Sketch& sketch, const Clip& clip, HexIndex at);

/// Moves the selection as a drag from one hex to another does, and leaves ocean behind. Returns the new selection.
HexSet moveHexes(Sketch& sketch, const HexSet& selection, HexIndex from, HexIndex to);

/// For the clipboard. It keeps everything.
std::string formatClip(const Clip& clip);

/// Reads what formatClip wrote, or a text sketch. Any other text gives nothing.
std::optional<Clip> parseClip(std::string_view text);

}  // namespace talweg
