#include <fmt/core.h>

#include "app/commands/commands.h"

namespace talweg::app {
namespace {

std::string roff(std::string_view text) {
  std::string escaped = "\\&";  // so that a leading dot is no request
  for (const char letter : text) {
    if (letter == '\\')
      escaped += "\\e";
    else if (letter == '-')
      escaped += "\\-";
    else if (letter == '|')
      escaped += "|\\:";  // a long list of choices may break here
    else
      escaped += letter == '\n' ? ' ' : letter;
  }
  return escaped;
}

void printOptions(const CLI::App& command) {
  for (const CLI::Option* option : command.get_options()) {
    if (option->get_group().empty() || option == command.get_help_ptr()) continue;
    const bool takesValue = option->nonpositional() && option->get_items_expected_max() > 0;
    fmt::print(".TP\n\\fB{}\\fR {}\n{}\n",
               roff(option->get_name(false, true).empty() ? option->get_name(true) : option->get_name(false, true)),
               takesValue ? roff(option->get_type_name()) : "", roff(option->get_description()));
  }
}

void printManual(const CLI::App& program) {
  fmt::print(
      ".TH TALWEG 1 \"\" \"Talweg {}\"\n.ad l\n.nh\n.SH NAME\ntalweg \\- terrain from a hex sketch\n"
      ".SH SYNOPSIS\n.B talweg\n[\\fIPROJECT\\fR]\n.br\n.B talweg\n\\fICOMMAND\\fR [\\fIOPTIONS\\fR]\n"
      ".SH DESCRIPTION\n{}\nWith no command, it opens its window.\n",
      TALWEG_VERSION, roff(program.get_description()));
  printOptions(program);
  fmt::print(".SH COMMANDS\n");
  for (const CLI::App* command : program.get_subcommands({})) {
    fmt::print(".SS talweg {}\n{}\n", command->get_name(), roff(command->get_description()));
    printOptions(*command);
  }
  fmt::print(
      ".SH EXIT STATUS\n0 when done, 1 after a failure and 2 for bad usage.\n"
      ".SH FILES\n.TP\n~/.local/share/talweg\nYour styles, models and recovery copies.\n"
      ".TP\n~/.cache/talweg\nDownloads.\n.TP\n/usr/share/doc/talweg\nThe manual.\n");
}

}  // namespace

void addManualFlag(CLI::App& program) {
  const auto print = [&program] {
    printManual(program);
    throw CLI::Success();
  };
  program.add_flag_callback("--man-page", print)->group("");
}

}  // namespace talweg::app
