#pragma once

namespace talweg::test {

/// Runs the test cases with seeded property tests and an empty home folder.
int runCatch(int count, char** arguments);

}  // namespace talweg::test
