#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "core/io/files.h"

namespace talweg {

enum class PngPixels : std::uint8_t { Grey8, Grey16, Rgb8, Rgba8 };

/// Streams a PNG with no gamma or colour profile, so that its values are read as they are. libpng packs on one thread;
/// this packs runs of rows apart, on all, and joins them into one deflate stream.
class PngWriter {
 public:
  PngWriter(AtomicFile& file, int width, int height, PngPixels pixels);

  /// The next whole rows; 16-bit values are little-endian.
  void write(std::span<const std::uint8_t> rows);
  void finish();
  std::size_t rowBytes() const { return lastRow_.size(); }

 private:
  AtomicFile& file_;
  PngPixels pixels_;
  std::vector<std::uint8_t> lastRow_;
  unsigned long checksum_ = 1;  ///< Adler-32 of the filtered rows so far
};

/// Fills one row's bytes; 16-bit values are little-endian.
using RowSource = std::function<void(int row, std::span<std::uint8_t> bytes)>;

/// A whole PNG. `source` is called on this thread, for each row in turn.
void writePng(AtomicFile& file, int width, int height, PngPixels pixels, const RowSource& source);

}  // namespace talweg
