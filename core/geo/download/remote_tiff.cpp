#include "core/geo/download/remote_tiff.h"

#include <cpl_conv.h>
#include <cpl_vsi.h>
#include <fmt/core.h>

#include <fstream>
#include <mutex>

#include "core/geo/gdal.h"
#include "core/io/text.h"

namespace talweg {

/// The file's bytes, which GDAL reads through a file system of ours, so that all goes through the downloader.
struct RemoteTiff::Bytes {
  static constexpr std::uint64_t kBlock = 512 << 10;

  Downloader& downloader;
  std::string url;
  std::uint64_t size = 0;
  std::optional<std::filesystem::path> whole;  ///< from a server that knows no ranges
  std::exception_ptr failure;                  ///< which must not fly through GDAL

  std::optional<Downloaded> block(std::uint64_t index) const {
    Download download{{.url = url, .range = fmt::format("{}-{}", index * kBlock, (index + 1) * kBlock - 1)}};
    if (index == 0)
      download.fault = [](const std::filesystem::path& file) {
        const std::string start = readStart(file, 2);
        return start == "II" || start == "MM" ? "" : "the answer is not a GeoTIFF";
      };
    return downloader.fetch(download);
  }

  std::size_t read(std::uint64_t position, char* data, std::size_t count) {
    std::size_t done = 0;
    try {
      while (done < count && position + done < size && !failure) {
        const std::uint64_t at = position + done;
        const std::optional<Downloaded> part = whole ? Downloaded{*whole, std::nullopt} : block(at / kBlock);
        if (!part || part->wholeSize.value_or(size) != size)
          throw DownloadError(url, "has changed since its start was cached");
        std::ifstream file(part->file, std::ios::binary);
        file.seekg(static_cast<std::streamoff>(part->wholeSize ? at % kBlock : at));
        if (file.read(data + done, static_cast<std::streamsize>(count - done)).gcount() == 0) break;
        done += static_cast<std::size_t>(file.gcount());
      }
    } catch (...) {
      failure = std::current_exception();
    }
    return done;
  }

  /// A failed download is the better explanation of whatever GDAL then reports.
  template <typename Work>
  auto explaining(const Work& work) {
    try {
      return work();
    } catch (const FileError&) {
      if (failure) std::rethrow_exception(failure);
      throw;
    }
  }
};

namespace {

struct Cursor {
  std::shared_ptr<RemoteTiff::Bytes> bytes;
  std::uint64_t position = 0;
};

/// The one file that this thread is opening. At any other time the file system is empty.
thread_local std::shared_ptr<RemoteTiff::Bytes> opening;

Cursor& cursorOf(void* file) {
  return *static_cast<Cursor*>(file);
}

void installFileSystem() {
  setUpGdal();
  VSIFilesystemPluginCallbacksStruct* calls = VSIAllocFilesystemPluginCallbacksStruct();
  calls->stat = [](void*, const char*, VSIStatBufL*, int) { return -1; };
  calls->open = [](void*, const char* name, const char*) -> void* {
    return opening && std::string_view(name).ends_with("remote.tif") ? new Cursor{opening} : nullptr;
  };
  calls->tell = [](void* file) -> vsi_l_offset { return cursorOf(file).position; };
  calls->seek = [](void* file, vsi_l_offset offset, int from) {
    Cursor& cursor = cursorOf(file);
    cursor.position = offset + (from == SEEK_CUR ? cursor.position : (from == SEEK_END ? cursor.bytes->size : 0));
    return 0;
  };
  calls->read = [](void* file, void* data, std::size_t size, std::size_t count) -> std::size_t {
    Cursor& cursor = cursorOf(file);
    const std::size_t done = cursor.bytes->read(cursor.position, static_cast<char*>(data), size * count);
    cursor.position += done;
    return size > 0 ? done / size : 0;
  };
  calls->eof = [](void* file) { return static_cast<int>(cursorOf(file).position >= cursorOf(file).bytes->size); };
  calls->close = [](void* file) {
    delete &cursorOf(file);
    return 0;
  };
  VSIInstallPluginHandler("/vsitalweg/", calls);
  VSIFreeFilesystemPluginCallbacksStruct(calls);
}

RasterFile openOverview(const std::shared_ptr<RemoteTiff::Bytes>& bytes, int overview) {
  static std::once_flag once;
  std::call_once(once, installFileSystem);
  const CPLConfigOptionSetter noSideFiles("GDAL_DISABLE_READDIR_ON_OPEN", "EMPTY_DIR", false);
  opening = bytes;
  const std::shared_ptr<void> forget(nullptr, [](void*) { opening.reset(); });
  return bytes->explaining(
      [&] { return RasterFile::openAs("GTiff", "/vsitalweg/remote.tif", addressForMessages(bytes->url), overview); });
}

}  // namespace

std::optional<RemoteTiff> RemoteTiff::open(Downloader& downloader, const std::string& url, double cell) {
  const auto bytes = std::make_shared<Bytes>(Bytes{downloader, url});
  const std::optional<Downloaded> start = bytes->block(0);
  if (!start) return std::nullopt;
  bytes->size = start->wholeSize.value_or(std::filesystem::file_size(start->file));
  if (!start->wholeSize) bytes->whole = start->file;

  const RasterFile full = openOverview(bytes, -1);
  if (full.frame().crs.empty()) throw DownloadError(url, "has no coordinate system");
  int chosen = -1;
  for (int level = 0; level < GDALGetOverviewCount(full.band(1)); ++level)
    if (full.frame().groundCell() * full.frame().height /
            GDALGetRasterBandYSize(GDALGetOverview(full.band(1), level)) <=
        1.1 * cell)
      chosen = level;
  return RemoteTiff(bytes, chosen < 0 ? full : openOverview(bytes, chosen));
}

Field RemoteTiff::read(const CellWindow& window) const {
  return bytes_->explaining([&] { return file_.read(1, window); });
}

}  // namespace talweg
