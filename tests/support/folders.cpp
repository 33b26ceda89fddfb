#include "tests/support/folders.h"

#include <algorithm>
#include <cstdlib>

#include "core/io/error.h"
#include "core/io/files.h"
#include "core/io/locations.h"

namespace talweg::test {
namespace {

std::filesystem::path checkout() {
  return std::filesystem::canonical(resourceFolder()).parent_path();
}

}  // namespace

ScratchFolder::ScratchFolder() {
  std::string pattern = std::filesystem::temp_directory_path() / "talweg-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) throw FileError(pattern, "cannot be made");
  path_ = pattern;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path ScratchFolder::write(const std::filesystem::path& name, std::string_view bytes) const {
  std::filesystem::create_directories((path_ / name).parent_path());
  writeFile(path_ / name, bytes);
  return path_ / name;
}

std::vector<std::string> ScratchFolder::names() const {
  std::vector<std::string> found;
  for (const auto& entry : std::filesystem::directory_iterator(path_)) found.push_back(entry.path().filename());
  std::sort(found.begin(), found.end());
  return found;
}

std::filesystem::path sample(const std::filesystem::path& name) {
  return checkout() / "tests/samples" / name;
}

std::filesystem::path realData(const std::filesystem::path& name) {
  const char* given = std::getenv("TALWEG_DATA");
  return (given != nullptr ? given : checkout().parent_path() / "shared/data") / name;
}

}  // namespace talweg::test
