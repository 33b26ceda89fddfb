#include "core/export/picture.h"

#include <cstring>

#include "core/export/png_writer.h"
#include "core/geo/gdal.h"
#include "core/io/files.h"

namespace talweg {
namespace {

static_assert(sizeof(Rgb) == 3);

void writeJpeg(const Picture& picture, const AtomicFile& file, const std::filesystem::path& name) {
  GDALDriverH jpeg = gdalDriver("JPEG");
  const GdalErrors errors(name, "written");
  const int width = picture.width();
  const int height = picture.height();
  const Dataset memory(GDALCreate(gdalDriver("MEM"), "", width, height, 3, GDT_Byte, nullptr));
  errors.check(memory &&
               GDALDatasetRasterIO(memory.get(), GF_Write, 0, 0, width, height, const_cast<Rgb*>(picture.data()), width,
                                   height, GDT_Byte, 3, nullptr, 3, 3 * width, 1) == CE_None);
  GdalOptions options{"QUALITY=92"};
  Dataset written(GDALCreateCopy(jpeg, std::filesystem::absolute(file.temporaryPath()).c_str(), memory.get(), FALSE,
                                 options.list(), nullptr, nullptr));
  errors.check(written != nullptr);
  written.reset();
  errors.check();
}

}  // namespace

void requirePicturePath(const std::filesystem::path& path) {
  const std::string extension = extensionOf(path);
  if (extension != ".png" && extension != ".jpg" && extension != ".jpeg")
    throw UsageError(path.string() + ": a picture's name must end in .png or .jpg");
  requireWritable(path);
}

void writePicture(const Picture& picture, const std::filesystem::path& path) {
  requirePicturePath(path);
  if (picture.empty()) throw FileError(path, "cannot be written: the picture is empty");
  AtomicFile file(path);
  if (extensionOf(path) == ".png") {
    writePng(file, picture.width(), picture.height(), PngPixels::Rgb8, [&](int row, std::span<std::uint8_t> bytes) {
      std::memcpy(bytes.data(), picture.row(row), bytes.size());
    });
  } else {
    writeJpeg(picture, file, path);
  }
  file.commit();
}

}  // namespace talweg
