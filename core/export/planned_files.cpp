#include "core/export/plan.h"

namespace talweg {
namespace {

constexpr std::uint64_t kTextBytes = 1000;
constexpr double kTextureBytes = 1.2;

/// Typical bytes for a cell, from exports of the example island at 513 and 2049.
double typicalBytes(const RasterLayer& raster, Engine engine) {
  if (raster.format == ExportFormat::Ascii) return 10;
  switch (raster.layer) {
    case ExportLayer::Heights:
      if (raster.format == ExportFormat::Png) return 1.2;
      return engine == Engine::Godot ? 4.3 : 3.8;
    case ExportLayer::Splat:
      if (raster.pixels == PixelType::Rgb8) return 0.2;
      return raster.index == 0 ? 0.7 : 0.1;
    case ExportLayer::Weights:
      return 0.08;
    case ExportLayer::Colour:
      return kTextureBytes;
    case ExportLayer::Normals:
      return 1;
    case ExportLayer::Water:
    case ExportLayer::Roads:
    case ExportLayer::Buildings:
      return 0.03;
    default:
      return raster.pixels == PixelType::Grey16 ? 1.1 : 0.4;
  }
}

PlannedFile plannedRaster(const ExportPlan& plan, const RasterLayer& raster, TileIndex tile) {
  const Window window = plan.windowOf(tile);
  const double cells = 1.0 * window.width * window.height;
  const bool unpacked = raster.format == ExportFormat::Raw || raster.format == ExportFormat::Pgm ||
                        (raster.format == ExportFormat::GeoTiff && raster.layer == ExportLayer::Heights);
  const double each = unpacked ? bytesOf(raster.pixels) : typicalBytes(raster, plan.settings.engine);
  return {plan.pathOf(raster, tile), static_cast<std::uint64_t>(cells * each), unpacked};
}

void addMeshFiles(const ExportPlan& plan, TileIndex tile, std::vector<PlannedFile>& files) {
  const Window window = plan.meshWindowOf(tile);
  const double cells = 1.0 * window.width * window.height;
  const bool glb = plan.meshFormat == ExportFormat::Glb;
  const bool obj = plan.meshFormat == ExportFormat::Obj;
  for (int level = 0; level < plan.settings.meshLevels; ++level) {
    // The share of the cells that stay as vertices falls about as the error grows.
    const double vertices = cells / (1 + 85 * std::ldexp(plan.meshError, level) / plan.grid.cell);
    const double bytes = glb ? 56 * vertices + kTextureBytes * cells : (obj ? 200 : 100) * vertices;
    files.push_back({plan.meshPath(tile, level), static_cast<std::uint64_t>(bytes)});
  }
  if (!obj) return;
  files.push_back({plan.materialPath(tile), kTextBytes / 10});
  files.push_back({plan.texturePath(tile), static_cast<std::uint64_t>(kTextureBytes * cells)});
}

}  // namespace

std::vector<PlannedFile> plannedFiles(const ExportPlan& plan) {
  std::vector<PlannedFile> files;
  const auto addText = [&files](const std::filesystem::path& path) {
    if (!path.empty()) files.push_back({path, kTextBytes});
  };
  for (const TileIndex tile : plan.tiles()) {
    for (const RasterLayer& raster : plan.rasters) {
      files.push_back(plannedRaster(plan, raster, tile));
      const CompanionFiles companions = plan.companionsOf(raster, tile);
      for (const auto* path : {&companions.sidecar, &companions.projection, &companions.auxiliary}) addText(*path);
    }
    if (plan.has(ExportLayer::Mesh)) addMeshFiles(plan, tile, files);
  }
  if (plan.has(ExportLayer::Features))
    for (const char* name : kFeatureFileNames) files.push_back({plan.pathOf(name, ".geojson"), 1000 * kTextBytes});
  addText(plan.instructionsPath());
  return files;
}

}  // namespace talweg
