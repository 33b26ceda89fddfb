#pragma once

#include <CLI/CLI.hpp>

#include "app/console.h"

// Each of these adds one command, which does its work in a CLI11 callback and reports failure by throwing.
namespace talweg::app {}  // namespace talweg::app
