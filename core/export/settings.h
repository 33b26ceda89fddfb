#pragma once

#include <array>
#include <filesystem>
#include <map>
#include <set>
#include <span>
#include <string>

#include "core/terrain/placement.h"
#include "core/terrain/terrain_source.h"

namespace talweg {

enum class Engine : std::uint8_t {
  None,
  Unity,
  Unreal,
  Godot,
  HTerrain,
  Roblox,
  CitiesSkylines,
  CitiesSkylines2,
  WorldPainter,
  Blender
};

inline constexpr std::array kEngineNames{"none",         "unity",  "unreal",          "godot",
                                         "hterrain",     "roblox", "cities-skylines", "cities-skylines-2",
                                         "worldpainter", "blender"};

enum class ExportLayer : std::uint8_t {
  Heights,
  Splat,    ///< RGBA sets, or what the engine takes in their place
  Weights,  ///< the same shares, as a grey picture for each
  Colour,
  Normals,
  Water,
  Roads,
  Buildings,
  Flow,  ///< this and the next five are in the order of MaskKind
  Wetness,
  Sediment,
  Slope,
  Curvature,
  Occlusion,
  Features,
  Mesh
};

inline constexpr std::array kExportLayerNames{"heights",   "splat",     "weights",  "colour",  "normals",  "water",
                                              "roads",     "buildings", "flow",     "wetness", "sediment", "slope",
                                              "curvature", "occlusion", "features", "mesh"};

enum class ExportFormat : std::uint8_t { Png, Raw, GeoTiff, Exr, Ascii, Pgm, Glb, Obj, Stl };

constexpr bool isMesh(ExportFormat format) {
  return format >= ExportFormat::Glb;
}

/// The format that a name's extension picks, in any letter case.
std::optional<ExportFormat> exportFormatOf(const std::filesystem::path& path);

/// With its dot.
const char* usualExtension(ExportFormat format);

enum class NormalStyle : std::uint8_t { OpenGl, DirectX };

/// Counted from 0 in the north-west.
struct TileIndex {
  int column = 0;
  int row = 0;
};

inline constexpr int kMostTilesAlong = 128;
inline constexpr int kLeastSplatLayers = 2;
inline constexpr int kMostMeshLevels = 8;

/// What the user asks of an export. What is unset is left to the engine's preset.
struct ExportSettings {
  /// A file whose extension picks the format or, with an engine, a folder.
  std::filesystem::path output;
  Engine engine = Engine::None;
  /// Of the whole, however many tiles it has.
  std::optional<GridSize> size;
  std::optional<double> cell;
  GridSize tiles{1, 1};
  /// Only this one is written.
  std::optional<TileIndex> tile;
  /// The heights are written all the same or, where the output is a mesh, the mesh.
  std::optional<std::set<ExportLayer>> layers;
  std::optional<int> splatLayers;
  std::optional<NormalStyle> normals;
  /// Whether heights that the engine has no room for are cut off, rather than all made flatter.
  bool clips = false;

  ExportFormat meshFormat = ExportFormat::Glb;  ///< unless the output's name gives one
  std::optional<double> meshError;              ///< metres
  int meshLevels = 1;

  // An engine leaves no choice in these.
  bool sharedEdges = false;
  bool bigEndian = false;
  bool southFirst = false;
  /// The metres of the values 0 and 65535.
  std::optional<HeightRange> range;
};

/// A setting as text, under the name that it has on the command line and in a project.
struct ExportOption {
  const char* name;
  const char* values;
  const char* help;
  /// Throws UsageError.
  void (*parse)(ExportSettings&, std::string_view);
  /// Empty for the default.
  std::string (*format)(const ExportSettings&);
};

/// "N" or "WxH". Throws UsageError.
GridSize parseGridSize(std::string_view text);

/// Every setting but the output.
std::span<const ExportOption> exportOptions();

/// For Project::exportChoices.
std::map<std::string, std::string> toExportChoices(const ExportSettings& settings);

/// Choices that this release does not understand keep their defaults.
ExportSettings fromExportChoices(const std::map<std::string, std::string>& choices);

}  // namespace talweg
