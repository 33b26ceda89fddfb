// Times writing a 1024 x 1024 heightmap in each format, against GDAL's PNG writer on the same values.
#include <fmt/core.h>

#include <chrono>

#include "core/export/heightmap.h"
#include "core/geo/gdal.h"
#include "core/raster/noise.h"
#include "tests/support/folders.h"

using namespace talweg;

namespace {

template <typename Work>
double fewestMilliseconds(Work work) {
  double fewest = std::numeric_limits<double>::infinity();
  for (int run = 0; run < 7; ++run) {
    const auto start = std::chrono::steady_clock::now();
    work();
    fewest =
        std::min(fewest, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  return fewest;
}

void compareWriters() {
  constexpr int kSide = 1024;
  Terrain terrain{Field(kSide, kSide), 90};
  for (int spacing = 2; spacing <= 256; spacing *= 2) {
    const Field octave = smoothNoise(spacing, {kSide, kSide}, spacing);
    for (int index = 0; index < octave.size(); ++index) terrain.heights[index] += 2.F * spacing * octave[index];
  }
  const test::ScratchFolder folder;
  writeHeightmap(terrain, folder / "source.png");
  GDALDriverH png = gdalDriver("PNG");
  const Dataset file(GDALOpen((folder / "source.png").c_str(), GA_ReadOnly));
  const Dataset values(GDALCreateCopy(gdalDriver("MEM"), "", file.get(), FALSE, nullptr, nullptr, nullptr));
  const double baseline = fewestMilliseconds([&] {
    GDALClose(GDALCreateCopy(png, (folder / "gdal.png").c_str(), values.get(), FALSE, nullptr, nullptr, nullptr));
  });
  const auto report = [&](const char* name, double milliseconds) {
    fmt::print("{:<10} {:6.1f} ms  {:.2f} of the baseline  {:8} bytes\n", name, milliseconds, milliseconds / baseline,
               std::filesystem::file_size(folder / name));
  };
  report("gdal.png", baseline);
  for (const char* name : {"talweg.png", "talweg.tif", "talweg.raw"})
    report(name, fewestMilliseconds([&] { writeHeightmap(terrain, folder / name); }));
}

}  // namespace

int main() {
  try {
    compareWriters();
  } catch (const std::exception& error) {
    std::puts(error.what());
    return 1;
  }
}
