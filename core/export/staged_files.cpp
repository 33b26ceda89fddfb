#include "core/export/staged_files.h"

#include <fcntl.h>
#include <unistd.h>

#include <set>

#include "core/io/error.h"

namespace talweg {
namespace {

/// No staged file is kept open, since an export may have more of them than a process may open.
class Opened {
 public:
  Opened(const StagedFile& file, int flags) : number(open(file.temporaryPath().c_str(), flags | O_CLOEXEC)) {
    if (number < 0) file.fail();
  }
  ~Opened() { close(number); }
  Opened(const Opened&) = delete;
  Opened& operator=(const Opened&) = delete;

  const int number;
};

}  // namespace

void StagedFile::writeAt(std::uint64_t offset, std::string_view bytes) {
  const Opened file(*this, O_WRONLY);
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count = pwrite(file.number, &bytes[done], bytes.size() - done, static_cast<off_t>(offset + done));
    if (count < 0 && errno != EINTR) fail();
    if (count > 0) done += static_cast<std::size_t>(count);
  }
}

void StagedFile::appendFile(const StagedFile& other) {
  const Opened from(other, O_RDONLY);
  std::string buffer(std::min<std::uint64_t>(other.size() + 1, 4U << 20U), '\0');
  for (ssize_t count = -1; count != 0;) {
    count = read(from.number, buffer.data(), buffer.size());
    if (count < 0 && errno != EINTR) fail();
    if (count > 0) append({buffer.data(), static_cast<std::size_t>(count)});
  }
}

std::uint64_t StagedFile::size() const {
  return std::filesystem::file_size(temporaryPath());
}

void StagedFile::flushToDisk() const {
  const Opened file(*this, O_RDONLY);
  if (fsync(file.number) != 0) fail();
}

void StagedFile::fail() const {
  throw FileError(path_, "cannot be written: " + std::generic_category().message(errno));
}

std::vector<std::filesystem::path> StagedFiles::commit() {
  std::vector<std::filesystem::path> paths;
  paths.reserve(files_.size());
  for (const StagedFile& file : files_) {
    file.flushToDisk();
    paths.push_back(file.path());
  }
  const std::set<std::filesystem::path> written(paths.begin(), paths.end());
  for (StagedFile& file : files_) {
    file.commit();
    // GIS tools would go on showing the old file's statistics, so GDAL's own writers remove this too.
    std::error_code ignored;
    if (const std::string cache = file.path().string() + ".aux.xml"; !written.contains(cache))
      std::filesystem::remove(cache, ignored);
  }
  return paths;
}

}  // namespace talweg
