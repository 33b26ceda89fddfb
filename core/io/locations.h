#pragma once

#include <filesystem>

namespace talweg {

/// The bundled styles, examples and shaders: PREFIX/share/talweg.
std::filesystem::path resourceFolder();

/// Talweg's own libraries: PREFIX/lib/talweg.
std::filesystem::path moduleFolder();

/// $XDG_DATA_HOME/talweg. It may not exist yet.
std::filesystem::path userDataFolder();

/// $XDG_CONFIG_HOME/talweg. It may not exist yet.
std::filesystem::path userConfigFolder();

/// $XDG_CACHE_HOME/talweg. It may not exist yet.
std::filesystem::path userCacheFolder();

}  // namespace talweg
