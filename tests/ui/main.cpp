#include <cstdlib>

#include "tests/support/catch_main.h"
#include "ui/application/application.h"

int main(int count, char** arguments) {
  setenv("LC_ALL", "C.UTF-8", 1);  // the tests look for English words
  unsetenv("LANGUAGE");
  // The build lists the test cases with no display.
  if (std::getenv("DISPLAY") == nullptr) setenv("QT_QPA_PLATFORM", "offscreen", 1);
  int qtCount = 1;
  const talweg::ui::Application application(qtCount, arguments);
  return talweg::test::runCatch(count, arguments);
}
