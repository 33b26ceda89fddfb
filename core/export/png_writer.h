#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "core/io/files.h"

namespace talweg {

enum class PngPixels : std::uint8_t { Grey16, Rgb8 };

/// Fills one row's bytes; 16-bit values are little-endian.
using RowSource = std::function<void(int row, std::span<std::uint8_t> bytes)>;

/// Streams a PNG into the file, a row at a time.
void writePng(AtomicFile& file, int width, int height, PngPixels pixels, const RowSource& source);

}  // namespace talweg
