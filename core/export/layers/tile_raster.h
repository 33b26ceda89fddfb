#pragma once

#include "core/export/engines/height_mapping.h"
#include "core/export/layers/splat.h"
#include "core/export/layers/strip.h"
#include "core/export/rasters/raster_writer.h"

namespace talweg {

/// What all the files of one export share.
struct ExportContext {
  const ExportPlan& plan;
  const Terrain& overview;
  HeightRange range;
  HeightMapping mapping;
  bool hasSea = false;
  StagedFiles files;
  /// How many heights lay outside their 16 bits.
  std::int64_t clipped = 0;
};

/// One layer of one tile, on its way from strips of land to a file.
class TileRaster {
 public:
  TileRaster(ExportContext& context, RasterLayer raster, const Window& window, StagedFile& file);

  /// Writes those of its rows that lie above the grid's row `end`, and are not written yet.
  void add(const LandStrip& strip, int end);
  void finish() { writer_->finish(); }
  void addCompanions(const CompanionFiles& companions) const;

 private:
  /// Returns how many values were clipped.
  int fillRow(const LandStrip& strip, int y, const std::vector<int>& columns, std::uint8_t* bytes) const;

  ExportContext& context_;
  RasterLayer raster_;
  std::filesystem::path path_;
  std::vector<SplatLayer> splat_;
  /// The grid's column and row for each of the file's.
  std::vector<int> columns_;
  std::vector<int> rows_;
  std::size_t nextRow_ = 0;
  RasterHeader header_;
  std::unique_ptr<RasterWriter> writer_;
};

}  // namespace talweg
