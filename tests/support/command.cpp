#include "tests/support/command.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <string_view>

#include "core/io/files.h"
#include "tests/support/folders.h"

namespace talweg::test {

CommandResult runProgram(const std::vector<std::string>& words, const CommandLimits& limits) {
  const ScratchFolder streams;
  const std::string output = streams / "output";
  const std::string errors = streams / "errors";
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (const std::string& word : words) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);
  std::vector<char*> environment;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    if (!text.starts_with("DISPLAY=") && !text.starts_with("WAYLAND_DISPLAY=")) environment.push_back(*entry);
  }
  environment.push_back(nullptr);

  const pid_t child = fork();
  if (child == 0) {
    dup2(creat(output.c_str(), 0600), STDOUT_FILENO);
    dup2(creat(errors.c_str(), 0600), STDERR_FILENO);
    if (limits.fileBytes) {
      const rlimit limit{*limits.fileBytes, *limits.fileBytes};
      setrlimit(RLIMIT_FSIZE, &limit);
    }
    if (limits.memoryBytes) {
      const rlimit limit{*limits.memoryBytes, *limits.memoryBytes};
      setrlimit(RLIMIT_DATA, &limit);
    }
    execvpe(arguments[0], arguments.data(), environment.data());
    _exit(127);
  }
  int status = 0;
  waitpid(child, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), readFile(output), readFile(errors)};
}

CommandResult runTalweg(std::vector<std::string> arguments, const CommandLimits& limits) {
  arguments.insert(arguments.begin(), talwegProgram());
  return runProgram(arguments, limits);
}

std::filesystem::path talwegProgram() {
  return std::filesystem::read_symlink("/proc/self/exe").parent_path() / "talweg";
}

}  // namespace talweg::test
