#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace talweg {

enum class Service : std::uint8_t { TerrainTiles, Copernicus30, Copernicus90, Overpass, WorldCover, Imagery };
inline constexpr int kServiceCount = 6;

struct ServiceInfo {
  const char* key;  ///< in settings and on the command line
  const char* name;
  const char* licence;  ///< Each allows commercial use.
  const char* address;
  std::vector<std::string> credits;
};

const ServiceInfo& infoOf(Service service);

struct DownloadSettings {
  /// By service. Empty, so that nothing can be reached, unless they come from loadDownloadSettings().
  std::array<std::string, kServiceCount> addresses;
  /// Empty for what http_proxy, https_proxy and no_proxy say.
  std::string proxy;
  std::filesystem::path cache;
  std::uintmax_t cacheBytes = std::uintmax_t{4} << 30U;
  bool offline = false;
  int attempts = 5;
  /// Before the second attempt. It doubles for each further one.
  std::chrono::milliseconds backOff{1000};

  const std::string& address(Service service) const { return addresses[static_cast<std::size_t>(service)]; }
  /// Throws UsageError for an unknown key, or an address that is not HTTP or lacks a {place holder}.
  void setAddress(std::string_view key, const std::string& address);
};

/// The usual addresses and cache, as changed by downloads.json in the user's settings.
DownloadSettings loadDownloadSettings();
void saveDownloadSettings(const DownloadSettings& settings);

}  // namespace talweg
