#pragma once

#include <CLI/CLI.hpp>

#include "app/console.h"

// Each of these adds one command, which does its work in a CLI11 callback and reports failure by throwing.
namespace talweg::app {

void addGenerateCommand(CLI::App& program, Console& console);
void addTraceCommand(CLI::App& program, Console& console);
void addTrainCommand(CLI::App& program, Console& console);
void addRenderCommand(CLI::App& program, Console& console);
void addExportCommand(CLI::App& program, Console& console);
void addErodeCommand(CLI::App& program, Console& console);
void addImportCommand(CLI::App& program, Console& console);
void addStylesCommand(CLI::App& program, Console& console);
/// What the program does when it is given no command.
void addWindowCommand(CLI::App& program);
/// A hidden flag that prints the man page, which the build makes from the commands' own help.
void addManualFlag(CLI::App& program);

}  // namespace talweg::app
