#pragma once

#include <vector>

#include "core/export/settings.h"

namespace talweg {

/// The sizes that an engine takes without padding or cropping them.
struct SizeRule {
  /// If there are any, each tile is a square with one of these sides, and the other members do not count.
  std::vector<int> squares;
  /// Both sides of the whole are `extra` more than a multiple of one of these. The best comes first.
  std::vector<int> steps{1};
  int extra = 0;
  int mostSteps = kMaxSourceSide;
  /// Whether each tile must be a whole number of steps.
  bool stepsInTiles = false;
  int mostTileSide = kMaxSourceSide;
};

enum class TileRule : std::uint8_t {
  Abut,
  SharedEdges,  ///< a tile's last column and row are the next one's first
  Padded,       ///< they abut and have one size, so the last may reach past the map
  NoTiles,
};

enum class SplatLayout : std::uint8_t { RgbaSets, ControlMap, ColourKey };

/// What an engine needs. docs/export.md gives the source of each rule.
struct EnginePreset {
  const char* title = "";
  SizeRule sizes;
  /// The sides that people know, for a file that is square.
  std::vector<int> usualSides;
  TileRule tiles = TileRule::Abut;
  /// Whether the first and last heights lie on the map's very edges, so that a map that wraps must repeat one.
  bool heightsAtCorners = false;
  ExportFormat heights = ExportFormat::Png;
  /// What is written unless the user chooses. The heights always are or, for Blender, the mesh.
  std::set<ExportLayer> layers;
  SplatLayout splat = SplatLayout::RgbaSets;
  int splatLayers = kCoverLayers;
  NormalStyle normals = NormalStyle::OpenGl;
};

const EnginePreset& presetOf(Engine engine);

}  // namespace talweg
