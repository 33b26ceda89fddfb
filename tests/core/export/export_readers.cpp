#include "tests/core/export/export_readers.h"

#include <cpl_conv.h>

#include <catch2/catch.hpp>
#include <cstring>
#include <sstream>

#include "core/geo/gdal.h"
#include "core/io/files.h"

namespace talweg::test {

Terrain lopsidedLand(int width, int height, double cell, bool covered) {
  Terrain land{.heights = Field(width, height), .cell = cell};
  std::vector<float> eastward(width);
  for (int x = 0; x < width; ++x) eastward[x] = 700.F * x * x / width / width + 9 * std::sin(0.37F * x);
  for (int y = 0; y < height; ++y) {
    const float northward = 1900 * std::pow(1 - 1.F * y / height, 3.F) + 7 * std::cos(0.23F * y) - 150;
    float* row = land.heights.row(y);
    for (const float part : eastward) *row++ = part + northward;
  }
  if (!covered) return land;
  land.waterLevel = Field(width, height, kDry);
  land.drainedArea = land.sediment = Field(width, height);
  land.cover = Raster<CoverWeights>(width, height);
  land.groundColour = Picture(width, height);
  for (int y = 0; y < height; ++y)
    for (int x = 0; x < width; ++x) {
      if (land.heights(x, y) < 0) land.waterLevel(x, y) = 0;
      land.drainedArea(x, y) = 1e4F * (1 + x * y);
      land.sediment(x, y) = 0.1F * (x % 7);
      CoverWeights& cover = land.cover(x, y);
      const int first = (x + 3 * y) % kCoverLayers;
      cover[first] = 150 + x % 30;
      cover[(first + 1 + y % 4) % kCoverLayers] = 60;
      cover[(first + 7) % kCoverLayers] = 45 - x % 30;
      land.groundColour(x, y) = {static_cast<std::uint8_t>(x), static_cast<std::uint8_t>(y), 90};
    }
  return land;
}

ExportReport exportAsItIs(const Terrain& land, const ExportSettings& settings, const Progress& progress) {
  const ExportableLand exportable = exportableAsItIs(land);
  return runExport(planExport(settings, exportable), exportable, progress);
}

Field readBand(const std::filesystem::path& path, int band) {
  setUpAllGdalDrivers();
  const Dataset dataset(GDALOpen(path.c_str(), GA_ReadOnly));
  INFO(path);
  REQUIRE(dataset);
  Field values(GDALGetRasterXSize(dataset.get()), GDALGetRasterYSize(dataset.get()));
  REQUIRE(GDALRasterIO(GDALGetRasterBand(dataset.get(), band), GF_Read, 0, 0, values.width(), values.height(),
                       values.data(), values.width(), values.height(), GDT_Float32, 0, 0) == CE_None);
  return values;
}

Field readSquareRaw(const std::filesystem::path& path) {
  const std::string bytes = readFile(path);
  const int side = static_cast<int>(std::lround(std::sqrt(bytes.size() / 2.0)));
  REQUIRE(2U * side * side == bytes.size());
  Field values(side, side);
  for (int index = 0; index < values.size(); ++index)
    values[index] = static_cast<std::uint8_t>(bytes[2 * index]) + 256 * static_cast<std::uint8_t>(bytes[2 * index + 1]);
  return values;
}

Field readExr(const std::filesystem::path& path, char channel) {
  const std::string file = readFile(path);
  const auto number = [&file](std::size_t at) {
    std::int32_t value = 0;
    std::memcpy(&value, &file.at(at), sizeof value);
    return value;
  };
  REQUIRE((number(0) == 20000630 && number(4) == 2));
  std::string channels;
  Field values;
  std::size_t at = 8;
  for (; file.at(at) != 0; at += 4 + number(at)) {
    const std::string name = &file[at];
    at = file.find('\0', at + name.size() + 1) + 1;
    if (name == "dataWindow") values = Field(number(at + 12) + 1, number(at + 16) + 1);
    if (name == "compression") REQUIRE(file[at + 4] == 3);
    for (std::size_t entry = at + 4; name == "channels" && file.at(entry) != 0; entry += 18) {
      channels += file[entry];
      REQUIRE(number(entry + 2) == 2);  // a float
    }
  }
  REQUIRE(channels.find(channel) != std::string::npos);

  const std::size_t rowBytes = std::size_t{4} * values.width();
  for (int top = 0; top < values.height(); top += 16) {
    const std::size_t chunk = number(at + 1 + top / 2);
    REQUIRE(number(chunk) == top);
    const int rows = std::min(16, values.height() - top);
    std::string bytes = file.substr(chunk + 8, number(chunk + 4));
    if (std::string split(rows * channels.size() * rowBytes, '\0'); bytes.size() < split.size()) {
      REQUIRE(CPLZLibInflate(bytes.data(), bytes.size(), split.data(), split.size(), nullptr) != nullptr);
      for (std::size_t index = 1; index < split.size(); ++index) split[index] += split[index - 1] - 128;
      bytes = split;
      for (std::size_t index = 0; index < split.size(); ++index)
        bytes[index] = split[index / 2 + index % 2 * split.size() / 2];
    }
    for (int row = 0; row < rows; ++row)
      std::memcpy(values.row(top + row), &bytes[(row * channels.size() + channels.find(channel)) * rowBytes], rowBytes);
  }
  return values;
}

std::vector<double> numbersToType(const std::filesystem::path& folder, const std::string& label) {
  const std::string text = readFile(folder / "import.txt");
  const std::size_t at = text.find("  " + label + ": ");
  INFO(label << " in " << text);
  REQUIRE(at != std::string::npos);
  std::istringstream line(text.substr(at + label.size() + 4, text.find('\n', at) - at - label.size() - 4));
  std::vector<double> numbers;
  for (double number = 0; line >> number; line.ignore()) numbers.push_back(number);
  return numbers;
}

}  // namespace talweg::test
