#include "core/jobs/threads.h"
#include "tests/support/catch_main.h"

int main(int count, char** arguments) {
  talweg::setThreadCount(1);
  return talweg::test::runCatch(count, arguments);
}
