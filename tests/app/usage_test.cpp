#include <catch2/catch.hpp>

#include "tests/support/command.h"
#include "tests/support/folders.h"

using namespace talweg;
using Catch::Contains;

TEST_CASE("version and help succeed, and an unknown flag is bad usage") {
  CHECK_THAT(test::runTalweg({"--version"}).output, Catch::StartsWith("talweg "));
  CHECK(test::runTalweg({"--help"}).status == 0);
  const auto unknown = test::runTalweg({"--frobnicate"});
  CHECK(unknown.status == 2);
  CHECK_THAT(unknown.errors, Contains("--frobnicate"));
}

TEST_CASE("commands that need no libtorch, Qt or OpenSceneGraph load none") {
  const test::ScratchFolder folder;
  const std::string sketch = folder.write("hill.txt", "n");
  const std::string land = folder / "hill.tif";
  using Words = std::vector<std::string>;
  for (Words words :
       {Words{"--version"}, Words{"styles"}, Words{"generate", sketch, "--backend", "cpu", "-o", land},
        Words{"trace", land, "-o", folder / "hill.talweg"}, Words{"export", land, "-o", folder / "a.png"}}) {
    words.insert(words.begin(), {"env", "LD_DEBUG=files", test::talwegProgram()});
    const auto result = test::runProgram(words);
    CHECK(result.status == 0);
    for (const char* library : {"libtalweg_core", "libtorch", "libQt", "libosg"})
      CHECK((result.errors.find(library) != std::string::npos) == (library == std::string_view("libtalweg_core")));
  }
}
