#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace talweg::test {

/// An empty folder that is removed with all that it holds.
class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(const std::filesystem::path& name) const { return path_ / name; }
  std::filesystem::path write(const std::filesystem::path& name, std::string_view bytes) const;
  /// The sorted names of its entries, hidden ones too.
  std::vector<std::string> names() const;

 private:
  std::filesystem::path path_;
};

/// A file below tests/samples.
std::filesystem::path sample(const std::filesystem::path& name);

/// A file of the real data, which lies in $TALWEG_DATA or in ../shared/data beside the checkout. It may be absent.
std::filesystem::path realData(const std::filesystem::path& name = {});

}  // namespace talweg::test

/// Ends a test case as skipped where there is no real data.
#define SKIP_WITHOUT_REAL_DATA()                                   \
  if (!std::filesystem::exists(talweg::test::realData())) {        \
    WARN("SKIPPED: no real data in " << talweg::test::realData()); \
    return;                                                        \
  }
