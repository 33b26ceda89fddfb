#include <atomic>
#include <catch2/catch.hpp>

#include "core/io/error.h"
#include "core/jobs/together.h"

using namespace talweg;

TEST_CASE("a loop inside a loop does each index once, and passes its failure out") {
  setThreadCount(GENERATE(1, 2, 5));
  std::vector<std::atomic<int>> visits(7 * 300);
  parallelFor(7, [&](int outer) { parallelFor(300, [&](int inner) { ++visits[outer * 300 + inner]; }); });
  CHECK(std::all_of(visits.begin(), visits.end(), [](const auto& count) { return count == 1; }));
  const auto failing = [] {
    parallelFor(50, [](int index) {
      if (index == 31) throw Error("the inner loop");
    });
  };
  CHECK_THROWS_WITH(runTogether([] {}, failing), "the inner loop");
}
