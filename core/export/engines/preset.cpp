#include "core/export/engines/preset.h"

namespace talweg {

const EnginePreset& presetOf(Engine engine) {
  using Layer = ExportLayer;
  static const std::array<EnginePreset, kEngineNames.size()> kPresets{{
      {.usualSides = {513, 1024, 1025, 2048, 2049, 4096, 4097, 8192, 8193, 16385}},
      {.title = "Unity",
       .sizes = {.squares = {33, 65, 129, 257, 513, 1025, 2049, 4097}},
       .usualSides = {257, 513, 1025, 2049, 4097},
       .tiles = TileRule::SharedEdges,
       .heightsAtCorners = true,
       .heights = ExportFormat::Raw,
       .layers = {Layer::Heights, Layer::Splat},
       .splatLayers = 8},
      // A component is one or two sections of 63, 127 or 255 quads.
      {.title = "Unreal Engine 5",
       .sizes = {.steps = {126, 254, 510, 63, 127, 255}, .extra = 1, .mostSteps = 256},
       .usualSides = {253, 505, 1009, 2017, 4033, 8129},
       .tiles = TileRule::Padded,
       .heightsAtCorners = true,
       .layers = {Layer::Heights, Layer::Weights},
       .splatLayers = 8,
       .normals = NormalStyle::DirectX},
      // The world has 32 regions along a side.
      {.title = "Godot 4, Terrain3D",
       .sizes = {.steps = {256, 512, 128, 64}, .mostSteps = 32, .stepsInTiles = true},
       .usualSides = {256, 512, 1024, 2048, 4096, 8192},
       .heights = ExportFormat::Exr,
       .layers = {Layer::Heights, Layer::Splat, Layer::Colour},
       .splat = SplatLayout::ControlMap},
      // Its importer's fields for the range of a RAW file end at 2000 m, but it takes an EXR's heights as they are.
      {.title = "Godot 4, HTerrain",
       .sizes = {.squares = {65, 129, 257, 513, 1025, 2049, 4097}},
       .usualSides = {257, 513, 1025, 2049, 4097},
       .tiles = TileRule::SharedEdges,
       .heightsAtCorners = true,
       .heights = ExportFormat::Exr,
       .layers = {Layer::Heights, Layer::Splat, Layer::Colour},
       .splatLayers = 4},
      {.title = "Roblox",
       .sizes = {.stepsInTiles = true, .mostTileSide = 4096},
       .usualSides = {256, 512, 1024, 2048, 4096},
       .layers = {Layer::Heights, Layer::Splat},
       .splat = SplatLayout::ColourKey},
      {.title = "Cities: Skylines",
       .sizes = {.squares = {1081}},
       .usualSides = {1081},
       .tiles = TileRule::NoTiles,
       .heightsAtCorners = true,
       .layers = {Layer::Heights, Layer::Water, Layer::Roads}},
      {.title = "Cities: Skylines II",
       .sizes = {.squares = {4096}},
       .usualSides = {4096},
       .tiles = TileRule::NoTiles,
       .layers = {Layer::Heights, Layer::Water, Layer::Roads}},
      {.title = "WorldPainter",
       .sizes = {.stepsInTiles = true},
       .usualSides = {512, 1024, 2048, 4096, 8192},
       .layers = {Layer::Heights, Layer::Weights}},
      {.title = "Blender",
       .usualSides = {513, 1025, 2049, 4097},
       .tiles = TileRule::SharedEdges,
       .heightsAtCorners = true,
       .heights = ExportFormat::Exr,
       .layers = {Layer::Heights, Layer::Mesh}},
  }};
  return kPresets[static_cast<int>(engine)];
}

}  // namespace talweg
