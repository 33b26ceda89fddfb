// A test program with a main() of its own calls runCatch() from it; the others get this one.
#define CATCH_CONFIG_RUNNER
#include <catch2/catch.hpp>

#include "tests/support/catch_main.h"
#include "tests/support/folders.h"

int talweg::test::runCatch(int count, char** arguments) {
  const ScratchFolder home;  // no test sees or changes the user's own styles, settings or cache
  for (const char* name : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_STATE_HOME"})
    setenv(name, (home / name).c_str(), 1);
  // No test, and no program that one starts, can download from anywhere but a server of its own.
  setenv("TALWEG_ALLOWED_HOSTS", "127.0.0.1", 1);
  for (const char* name :
       {"http_proxy", "https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY", "no_proxy", "NO_PROXY"})
    unsetenv(name);
  setenv("RC_PARAMS", "seed=1", 0);
  return Catch::Session().run(count, arguments);
}

[[gnu::weak]] int main(int count, char** arguments) {  // NOLINT(bugprone-exception-escape): it ends the run as failed
  return talweg::test::runCatch(count, arguments);
}
