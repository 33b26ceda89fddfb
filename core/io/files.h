#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace talweg {

/// The whole file. Throws FileError if it is missing, unreadable, not a plain file or longer than `maxBytes`.
std::string readFile(const std::filesystem::path& path, std::uintmax_t maxBytes = 256U << 20U);

/// Replaces the file in one step; after a failure the old one is still whole.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

/// Throws FileError unless a file could be made at `path`. Call it before long work.
void requireWritable(const std::filesystem::path& path);

/// The extension with its dot, in lower case.
std::string extensionOf(const std::filesystem::path& path);

/// A hidden file beside `target` that takes its place on commit(), and is removed otherwise.
class AtomicFile {
 public:
  explicit AtomicFile(const std::filesystem::path& target);
  ~AtomicFile();
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;

  /// Where a library that opens files by name should write. It has the target's extension.
  const std::filesystem::path& temporaryPath() const { return temporary_; }
  void append(std::string_view bytes);
  /// Flushes to the disk and renames.
  void commit();

 private:
  std::filesystem::path name_;  ///< As the user gave it, for messages.
  std::filesystem::path target_;
  std::filesystem::path temporary_;
  bool committed_ = false;
};

}  // namespace talweg
