#include <catch2/catch.hpp>

#include "tests/support/command.h"

using namespace talweg;
using Catch::Contains;

TEST_CASE("version and help succeed, and an unknown flag is bad usage") {
  CHECK_THAT(test::runTalweg({"--version"}).output, Catch::StartsWith("talweg "));
  CHECK(test::runTalweg({"--help"}).status == 0);
  const auto unknown = test::runTalweg({"--frobnicate"});
  CHECK(unknown.status == 2);
  CHECK_THAT(unknown.errors, Contains("--frobnicate"));
}
