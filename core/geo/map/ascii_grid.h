#pragma once

#include <filesystem>
#include <memory>
#include <string>

namespace talweg {

/// Whether the file, by GDAL's name for it, starts like an ESRI ASCII grid.
bool isAsciiGrid(const std::string& gdalName);

/// Opens a tidied copy, since GDAL misreads byte-order marks, UTF-16 and decimal commas. Messages call it `name`.
std::shared_ptr<void> openAsciiGrid(const std::string& gdalName, const std::filesystem::path& name);

}  // namespace talweg
