#include "core/export/rasters/raster_writer.h"

#include <fmt/core.h>

#include <bit>
#include <charconv>
#include <cstring>

#include "core/export/png_writer.h"
#include "core/jobs/threads.h"

namespace talweg {
namespace {

static_assert(std::endian::native == std::endian::little, "the writers take this machine's bytes for little-endian");

class PngRaster final : public RasterWriter {
 public:
  PngRaster(StagedFile& file, const RasterHeader& header)
      : png_(file, header.width, header.height, static_cast<PngPixels>(header.pixels)) {
    static_assert(static_cast<int>(PngPixels::Rgba8) == static_cast<int>(PixelType::Rgba8));
  }

  void write(std::span<std::uint8_t> rows) override { png_.write(rows); }
  void finish() override { png_.finish(); }

 private:
  PngWriter png_;
};

/// Bare 16-bit rows, after whatever the file has already.
class RawRaster final : public RasterWriter {
 public:
  RawRaster(StagedFile& file, RasterHeader header) : file_(file), header_(std::move(header)) {}

  void write(std::span<std::uint8_t> rows) override {
    if (header_.bigEndian)
      for (std::size_t at = 0; at < rows.size(); at += 2) std::swap(rows[at], rows[at + 1]);
    const std::string_view bytes(reinterpret_cast<const char*>(rows.data()), rows.size());
    if (!header_.southFirst) return file_.append(bytes);

    const std::size_t width = header_.rowBytes();
    for (std::size_t at = 0; at + width < rows.size() - at; at += width)
      std::swap_ranges(&rows[at], &rows[at + width], &rows[rows.size() - at - width]);
    written_ += rows.size();
    file_.writeAt(width * header_.height - written_, bytes);
  }

 private:
  StagedFile& file_;
  RasterHeader header_;
  std::uint64_t written_ = 0;
};

class AsciiRaster final : public RasterWriter {
 public:
  AsciiRaster(StagedFile& file, const RasterHeader& header) : file_(file), width_(header.width) {
    file.append(fmt::format("ncols {}\nnrows {}\nxllcorner {}\nyllcorner {}\ncellsize {}\nNODATA_value -99999\n",
                            header.width, header.height, header.place.west,
                            header.place.north - header.height * header.cell, header.cell));
  }

  void write(std::span<std::uint8_t> rows) override {
    std::vector<std::string> lines(rows.size() / sizeof(float) / width_);
    parallelFor(static_cast<int>(lines.size()), [&](int row) {
      std::array<char, 64> digits{};
      for (std::size_t x = 0; x < width_; ++x) {
        float value = 0;
        std::memcpy(&value, &rows[(row * width_ + x) * sizeof value], sizeof value);
        const std::string_view text(digits.data(),
                                    std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed).ptr);
        lines[row] += text;
        // GDAL reads the whole grid as integers unless it sees a decimal point early on.
        if (x == 0 && text.find('.') == std::string_view::npos) lines[row] += ".0";
        lines[row] += x + 1 < width_ ? ' ' : '\n';
      }
    });
    for (const std::string& line : lines) file_.append(line);
  }

 private:
  StagedFile& file_;
  std::size_t width_;
};

}  // namespace

std::string RasterHeader::creditLines() const {
  std::string lines;
  for (const std::string& credit : credits) lines += (lines.empty() ? "" : "\n") + credit;
  return lines;
}

std::unique_ptr<RasterWriter> openRasterWriter(ExportFormat format, StagedFile& file, const RasterHeader& header) {
  switch (format) {
    case ExportFormat::Png:
      return std::make_unique<PngRaster>(file, header);
    case ExportFormat::Raw:
      return std::make_unique<RawRaster>(file, header);
    case ExportFormat::Pgm:
      file.append(fmt::format("P5\n{} {}\n65535\n", header.width, header.height));
      return std::make_unique<RawRaster>(file, RasterHeader{.bigEndian = true});
    case ExportFormat::Ascii:
      return std::make_unique<AsciiRaster>(file, header);
    case ExportFormat::GeoTiff:
      return openGeoTiffWriter(file, header);
    case ExportFormat::Exr:
      return openExrWriter(file, header);
    default:
      throw FileError(file.path(), "is not a raster");
  }
}

}  // namespace talweg
