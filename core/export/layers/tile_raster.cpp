#include "core/export/layers/tile_raster.h"

#include <atomic>
#include <cstring>
#include <numeric>
#include <utility>

#include "core/export/sidecar.h"
#include "core/jobs/threads.h"

namespace talweg {
namespace {

using FourBytes = std::array<std::uint8_t, 4>;

/// Unity's pictures are 2^n wide beside 2^n + 1 heights, and its shaders put their first and last pixels on the tile's
/// edges. The cell nearest to each pixel is then every cell but the middle one.
std::vector<int> cellsAlong(int first, int count, bool dropsMiddle) {
  std::vector<int> cells(count);
  std::iota(cells.begin(), cells.end(), first);
  if (dropsMiddle) cells.erase(cells.begin() + count / 2);
  return cells;
}

/// For a number that lies in the type's range.
template <typename Whole>
Whole nearestWhole(double number) {
  return static_cast<Whole>(std::lrint(number));
}

}  // namespace

TileRaster::TileRaster(ExportContext& context, RasterLayer raster, const Window& window, StagedFile& file)
    : context_(context), raster_(std::move(raster)), path_(file.path()), splat_(mergeCover(context.plan.splatLayers)) {
  const ExportPlan& plan = context.plan;
  const Engine engine = plan.settings.engine;
  const bool dropsMiddle =
      engine == Engine::Unity && raster_.layer != ExportLayer::Heights && raster_.layer != ExportLayer::Mesh;
  columns_ = cellsAlong(window.left, window.width, dropsMiddle);
  rows_ = cellsAlong(window.top, window.height, dropsMiddle);

  const double cell = plan.grid.cell;
  Georeference place = context.overview.georeference.value_or(Georeference{"", 0, plan.grid.height * cell});
  place.west += window.left * cell;
  place.north -= window.top * cell;
  header_ = {.width = static_cast<int>(columns_.size()),
             .height = static_cast<int>(rows_.size()),
             .pixels = raster_.pixels,
             .cell = cell,
             .place = place,
             .style = context.overview.style,
             .credits = context.overview.credits,
             .bigEndian = plan.settings.bigEndian,
             .southFirst = plan.settings.southFirst || engine == Engine::Unity};
  // Terrain3D asks for heights in RGB. Godot keeps the bits of a lone red channel as they are.
  if (engine == Engine::Godot || engine == Engine::HTerrain)
    header_.channels = engine == Engine::Godot && raster_.layer == ExportLayer::Heights ? "RGB" : "R";
  writer_ = openRasterWriter(raster_.format, file, header_);
}

void TileRaster::add(const LandStrip& strip, int end) {
  const std::size_t count = std::lower_bound(rows_.begin(), rows_.end(), end) - rows_.begin() - nextRow_;
  if (count == 0) return;
  std::vector<int> columns = columns_;
  for (int& x : columns) x = strip.column(x);
  std::vector<std::uint8_t> bytes(count * header_.rowBytes());
  std::atomic<std::int64_t> clipped = 0;
  parallelFor(static_cast<int>(count), [&](int row) {
    clipped += fillRow(strip, strip.row(rows_[nextRow_ + row]), columns, &bytes[row * header_.rowBytes()]);
  });
  context_.clipped += clipped;
  nextRow_ += count;
  writer_->write(bytes);
}

int TileRaster::fillRow(const LandStrip& strip, int y, const std::vector<int>& columns, std::uint8_t* bytes) const {
  const auto each = [&columns, bytes](auto pixelAt) {
    std::uint8_t* out = bytes;
    for (const int x : columns) {
      const auto pixel = pixelAt(x);
      std::memcpy(out, &pixel, sizeof pixel);
      out += sizeof pixel;
    }
  };
  const Terrain& land = strip.land;
  const ExportPlan& plan = context_.plan;
  const PixelType pixels = raster_.pixels;
  int clipped = 0;
  switch (raster_.layer) {
    case ExportLayer::Heights: {
      const float* heights = land.heights.row(y);
      if (pixels == PixelType::Float) {
        each([heights](int x) { return heights[x]; });
        break;
      }
      each([&, &mapping = context_.mapping](int x) {
        const double value = mapping.value(heights[x]);
        if (!std::isfinite(value)) throw FileError(path_, "cannot be written: the terrain has cells with no height");
        clipped += value < -0.5 || value > kTopHeightValue + 0.5 ? 1 : 0;
        return nearestWhole<std::uint16_t>(std::clamp(value, 0.0, kTopHeightValue));
      });
      break;
    }
    case ExportLayer::Splat: {
      const CoverWeights* cover = land.cover.row(y);
      if (plan.preset().splat == SplatLayout::ControlMap) {
        each([&](int x) { return controlValue(cover[x], splat_); });
      } else if (plan.preset().splat == SplatLayout::ColourKey) {
        each([&](int x) { return robloxColourKey(cover[x], splat_); });
      } else {
        // One kind of cover at a time, into a row of zeros, is several times faster than one pixel at a time.
        for (int layer = 4 * raster_.index; layer < std::min(4 * raster_.index + 4, plan.splatLayers); ++layer)
          for (const int kind : splat_[layer].covers) {
            std::uint8_t* out = bytes + layer % 4;
            for (const int x : columns) *std::exchange(out, out + 4) += cover[x][kind];
          }
      }
      break;
    }
    case ExportLayer::Weights:
      each([cover = land.cover.row(y), &layer = splat_[raster_.index]](int x) { return layer.weight(cover[x]); });
      break;
    case ExportLayer::Colour:
    case ExportLayer::Mesh: {  // its texture
      const Rgb* colour = land.groundColour.row(y);
      // Terrain3D reads alpha as roughness, where a half changes nothing. HTerrain cuts a hole below a half.
      const std::uint8_t alpha = plan.settings.engine == Engine::Godot ? 128 : 255;
      if (pixels == PixelType::Rgb8)
        each([colour](int x) { return colour[x]; });
      else
        each([colour, alpha](int x) { return FourBytes{colour[x].red, colour[x].green, colour[x].blue, alpha}; });
      break;
    }
    case ExportLayer::Normals:
      each([&strip, y, green = plan.normals == NormalStyle::DirectX ? -1.F : 1.F](int x) {
        const auto byte = [](float part) { return nearestWhole<std::uint8_t>(127.5 + 127.5 * part); };
        const std::array<float, 3> normal = strip.normalAt(x, y);
        return Rgb{byte(normal[0]), byte(green * normal[1]), byte(normal[2])};
      });
      break;
    case ExportLayer::Water:
    case ExportLayer::Roads:
    case ExportLayer::Buildings:
      each([mask = strip.features.at(raster_.layer).row(y)](int x) { return mask[x]; });
      break;
    default: {
      const float* mask = strip.erosion.at(raster_.layer).row(y);
      if (pixels == PixelType::Grey8)
        each([mask](int x) { return nearestWhole<std::uint8_t>(255 * std::clamp(mask[x], 0.F, 1.F)); });
      else
        each([mask](int x) { return nearestWhole<std::uint16_t>(65535 * std::clamp(mask[x], 0.F, 1.F)); });
    }
  }
  return clipped;
}

void TileRaster::addCompanions(const CompanionFiles& companions) const {
  StagedFiles& files = context_.files;
  if (!companions.projection.empty()) files.add(companions.projection).append(projectionText(header_));
  if (!companions.auxiliary.empty()) files.add(companions.auxiliary).append(auxiliaryText(header_));
  if (companions.sidecar.empty()) return;
  const bool placed = context_.overview.georeference || context_.plan.isTiled();
  files.add(companions.sidecar)
      .append(formatSidecar({.width = header_.width,
                             .height = header_.height,
                             .cell = header_.cell,
                             .minHeight = context_.mapping.bottom,
                             .maxHeight = context_.mapping.top,
                             .seaLevel = context_.hasSea ? std::optional(0.0) : std::nullopt,
                             .style = header_.style,
                             .georeference = placed ? std::optional(header_.place) : std::nullopt,
                             .credits = header_.credits,
                             .bigEndian = header_.bigEndian,
                             .southFirst = header_.southFirst}));
}

}  // namespace talweg
