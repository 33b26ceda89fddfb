#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfOutputFile.h>
#include <ImfStringAttribute.h>
#include <ImfThreading.h>

#include "core/export/rasters/raster_writer.h"
#include "core/jobs/threads.h"

namespace talweg {
namespace {

/// OpenEXR writes its table of rows in a destructor, which swallows failures. So the first one is kept here instead.
class ExrStream final : public Imf::OStream {
 public:
  explicit ExrStream(StagedFile& file) : Imf::OStream(file.path().c_str()), file_(file) {}

  void write(const char* bytes, int count) override { pending_.append(bytes, count); }
  std::uint64_t tellp() override { return start_ + pending_.size(); }

  void seekp(std::uint64_t position) override {
    flush();
    start_ = position;
  }

  void check() {
    flush();
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  void flush() {
    try {
      if (!failure_) file_.writeAt(start_, pending_);
    } catch (const Error&) {
      failure_ = std::current_exception();
    }
    start_ += pending_.size();
    pending_ = std::string();
  }

  StagedFile& file_;
  std::uint64_t start_ = 0;
  std::string pending_;
  std::exception_ptr failure_;
};

class ExrRaster final : public RasterWriter {
 public:
  ExrRaster(StagedFile& file, const RasterHeader& header) : header_(header), stream_(file) {
    Imf::Header exr(header.width, header.height);
    exr.compression() = Imf::ZIP_COMPRESSION;  // lossless, which a control map's bits need
    exr.zipCompressionLevel() = 1;
    for (const char channel : header.channels) exr.channels().insert(std::string{channel}, Imf::Channel(Imf::FLOAT));
    if (!header.credits.empty()) exr.insert("owner", Imf::StringAttribute(header.creditLines()));
    Imf::setGlobalThreadCount(threadCount() > 1 ? threadCount() : 0);
    exr_ = std::make_unique<Imf::OutputFile>(stream_, exr);
  }

  void write(std::span<std::uint8_t> rows) override {
    const int count = static_cast<int>(rows.size() / header_.rowBytes());
    const Imath::V2i origin(0, exr_->currentScanLine());
    Imf::FrameBuffer frame;
    for (const char channel : header_.channels)
      frame.insert(std::string{channel}, Imf::Slice::Make(Imf::FLOAT, rows.data(), origin, header_.width, count));
    exr_->setFrameBuffer(frame);
    exr_->writePixels(count);
    stream_.check();
  }

  void finish() override {
    exr_.reset();
    stream_.check();
  }

 private:
  RasterHeader header_;
  ExrStream stream_;
  std::unique_ptr<Imf::OutputFile> exr_;
};

}  // namespace

std::unique_ptr<RasterWriter> openExrWriter(StagedFile& file, const RasterHeader& header) {
  return std::make_unique<ExrRaster>(file, header);
}

}  // namespace talweg
