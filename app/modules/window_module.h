#pragma once

#include <filesystem>

/// Returns when the window has closed. An empty path opens the example island.
extern "C" void talwegWindow(const std::filesystem::path& file);
