#pragma once

#include <deque>
#include <vector>

#include "core/io/files.h"

namespace talweg {

class StagedFile : public AtomicFile {
 public:
  explicit StagedFile(const std::filesystem::path& target) : AtomicFile(target), path_(target) {}

  /// Where it will be.
  const std::filesystem::path& path() const { return path_; }
  void writeAt(std::uint64_t offset, std::string_view bytes);
  /// Appends all that has been written to `other`.
  void appendFile(const StagedFile& other);
  std::uint64_t size() const;
  /// Some file systems only report a full disk here.
  void flushToDisk() const;
  /// Throws FileError with the cause in errno.
  [[noreturn]] void fail() const;

 private:
  std::filesystem::path path_;
};

/// Files that replace the old ones together, or not at all. Other processes may write to the same folder meanwhile.
class StagedFiles {
 public:
  /// The reference lasts as long as this does.
  StagedFile& add(const std::filesystem::path& path) { return files_.emplace_back(path); }

  /// All are on the disk before any is renamed, so that a full disk cannot part them. Returns their paths.
  std::vector<std::filesystem::path> commit();

 private:
  std::deque<StagedFile> files_;
};

}  // namespace talweg
