#include <malloc.h>

#include <csignal>
#include <new>

#include "app/commands/commands.h"

namespace {

constexpr int kFailed = 1;
constexpr int kBadUsage = 2;

int run(int count, char** arguments, talweg::app::Console& console) {
  CLI::App program("Talweg turns a hex sketch into terrain that was learned from real places.", "talweg");
  program.set_version_flag("--version", "talweg " TALWEG_VERSION);
  program.require_subcommand(0, 1);
  talweg::app::addGenerateCommand(program, console);
  talweg::app::addTraceCommand(program, console);
  talweg::app::addTrainCommand(program, console);
  talweg::app::addRenderCommand(program, console);
  talweg::app::addExportCommand(program, console);
  talweg::app::addErodeCommand(program, console);
  talweg::app::addImportCommand(program, console);
  talweg::app::addStylesCommand(program, console);
  talweg::app::addWindowCommand(program);
  talweg::app::addManualFlag(program);
  try {
    program.parse(count, arguments);
  } catch (const CLI::ParseError& error) {
    return program.exit(error) == 0 ? 0 : kBadUsage;
  }
  console.finish();
  return 0;
}

}  // namespace

int main(int count, char** arguments) {
  // glibc would hand every large raster's pages back to the kernel, and fault them in again for the next.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 256 << 20);
  std::signal(SIGXFSZ, SIG_IGN);  // a file-size limit then fails the write, which is reported

  talweg::app::Console console;
  const auto fail = [&console](const std::string& cause, int status) {
    console.note("talweg: " + cause);
    return status;
  };
  try {
    return run(count, arguments, console);
  } catch (const talweg::UsageError& error) {
    return fail(error.what(), kBadUsage);
  } catch (const std::bad_alloc&) {
    return fail("there is not enough memory", kFailed);
  } catch (const std::exception& error) {
    return fail(error.what(), kFailed);
  }
}
