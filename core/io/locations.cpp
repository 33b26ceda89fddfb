#include "core/io/locations.h"

#include <dlfcn.h>

#include <cstdlib>

namespace talweg {
namespace {

std::filesystem::path userFolder(const char* variable, const char* belowHome) {
  const char* given = std::getenv(variable);
  if (given != nullptr && given[0] == '/') return std::filesystem::path(given) / "talweg";
  const char* home = std::getenv("HOME");
  return std::filesystem::path(home != nullptr ? home : ".") / belowHome / "talweg";
}

}  // namespace

std::filesystem::path moduleFolder() {
  static const char kInThisLibrary = 0;
  Dl_info library{};
  dladdr(&kInThisLibrary, &library);
  return std::filesystem::canonical(library.dli_fname).parent_path();
}

std::filesystem::path resourceFolder() {
  return moduleFolder().parent_path().parent_path() / "share/talweg";
}

std::filesystem::path userDataFolder() {
  return userFolder("XDG_DATA_HOME", ".local/share");
}

std::filesystem::path userConfigFolder() {
  return userFolder("XDG_CONFIG_HOME", ".config");
}

std::filesystem::path userCacheFolder() {
  return userFolder("XDG_CACHE_HOME", ".cache");
}

}  // namespace talweg
