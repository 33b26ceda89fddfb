#pragma once

#include "core/export/plan.h"
#include "core/export/staged_files.h"

namespace talweg {

/// Writes a GeoJSON file for each of kFeatureFileNames. A real place is in longitude and latitude, as RFC 7946 asks.
/// Other land is in the metres that its GeoTIFF has, and says so in a "crs" member.
void writeGeoJson(const ExportPlan& plan, const Terrain& overview, StagedFiles& files, const Progress& progress);

}  // namespace talweg
