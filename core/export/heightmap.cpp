#include "core/export/heightmap.h"

#include "core/export/export.h"
#include "core/export/sidecar.h"
#include "core/io/files.h"

namespace talweg {
namespace {

ExportFormat heightmapFormatOf(const std::filesystem::path& path) {
  const std::optional<ExportFormat> format = exportFormatOf(path);
  if (!format || isMesh(*format))
    throw UsageError(path.string() + ": a heightmap's name must end in .tif, .png, .raw, .r16, .exr, .asc or .pgm");
  return *format;
}

}  // namespace

void requireHeightmapPath(const std::filesystem::path& path) {
  const ExportFormat format = heightmapFormatOf(path);
  requireWritable(path);
  if (format != ExportFormat::GeoTiff) requireWritable(sidecarPath(path));
}

void writeHeightmap(const Terrain& terrain, const std::filesystem::path& path, const Progress& progress) {
  heightmapFormatOf(path);
  if (terrain.heights.empty()) throw FileError(path, "cannot be written: the terrain is empty");
  const ExportableLand land = exportableAsItIs(terrain);
  runExport(planExport({.output = path}, land), land, progress);
}

}  // namespace talweg
