#include "core/export/png_writer.h"

#include <zlib.h>

#include <array>
#include <string>

#include "core/io/error.h"
#include "core/jobs/threads.h"

namespace talweg {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kRunBytes = 256U << 10U;
constexpr std::uint8_t kPaethFilter = 4;

int pngPixelBytes(PngPixels pixels) {
  return static_cast<int>(pixels) + 1;
}

std::string networkOrder(unsigned long number) {
  return {static_cast<char>(number >> 24U), static_cast<char>(number >> 16U), static_cast<char>(number >> 8U),
          static_cast<char>(number)};
}

std::string pngChunk(std::string_view type, std::string_view data) {
  std::string chunk = networkOrder(data.size());
  chunk.append(type).append(data);
  return chunk += networkOrder(crc32_z(0, reinterpret_cast<const Bytef*>(chunk.data()) + 4, chunk.size() - 4));
}

/// Paeth's filter, with no branches so that it vectorises.
void filterRow(const std::uint8_t* __restrict row, const std::uint8_t* __restrict above, int count, int pixel,
               std::uint8_t* __restrict out) {
  for (int index = 0; index < pixel; ++index) out[index] = row[index] - above[index];
  for (int index = pixel; index < count; ++index) {
    const std::int16_t left = row[index - pixel];
    const std::int16_t up = above[index];
    const std::int16_t corner = above[index - pixel];
    const auto toLeft = static_cast<std::int16_t>(std::abs(up - corner));
    const auto toUp = static_cast<std::int16_t>(std::abs(left - corner));
    const auto toCorner = static_cast<std::int16_t>(std::abs(left + up - 2 * corner));
    const std::int16_t other = toUp <= toCorner ? up : corner;
    out[index] = row[index] - (toLeft <= std::min(toUp, toCorner) ? left : other);
  }
}

/// Deflate blocks that end on a whole byte, and none of which is the last.
std::string deflateRun(std::vector<std::uint8_t>& bytes) {
  std::string packed(compressBound(bytes.size()) + bytes.size() / 8 + 64, '\0');
  z_stream stream{};
  // Land does not repeat, so a search for earlier matches costs much time and saves next to nothing.
  if (deflateInit2(&stream, 1, Z_DEFLATED, -MAX_WBITS, 8, Z_RLE) != Z_OK) throw std::bad_alloc();
  stream.next_in = bytes.data();
  stream.avail_in = bytes.size();
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = packed.size();
  const bool whole = deflate(&stream, Z_SYNC_FLUSH) == Z_OK && stream.avail_out > 0;
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  if (!whole) throw Error("a PNG cannot be made: zlib has failed");
  return packed;
}

}  // namespace

PngWriter::PngWriter(AtomicFile& file, int width, int height, PngPixels pixels)
    : file_(file), pixels_(pixels), lastRow_(static_cast<std::size_t>(width) * pngPixelBytes(pixels)) {
  constexpr std::array<char, 4> kColourTypes{0, 0, 2, 6};
  const char depth = pixels == PngPixels::Grey16 ? 16 : 8;
  const std::string header =
      networkOrder(width) + networkOrder(height) + std::string{depth, kColourTypes[static_cast<int>(pixels)], 0, 0, 0};
  file.append("\x89PNG\r\n\x1A\n" + pngChunk("IHDR", header) + pngChunk("IDAT", "\x78\x01"));
}

void PngWriter::write(std::span<const std::uint8_t> rows) {
  struct Run {
    std::string chunk;
    unsigned long checksum = 0;
    std::size_t length = 0;
  };
  const std::size_t width = rowBytes();
  const std::size_t count = rows.size() / width;
  if (count == 0) return;
  const std::size_t runRows = std::max<std::size_t>(kRunBytes / width, 1);
  std::vector<Run> runs((count + runRows - 1) / runRows);
  parallelFor(static_cast<int>(runs.size()), [&](int index) {
    const std::size_t first = index * runRows;
    const std::size_t end = std::min(first + runRows, count);
    std::vector<std::uint8_t> filtered((end - first) * (width + 1), kPaethFilter);
    for (std::size_t row = first; row < end; ++row) {
      std::uint8_t* out = &filtered[(row - first) * (width + 1) + 1];
      filterRow(&rows[row * width], row > 0 ? &rows[(row - 1) * width] : lastRow_.data(), static_cast<int>(width),
                pngPixelBytes(pixels_), out);
      if (pixels_ == PngPixels::Grey16)
        for (std::size_t at = 0; at < width; at += 2) std::swap(out[at], out[at + 1]);
    }
    runs[index] = {pngChunk("IDAT", deflateRun(filtered)), adler32_z(1, filtered.data(), filtered.size()),
                   filtered.size()};
  });
  for (const Run& run : runs) {
    file_.append(run.chunk);
    checksum_ = adler32_combine(checksum_, run.checksum, static_cast<z_off_t>(run.length));
  }
  std::copy_n(&rows[(count - 1) * width], width, lastRow_.begin());
}

void PngWriter::finish() {
  const std::string lastBlock("\x03\x00"sv);
  file_.append(pngChunk("IDAT", lastBlock + networkOrder(checksum_)) + pngChunk("IEND", ""));
}

void writePng(AtomicFile& file, int width, int height, PngPixels pixels, const RowSource& source) {
  constexpr int kRowsAtOnce = 256;
  PngWriter writer(file, width, height, pixels);
  std::vector<std::uint8_t> bytes;
  for (int first = 0; first < height; first += kRowsAtOnce) {
    const int rows = std::min(kRowsAtOnce, height - first);
    bytes.resize(rows * writer.rowBytes());
    for (int row = 0; row < rows; ++row) source(first + row, {&bytes[row * writer.rowBytes()], writer.rowBytes()});
    writer.write(bytes);
  }
  writer.finish();
}

}  // namespace talweg
