#pragma once

#include <filesystem>
#include <span>

namespace talweg {

/// A hidden folder beside `target` that takes its place on commit(), and is removed otherwise.
class StagedFolder {
 public:
  explicit StagedFolder(const std::filesystem::path& target);
  ~StagedFolder();
  StagedFolder(const StagedFolder&) = delete;
  StagedFolder& operator=(const StagedFolder&) = delete;

  const std::filesystem::path& path() const { return staged_; }
  /// Flushes to the disk and renames. An old folder's entries are kept, except `own` files and their side files.
  void commit(std::span<const char* const> own);

 private:
  std::filesystem::path name_;  ///< As the user gave it, for messages.
  std::filesystem::path target_;
  std::filesystem::path staged_;
  bool removable_ = true;
};

}  // namespace talweg
