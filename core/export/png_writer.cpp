#include "core/export/png_writer.h"

#include <png.h>
#include <zlib.h>

#include <string>
#include <vector>

#include "core/io/error.h"

namespace talweg {
namespace {

/// libpng reports a failure by calling a function that must not return. It is built with unwind tables, so that
/// function can throw.
class PngEncoder {
 public:
  PngEncoder() {
    const auto fail = [](png_structp, const char* cause) {
      throw Error(std::string("a PNG cannot be made: ") + cause);
    };
    png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, fail, [](png_structp, const char*) {});
    info = png_create_info_struct(png);
    if (info == nullptr) throw std::bad_alloc();
    const auto keep = [](png_structp from, png_bytep bytes, std::size_t count) {
      static_cast<std::string*>(png_get_io_ptr(from))->append(bytes, bytes + count);
    };
    png_set_write_fn(png, &pending, keep, [](png_structp) {});
  }
  ~PngEncoder() { png_destroy_write_struct(&png, &info); }
  PngEncoder(const PngEncoder&) = delete;
  PngEncoder& operator=(const PngEncoder&) = delete;

  png_structp png = nullptr;
  png_infop info = nullptr;
  std::string pending;
};

}  // namespace

void writePng(AtomicFile& file, int width, int height, PngPixels pixels, const RowSource& source) {
  const bool grey = pixels == PngPixels::Grey16;
  PngEncoder encoder;
  png_set_IHDR(encoder.png, encoder.info, width, height, grey ? 16 : 8, grey ? PNG_COLOR_TYPE_GRAY : PNG_COLOR_TYPE_RGB,
               PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  // Land does not repeat, so a search for earlier matches costs much time and saves next to nothing.
  png_set_filter(encoder.png, PNG_FILTER_TYPE_BASE, PNG_FILTER_PAETH);
  png_set_compression_strategy(encoder.png, Z_RLE);
  png_write_info(encoder.png, encoder.info);
  if (grey) png_set_swap(encoder.png);

  std::vector<std::uint8_t> bytes(static_cast<std::size_t>(width) * (grey ? 2 : 3));
  for (int row = 0; row < height; ++row) {
    source(row, bytes);
    png_write_row(encoder.png, bytes.data());
    if (encoder.pending.size() < 1U << 20U) continue;
    file.append(encoder.pending);
    encoder.pending.clear();
  }
  png_write_end(encoder.png, nullptr);
  file.append(encoder.pending);
}

}  // namespace talweg
