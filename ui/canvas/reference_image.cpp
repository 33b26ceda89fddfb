#include "ui/canvas/reference_image.h"

#include <QBuffer>
#include <QImageReader>

#include "core/io/files.h"
#include "ui/common/messages.h"

namespace talweg::ui {
namespace {

/// Qt refuses a picture that would take over 256 MB before it allocates any.
QImage readReference(const std::string& path) {
  constexpr int kLongestSide = 3000;
  QByteArray bytes = QByteArray::fromStdString(readFile(path));
  QBuffer buffer(&bytes);
  buffer.open(QIODevice::ReadOnly);
  QImageReader reader(&buffer);
  // A project from a stranger names this file, and an SVG could in turn name others.
  if (!QByteArrayList{"png", "jpeg", "gif", "bmp"}.contains(reader.format()))
    throw FileError(path, ReferenceImage::tr("it is not a PNG, JPEG, GIF or BMP picture").toStdString());
  reader.setAutoTransform(true);
  QImage image = reader.read();
  if (image.isNull()) throw FileError(path, reader.errorString().toStdString());
  if (std::max(image.width(), image.height()) > kLongestSide)
    image = image.scaled(kLongestSide, kLongestSide, Qt::KeepAspectRatio, Qt::SmoothTransformation);
  return image.convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

}  // namespace

ReferenceImage::ReferenceImage(const Document& document) {
  connect(&document, &Document::changed, this, [this, &document] {
    const auto& reference = document.project().reference;
    follow(reference ? reference->path : std::string());
  });
}

void ReferenceImage::follow(const std::string& path) {
  if (std::exchange(path_, path) == path) return;
  worker_.stop();
  take({}, {});
  if (path.empty()) return;
  worker_.start([this, path](const std::stop_token& stop) {
    try {
      worker_.deliver(stop, [this, image = readReference(path)] { take(image, {}); });
    } catch (...) {
      worker_.deliver(stop, [this, cause = causeOf(std::current_exception())] { take({}, cause); });
    }
  });
}

void ReferenceImage::take(const QImage& image, const QString& failure) {
  image_ = image;
  failure_ = failure;
  Q_EMIT changed();
}

}  // namespace talweg::ui
