#pragma once

#include "core/export/engines/preset.h"
#include "core/export/land.h"
#include "core/export/rasters/pixel_type.h"

namespace talweg {

/// One file holds a square of this side, or as many cells in another shape.
inline constexpr int kMostFileSide = 16385;

inline constexpr std::array kFeatureFileNames{"rivers", "lakes", "roads", "buildings"};

/// A raster that each tile has.
struct RasterLayer {
  ExportLayer layer = ExportLayer::Heights;
  int index = 0;     ///< of a splat set or a weight
  std::string name;  ///< empty for the file that the user named
  ExportFormat format = ExportFormat::Png;
  PixelType pixels = PixelType::Grey8;
};

/// What a raster's format cannot say for itself lies beside it. A path is empty if there is no such file.
struct CompanionFiles {
  std::filesystem::path sidecar;
  std::filesystem::path projection;  ///< .prj
  std::filesystem::path auxiliary;   ///< .aux.xml
};

struct PlannedFile {
  std::filesystem::path path;
  std::uint64_t bytes = 0;
  /// Otherwise it depends on the land, and `bytes` is what is typical.
  bool exact = false;
};

/// Every decision about an export that can be made before there is any land.
struct ExportPlan {
  ExportSettings settings;
  GridRequest request;
  OutputGrid grid;
  Wrap wrap = Wrap::None;
  bool onEarth = false;
  TileRule tileRule = TileRule::Abut;
  std::set<ExportLayer> layers;
  std::vector<RasterLayer> rasters;  ///< the heights come first
  int splatLayers = kCoverLayers;
  NormalStyle normals = NormalStyle::OpenGl;
  ExportFormat meshFormat = ExportFormat::Glb;
  double meshError = 0;
  std::vector<std::string> warnings;

  const EnginePreset& preset() const { return presetOf(settings.engine); }
  bool has(ExportLayer layer) const { return layers.contains(layer); }
  bool isTiled() const { return settings.tiles.width * settings.tiles.height > 1; }
  bool hasTexture() const { return has(ExportLayer::Mesh) && meshFormat != ExportFormat::Stl; }

  /// Those that are written, row by row.
  std::vector<TileIndex> tiles() const;
  /// It may reach past the grid.
  Window windowOf(TileIndex tile) const;
  /// A mesh goes on to the next tile's first cells, even where rasters do not.
  Window meshWindowOf(TileIndex tile) const;

  std::filesystem::path folder() const;
  /// With no tile, of a file that the whole has one of.
  std::filesystem::path pathOf(const std::string& name, const char* extension,
                               std::optional<TileIndex> tile = {}) const;
  std::filesystem::path pathOf(const RasterLayer& raster, TileIndex tile) const;
  CompanionFiles companionsOf(const RasterLayer& raster, TileIndex tile) const;
  std::filesystem::path meshPath(TileIndex tile, int level) const;
  /// Of an OBJ.
  std::filesystem::path materialPath(TileIndex tile) const;
  std::filesystem::path texturePath(TileIndex tile) const;
  /// Empty for a heightmap that says it all for itself.
  std::filesystem::path instructionsPath() const;
};

/// Throws UsageError for settings that no land could be exported with. It is quick, and touches no file.
void checkExportSettings(const ExportSettings& settings);

/// Throws UsageError. It is quick, and touches no file.
ExportPlan planExport(const ExportSettings& settings, const ExportableLand& land);

/// Every file that the export writes.
std::vector<PlannedFile> plannedFiles(const ExportPlan& plan);

}  // namespace talweg
