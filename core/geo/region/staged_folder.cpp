#include "core/geo/region/staged_folder.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cstdio>
#include <vector>

#include "core/io/error.h"

namespace talweg {
namespace {

void requireDone(bool done, const std::filesystem::path& name) {
  if (done) return;
  throw FileError(name, "cannot be written: " +
                            (errno == ENOENT ? "its folder does not exist" : std::generic_category().message(errno)));
}

bool syncFile(const std::filesystem::path& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  const bool synced = descriptor >= 0 && fsync(descriptor) == 0;
  if (descriptor >= 0) close(descriptor);
  return synced;
}

/// In one step where the file system can, and otherwise in three.
bool swapFolders(const std::string& one, const std::string& other) {
  if (renameat2(AT_FDCWD, one.c_str(), AT_FDCWD, other.c_str(), RENAME_EXCHANGE) == 0) return true;
  const std::string aside = one + "-old";
  if (rename(other.c_str(), aside.c_str()) != 0) return false;
  const bool moved = rename(one.c_str(), other.c_str()) == 0;
  return rename(aside.c_str(), (moved ? one : other).c_str()) == 0 && moved;
}

}  // namespace

StagedFolder::StagedFolder(const std::filesystem::path& target) : name_(target) {
  if (target.empty()) throw UsageError("the region needs a name");
  target_ = std::filesystem::weakly_canonical(std::filesystem::absolute(target));
  if (!target_.has_filename()) target_ = target_.parent_path();
  static std::atomic<unsigned> serial = 0;
  while (true) {
    staged_ = target_.parent_path() / fmt::format(".talweg-{}-{}.region", getpid(), serial++);
    if (mkdir(staged_.c_str(), 0777) == 0) return;
    requireDone(errno == EEXIST, name_);
  }
}

StagedFolder::~StagedFolder() {
  std::error_code ignored;
  if (removable_) std::filesystem::remove_all(staged_, ignored);
}

void StagedFolder::commit(std::span<const char* const> own) {
  for (const auto& entry : std::filesystem::directory_iterator(staged_)) requireDone(syncFile(entry), name_);
  if (rename(staged_.c_str(), target_.c_str()) == 0) return;
  requireDone((errno == ENOTEMPTY || errno == EEXIST) && swapFolders(staged_, target_), name_);
  removable_ = false;  // until the user's files are out of it
  const std::vector<std::filesystem::path> old(std::filesystem::directory_iterator(staged_), {});
  for (const std::filesystem::path& entry : old) {
    const std::string name = entry.filename();
    const auto isOwn = [&name](const std::string& file) {
      return name == file || name == file + ".aux.xml" || name == file + ".ovr" || name == file + "-wal" ||
             name == file + "-shm";
    };
    if (std::none_of(own.begin(), own.end(), isOwn)) std::filesystem::rename(entry, target_ / name);
  }
  removable_ = true;
}

}  // namespace talweg
