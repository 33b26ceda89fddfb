#pragma once

#include <functional>
#include <optional>

#include "core/geo/download/http.h"
#include "core/geo/download/services.h"
#include "core/jobs/progress.h"

namespace talweg {

/// Reads "ADDRESS: CAUSE".
class DownloadError : public Error {
 public:
  DownloadError(const std::string& url, const std::string& cause) : Error(addressForMessages(url) + ": " + cause) {}
};

struct Download {
  HttpRequest request;
  /// Why a body that came whole is no good, or "". Such a body is not kept, and is asked for again.
  std::function<std::string(const std::filesystem::path&)> fault;
  /// When a cached answer is asked for again, unless offline.
  std::chrono::hours maxAge{24 * 365};
};

struct Downloaded {
  std::filesystem::path file;  ///< in the cache
  /// If the server sent only the range that was asked for, the bytes in the whole.
  std::optional<std::uint64_t> wholeSize;
};

/// Fetches through the disk cache, with retries, and resumes what broke off. For one thread; several may share a cache.
class Downloader {
 public:
  Downloader(const DownloadSettings& settings, std::stop_token stop);

  /// Nothing if the server has no such file. Throws DownloadError, FileError or Cancelled.
  std::optional<Downloaded> fetch(const Download& download);
  /// A file in the cache for a caller's own note about a request.
  std::filesystem::path noteFor(const HttpRequest& request, const char* kind) const;
  const DownloadSettings& settings() const { return settings_; }

 private:
  HttpAnswer attempt(const Download& download);
  void pause(std::chrono::milliseconds time) const;

  const DownloadSettings& settings_;
  std::stop_token stop_;
  HttpClient client_;
};

/// Fetches each, a few at a time.
std::vector<std::optional<Downloaded>> fetchAll(const std::vector<Download>& downloads,
                                                const DownloadSettings& settings, const Progress& progress);

/// Removes the oldest files until the cache is within its size.
void trimCache(const DownloadSettings& settings);

/// The pattern with each `holder` replaced.
std::string fillIn(std::string pattern, std::string_view holder, const std::string& value);

}  // namespace talweg
