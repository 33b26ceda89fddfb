#include "core/geo/map/warp.h"

#include <cpl_string.h>
#include <fmt/core.h>
#include <gdal_alg.h>
#include <gdalwarper.h>

#include <mutex>

#include "core/geo/gdal.h"
#include "core/jobs/threads.h"

namespace talweg {
namespace {

constexpr double kMappingTolerance = 0.125;  // source cells; gdalwarp's own

Dataset viewOf(const Field& field) {
  Dataset dataset(GDALCreate(gdalDriver("MEM"), "", field.width(), field.height(), 0, GDT_Float32, nullptr));
  GdalOptions pointer{fmt::format("DATAPOINTER={}", static_cast<const void*>(field.data()))};
  GDALAddBand(dataset.get(), GDT_Float32, pointer.list());
  return dataset;
}

int mapCells(void* mapping, int toSource, int count, double* x, double* y, double*, int* succeeded) {
  std::fill_n(succeeded, count, FALSE);
  if (toSource == 0) return FALSE;
  std::vector<Point> cells(count);
  for (int index = 0; index < count; ++index) cells[index] = {x[index], y[index]};
  (*static_cast<const CellMapping*>(mapping))(cells);
  for (int index = 0; index < count; ++index) {
    x[index] = cells[index].x;
    y[index] = cells[index].y;
    succeeded[index] = static_cast<int>(isFinite(cells[index]));
  }
  return TRUE;
}

GDALResampleAlg algorithmFor(Resampling resampling, bool shrinks) {
  if (resampling == Resampling::Classes) return shrinks ? GRA_Mode : GRA_NearestNeighbour;
  return resampling == Resampling::Cubic ? GRA_Cubic : GRA_Bilinear;
}

void warpRows(const Field& source, Field& result, int top, int rows, const CellMapping& toSource, Resampling resampling,
              const Progress& progress) {
  GdalErrors errors("the map", "resampled");
  const Dataset from = viewOf(source);
  const Dataset to = viewOf(result);
  const std::unique_ptr<void, decltype(&GDALDestroyApproxTransformer)> transformer(
      GDALCreateApproxTransformer(mapCells, const_cast<CellMapping*>(&toSource), kMappingTolerance),
      GDALDestroyApproxTransformer);
  const std::unique_ptr<GDALWarpOptions, decltype(&GDALDestroyWarpOptions)> options(GDALCreateWarpOptions(),
                                                                                    GDALDestroyWarpOptions);
  options->hSrcDS = from.get();
  options->hDstDS = to.get();
  options->eWorkingDataType = GDT_Float32;
  options->eResampleAlg = algorithmFor(resampling, source.size() / 3 > result.size());
  options->dfWarpMemoryLimit = 256 << 20;
  options->pfnTransformer = GDALApproxTransform;
  options->pTransformerArg = transformer.get();
  options->pProgressArg = const_cast<Progress*>(&progress);
  options->pfnProgress = [](double, const char*, void* job) {
    return static_cast<int>(!static_cast<const Progress*>(job)->stop.stop_requested());
  };
  GDALWarpInitDefaultBandMapping(options.get(), 1);
  if (std::any_of(source.begin(), source.end(), [](float value) { return std::isnan(value); }))
    GDALWarpInitSrcNoDataReal(options.get(), kVoid);  // without it GDAL takes a faster path
  options->papszWarpOptions = CSLSetNameValue(options->papszWarpOptions, "INIT_DEST", "nan");
  options->papszWarpOptions = CSLSetNameValue(options->papszWarpOptions, "ERROR_OUT_IF_EMPTY_SOURCE_WINDOW", "FALSE");

  GDALWarpOperation operation;
  const bool succeeded = operation.Initialize(options.get()) == CE_None &&
                         operation.ChunkAndWarpImage(0, top, result.width(), rows) == CE_None;
  progress.throwIfStopped();
  errors.require(succeeded);
  GDALFlushCache(to.get());
}

}  // namespace

Field warp(const Field& source, int width, int height, const CellMapping& toSource, Resampling resampling,
           const Progress& progress) {
  Field result(width, height, kVoid);
  // When it shrinks, GDAL sizes its kernel by the piece that it is given, so only an enlargement is shared out.
  const int pieces = result.size() / 3 > source.size() && height > 1 ? 2 : 1;
  std::mutex mutex;
  const CellMapping inTurn = [&](std::span<Point> cells) {
    const std::scoped_lock lock(mutex);
    toSource(cells);
  };
  parallelFor(pieces, [&](int piece) {
    const int top = piece * height / pieces;
    warpRows(source, result, top, (piece + 1) * height / pieces - top, inTurn, resampling, progress);
  });
  return result;
}

}  // namespace talweg
