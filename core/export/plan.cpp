#include "core/export/plan.h"

#include <fmt/core.h>

#include "core/export/engines/sizes.h"
#include "core/export/layers/splat.h"
#include "core/export/sidecar.h"

namespace talweg {
namespace {

/// Whatever the shape, so that a strip of rows stays small.
constexpr int kLongestFileSide = 4 * (kMostFileSide - 1) + 1;

bool isPlain(const ExportSettings& settings) {
  return settings.engine == Engine::None;
}

ExportFormat mainFormatOf(const ExportSettings& settings) {
  if (!isPlain(settings))
    return settings.engine == Engine::Blender ? settings.meshFormat : presetOf(settings.engine).heights;
  const std::optional<ExportFormat> format = exportFormatOf(settings.output);
  if (!format)
    throw UsageError(settings.output.string() +
                     ": the name must end in .png, .raw, .r16, .tif, .exr, .asc or .pgm for a heightmap, or in .glb, "
                     ".obj or .stl for a mesh. A folder needs --for");
  return *format;
}

bool holdsFloats(ExportFormat format) {
  return format == ExportFormat::GeoTiff || format == ExportFormat::Exr || format == ExportFormat::Ascii;
}

TileRule tileRuleOf(const ExportSettings& settings) {
  return settings.sharedEdges ? TileRule::SharedEdges : presetOf(settings.engine).tiles;
}

/// Where a tile begins along one axis, and how many cells it has.
std::pair<int, int> spanOfTile(int side, int count, int index, TileRule rule) {
  if (rule == TileRule::Padded) {
    const int length = (side + count - 1) / count;
    return {index * length, length};
  }
  const int shared = rule == TileRule::SharedEdges ? 1 : 0;
  const int first = index * (side - shared) / count;
  return {first, (index + 1) * (side - shared) / count + shared - first};
}

void requireTileSizes(GridSize size, GridSize tiles, TileRule rule) {
  const auto isTooFine = [rule](int side, int count) {
    return count > 1 && (side / count < 2 || spanOfTile(side, count, count - 1, rule).first > side - 2);
  };
  if (isTooFine(size.width, tiles.width) || isTooFine(size.height, tiles.height))
    throw UsageError(
        fmt::format("{} x {} cells are too few for {} x {} tiles", size.width, size.height, tiles.width, tiles.height));
  // The last tile is never smaller than another.
  const int width = spanOfTile(size.width, tiles.width, tiles.width - 1, rule).second;
  const int height = spanOfTile(size.height, tiles.height, tiles.height - 1, rule).second;
  if (1.0 * width * height <= 1.0 * kMostFileSide * kMostFileSide && std::max(width, height) <= kLongestFileSide)
    return;
  const auto needed = [](int side) { return std::max((side + kMostFileSide - 3) / (kMostFileSide - 1), 1); };
  throw UsageError(fmt::format("{} x {} cells are too many for one file, which holds {} x {}: ask for {}x{} tiles",
                               width, height, kMostFileSide, kMostFileSide, needed(size.width), needed(size.height)));
}

GridRequest requestFor(const ExportSettings& settings, const ExportableLand& land) {
  const EnginePreset& preset = presetOf(settings.engine);
  GridRequest request{settings.size, settings.cell,
                      preset.heightsAtCorners || settings.sharedEdges || isMesh(mainFormatOf(settings))};
  if (settings.size || isPlain(settings)) return request;
  const OutputGrid own = land.gridFor(request);
  const GridSize legal = legalSizeFor(preset, {own.width, own.height}, settings.tiles, land.isPlace);
  if (legal.width != own.width || legal.height != own.height) {
    request.size = legal;
    request.cell.reset();
  }
  return request;
}

std::vector<RasterLayer> rastersOf(const ExportPlan& plan) {
  const Engine engine = plan.settings.engine;
  const ExportFormat main = mainFormatOf(plan.settings);
  // Whoever asks for a GeoTIFF wants the other layers in a GIS too.
  const ExportFormat picture = main == ExportFormat::GeoTiff ? main : ExportFormat::Png;
  std::vector<RasterLayer> rasters;
  for (const ExportLayer layer : plan.layers) {
    const std::string name = kExportLayerNames[static_cast<int>(layer)];
    if (layer == ExportLayer::Heights) {
      const ExportFormat format = isMesh(main) ? plan.preset().heights : main;
      rasters.push_back({layer, 0, isPlain(plan.settings) && !isMesh(main) ? "" : "height", format,
                         holdsFloats(format) ? PixelType::Float : PixelType::Grey16});
    } else if (layer == ExportLayer::Splat && plan.preset().splat == SplatLayout::ControlMap) {
      rasters.push_back({layer, 0, "control", ExportFormat::Exr, PixelType::Float});
    } else if (layer == ExportLayer::Splat && plan.preset().splat == SplatLayout::ColourKey) {
      rasters.push_back({layer, 0, "materials", picture, PixelType::Rgb8});
    } else if (layer == ExportLayer::Splat) {
      for (int set = 0; 4 * set < plan.splatLayers; ++set)
        rasters.push_back({layer, set, name + std::to_string(set), picture, PixelType::Rgba8});
    } else if (layer == ExportLayer::Weights) {
      int index = 0;
      for (const SplatLayer& merged : mergeCover(plan.splatLayers))
        rasters.push_back({layer, index++, std::string("weight_") + merged.name(), picture, PixelType::Grey8});
    } else if (layer == ExportLayer::Colour || layer == ExportLayer::Normals) {
      const bool alpha = layer == ExportLayer::Colour && (engine == Engine::Godot || engine == Engine::HTerrain);
      rasters.push_back({layer, 0, name, picture, alpha ? PixelType::Rgba8 : PixelType::Rgb8});
    } else if (layer <= ExportLayer::Occlusion) {
      // Engines read a mask at 8 bits, and Unreal refuses more.
      const bool deep = layer >= ExportLayer::Flow && (engine == Engine::None || engine == Engine::Blender);
      rasters.push_back({layer, 0, name, picture, deep ? PixelType::Grey16 : PixelType::Grey8});
    }
  }
  return rasters;
}

std::string tileSuffix(const ExportSettings& settings, TileIndex tile) {
  if (settings.engine != Engine::Unity) return fmt::format("_x{}_y{}", tile.column, tile.row);
  // Unity's tools sort these names as text, and count along +Z, which is north.
  const std::size_t digits = std::to_string(std::max(settings.tiles.width, settings.tiles.height) - 1).size();
  return fmt::format("_{:0{}}_{:0{}}", tile.column, digits, settings.tiles.height - 1 - tile.row, digits);
}

}  // namespace

std::vector<TileIndex> ExportPlan::tiles() const {
  if (settings.tile) return {*settings.tile};
  std::vector<TileIndex> all;
  for (int row = 0; row < settings.tiles.height; ++row)
    for (int column = 0; column < settings.tiles.width; ++column) all.push_back({column, row});
  return all;
}

Window ExportPlan::windowOf(TileIndex tile) const {
  const auto [left, width] = spanOfTile(grid.width, settings.tiles.width, tile.column, tileRule);
  const auto [top, height] = spanOfTile(grid.height, settings.tiles.height, tile.row, tileRule);
  return {left, top, width, height};
}

Window ExportPlan::meshWindowOf(TileIndex tile) const {
  Window window = windowOf(tile);
  if (tileRule == TileRule::SharedEdges) return window;
  ++window.width;
  ++window.height;
  const auto closing = [this](bool wraps) { return wraps && !request.repeatsEdge ? 1 : 0; };
  return window.within({0, 0, grid.width + closing(wrap != Wrap::None), grid.height + closing(wrap == Wrap::Both)});
}

std::filesystem::path ExportPlan::folder() const {
  if (!isPlain(settings)) return settings.output;
  return settings.output.has_parent_path() ? settings.output.parent_path() : ".";
}

std::filesystem::path ExportPlan::pathOf(const std::string& name, const char* extension,
                                         std::optional<TileIndex> tile) const {
  const std::string suffix = tile && isTiled() ? tileSuffix(settings, *tile) : "";
  if (!isPlain(settings)) return settings.output / (name + suffix + extension);
  std::filesystem::path path = settings.output;
  return path.replace_filename(path.stem().string() + (name.empty() ? "" : "_") + name + suffix + extension);
}

std::filesystem::path ExportPlan::pathOf(const RasterLayer& raster, TileIndex tile) const {
  if (raster.name.empty()) return pathOf("", settings.output.extension().c_str(), tile);
  return pathOf(raster.name, usualExtension(raster.format), tile);
}

CompanionFiles ExportPlan::companionsOf(const RasterLayer& raster, TileIndex tile) const {
  CompanionFiles files;
  if (!isPlain(settings)) return files;
  std::filesystem::path path = pathOf(raster, tile);
  if (raster.layer == ExportLayer::Heights && raster.pixels == PixelType::Grey16) files.sidecar = sidecarPath(path);
  if (!onEarth) return files;
  if (raster.format == ExportFormat::Png || raster.format == ExportFormat::Pgm)
    files.auxiliary = path.string() + ".aux.xml";
  if (raster.format == ExportFormat::Ascii) files.projection = path.replace_extension(".prj");
  return files;
}

std::filesystem::path ExportPlan::meshPath(TileIndex tile, int level) const {
  const bool named = isPlain(settings) && isMesh(mainFormatOf(settings));
  std::string name = named ? "" : "mesh";
  if (level > 0) name += fmt::format("{}lod{}", named ? "" : "_", level);
  return pathOf(name, named ? settings.output.extension().c_str() : usualExtension(meshFormat), tile);
}

std::filesystem::path ExportPlan::materialPath(TileIndex tile) const {
  return meshPath(tile, 0).replace_extension(".mtl");
}

std::filesystem::path ExportPlan::texturePath(TileIndex tile) const {
  return pathOf("texture", ".png", tile);
}

std::filesystem::path ExportPlan::instructionsPath() const {
  if (!isPlain(settings)) return pathOf("import", ".txt");
  const ExportFormat format = mainFormatOf(settings);
  const bool speaksForItself = format != ExportFormat::Exr && format != ExportFormat::Ascii && !isMesh(format);
  return layers.size() == 1 && speaksForItself ? "" : pathOf("about", ".txt");
}

void checkExportSettings(const ExportSettings& settings) {
  if (settings.output.empty()) throw UsageError("the output has no name");
  const EnginePreset& preset = presetOf(settings.engine);
  const ExportFormat format = mainFormatOf(settings);
  const GridSize tiles = settings.tiles;
  const bool rawOrder = settings.bigEndian || settings.southFirst;
  if (!isPlain(settings) && (rawOrder || settings.sharedEdges || settings.range))
    throw UsageError(fmt::format("{} has its own edges, byte order, first row and range", preset.title));
  if (rawOrder && format != ExportFormat::Raw)
    throw UsageError("only a RAW file has a choice of byte order and first row");
  if (settings.range && holdsFloats(format)) throw UsageError("only 16-bit heights have a range");
  if (settings.engine == Engine::HTerrain && settings.splatLayers.value_or(0) > preset.splatLayers)
    throw UsageError("HTerrain imports one splatmap, which has 4 layers");
  if (preset.tiles == TileRule::NoTiles && tiles.width * tiles.height > 1)
    throw UsageError(fmt::format("{} takes no tiles", preset.title));
  if (const auto& tile = settings.tile; tile && (tile->column >= tiles.width || tile->row >= tiles.height))
    throw UsageError(fmt::format("there is no tile {},{} among {}x{} tiles: they run from 0,0 to {},{}", tile->column,
                                 tile->row, tiles.width, tiles.height, tiles.width - 1, tiles.height - 1));
  if (!settings.size) return;
  requireLegalSize(preset, *settings.size, tiles);
  requireTileSizes(*settings.size, tiles, tileRuleOf(settings));
}

ExportPlan planExport(const ExportSettings& settings, const ExportableLand& land) {
  checkExportSettings(settings);
  const EnginePreset& preset = presetOf(settings.engine);
  const ExportFormat main = mainFormatOf(settings);
  const GridRequest request = requestFor(settings, land);
  ExportPlan plan{.settings = settings,
                  .request = request,
                  .wrap = land.wrap,
                  .onEarth = land.onEarth,
                  .tileRule = tileRuleOf(settings),
                  .layers = settings.layers.value_or(preset.layers),
                  .splatLayers = settings.splatLayers.value_or(preset.splatLayers),
                  .normals = settings.normals.value_or(preset.normals),
                  .meshFormat = isMesh(main) ? main : settings.meshFormat};
  plan.grid = land.gridFor(plan.request);
  const GridSize size{plan.grid.width, plan.grid.height};
  requireLegalSize(preset, size, settings.tiles);
  requireTileSizes(size, settings.tiles, plan.tileRule);
  plan.layers.insert(isMesh(main) ? ExportLayer::Mesh : ExportLayer::Heights);
  if (plan.has(ExportLayer::Mesh) && std::min(size.width, size.height) < 2)
    throw UsageError("a mesh needs 2 cells along each side");
  plan.rasters = rastersOf(plan);
  plan.meshError = settings.meshError.value_or(plan.grid.cell / 10);

  if (settings.cell && !isPlain(settings) && std::abs(plan.grid.cell / *settings.cell - 1) > 1e-6)
    plan.warnings.push_back(fmt::format("{} needs a size of {} x {}, so the cell is {:.4g} m", preset.title, size.width,
                                        size.height, plan.grid.cell));
  if (!land.isPlace) return plan;
  const OutputGrid own = land.gridFor({});
  const Point kept = Point{1.0 * size.width, 1.0 * size.height} * plan.grid.cell;
  if ((Point{1.0 * own.width, 1.0 * own.height} * own.cell - kept).length() > plan.grid.cell)
    plan.warnings.push_back(
        fmt::format("the source has {} x {} cells, which is another shape: its middle {:.0f} x {:.0f} m is kept",
                    own.width, own.height, kept.x, kept.y));
  return plan;
}

}  // namespace talweg
