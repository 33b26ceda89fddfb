#pragma once

#include <CLI/CLI.hpp>

#include "core/geo/elevation/settings.h"

namespace talweg::app {

using NumberSink = std::function<void(const std::vector<double>&)>;

/// An option like "--range 0,3000".
CLI::Option* addNumbers(CLI::App& command, const std::string& name, const std::string& form, std::size_t least,
                        const NumberSink& take, const std::string& description);

/// Adds --range and --raw-size, which say what a bare heightmap does not.
void addHeightmapOptions(CLI::App& command, ElevationSettings& elevation);

}  // namespace talweg::app
