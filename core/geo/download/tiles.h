#pragma once

#include "core/geo/download/downloader.h"
#include "core/geo/elevation/layer.h"
#include "core/geo/ground/imagery.h"
#include "core/geo/ground/land_cover.h"

// The services that serve rasters, as layers over a grid. The downloader must outlive the layers.
namespace talweg {

/// A tile that is missing or has holes is made good from coarser zooms. What is missing there too is sea.
std::vector<ElevationLayer> terrainTileLayers(Downloader& downloader, const Frame& grid, const Progress& progress);

/// GLO-30 where the cell needs it and it is public, and GLO-90 elsewhere. What neither has is sea.
std::vector<ElevationLayer> copernicusLayers(Downloader& downloader, const Frame& grid, const Progress& progress);

std::vector<CoverLayer> worldCoverLayers(Downloader& downloader, const Frame& grid, const Progress& progress);

std::vector<ImageLayer> imageryLayers(Downloader& downloader, const Frame& grid, const Progress& progress);

/// The grid's box, with the rim that resampling reads.
GeoBox boxWithRim(const Frame& grid);

/// Sea level all over the frame, for where a service has nothing.
ElevationLayer seaLayer(const Frame& frame);

}  // namespace talweg
