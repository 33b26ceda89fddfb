#include "core/io/files.h"

#include <catch2/catch.hpp>

#include "tests/support/folders.h"

using namespace talweg;
using Catch::Contains;

TEST_CASE("a file that is not committed leaves the old one whole, and nothing else") {
  const test::ScratchFolder folder;
  const auto path = folder.write("map.txt", "old");
  {
    AtomicFile file(path);
    file.append("new");
  }
  CHECK(readFile(path) == "old");
  CHECK(folder.names() == std::vector<std::string>{"map.txt"});
}

TEST_CASE("writing through a link keeps the link") {
  const test::ScratchFolder folder;
  const auto path = folder.write("map.txt", "old");
  std::filesystem::create_symlink(path, folder / "link.txt");
  writeFile(folder / "link.txt", "new");
  CHECK(readFile(path) == "new");
}

TEST_CASE("file errors name the file and the cause") {
  const test::ScratchFolder folder;
  CHECK_THROWS_WITH(readFile(folder / "gone.txt"), Contains("gone.txt") && Contains("No such file"));
  CHECK_THROWS_WITH(readFile(folder.path()), Contains("is a folder"));
  CHECK_THROWS_WITH(readFile(folder.write("long.txt", "12345"), 4), Contains("too large"));
  CHECK_THROWS_WITH(writeFile(folder / "no/map.txt", ""), Contains("map.txt") && Contains("folder does not exist"));
}
