#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/export/export.h"

// A lopsided terrain, and readers of exported files that share no code with the writers.
namespace talweg::test {

/// Highest in the north-east and under the sea in the south-west, and steeper to the north than to the east.
Terrain lopsidedLand(int width, int height, double cell, bool covered = true);

ExportReport exportAsItIs(const Terrain& land, const ExportSettings& settings, const Progress& progress = {});

/// Through GDAL, with the file's first row first.
Field readBand(const std::filesystem::path& path, int band = 1);

/// Little-endian, 16 bits and square.
Field readSquareRaw(const std::filesystem::path& path);

/// One channel of a ZIP scanline file of floats, bit for bit.
Field readExr(const std::filesystem::path& path, char channel);

/// The numbers after "LABEL: " in a folder's import.txt.
std::vector<double> numbersToType(const std::filesystem::path& folder, const std::string& label);

}  // namespace talweg::test
