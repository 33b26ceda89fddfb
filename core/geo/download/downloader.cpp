#include "core/geo/download/downloader.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <atomic>
#include <condition_variable>
#include <future>
#include <map>

#include "core/io/files.h"
#include "core/io/text.h"

namespace talweg {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

constexpr auto kLongestWait = 300s;
constexpr auto kMissingAge = std::chrono::hours(24);
constexpr int kConnections = 4;

/// FNV-1a, which unlike std::hash is the same in every release.
std::uint64_t fingerprint(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 0x100000001b3;
  return hash;
}

bool isYoungerThan(const fs::path& file, std::chrono::hours age) {
  std::error_code failure;
  const auto written = fs::last_write_time(file, failure);
  return !failure && fs::file_time_type::clock::now() - written < age;
}

/// Keeps two programs from fetching one file at once.
class EntryLock {
 public:
  explicit EntryLock(const fs::path& path) : descriptor_(open(path.c_str(), O_CREAT | O_RDWR | O_CLOEXEC, 0666)) {
    if (descriptor_ < 0) throw FileError(path, "cannot be written: " + std::generic_category().message(errno));
  }
  ~EntryLock() { close(descriptor_); }
  EntryLock(const EntryLock&) = delete;
  EntryLock& operator=(const EntryLock&) = delete;
  bool take() const { return flock(descriptor_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK; }

 private:
  int descriptor_;
};

/// Whether "bytes FIRST-LAST/WHOLE" starts at `first`, and ends where a file of `size` bytes from `base` does.
bool rangeFits(const std::string& contentRange, std::uint64_t first, std::uint64_t base, std::uint64_t size) {
  return contentRange.starts_with(fmt::format("bytes {}-{}/", first, base + size - 1));
}

}  // namespace

Downloader::Downloader(const DownloadSettings& settings, std::stop_token stop)
    : settings_(settings), stop_(std::move(stop)), client_(settings.proxy) {}

fs::path Downloader::noteFor(const HttpRequest& request, const char* kind) const {
  return fs::absolute(settings_.cache) /
         fmt::format("{:016x}.{}", fingerprint(request.url + "\n" + request.query + "\n" + request.range), kind);
}

void Downloader::pause(std::chrono::milliseconds time) const {
  std::mutex mutex;
  std::unique_lock lock(mutex);
  std::condition_variable_any().wait_for(lock, stop_, time, [] { return false; });
  if (stop_.stop_requested()) throw Cancelled();
}

HttpAnswer Downloader::attempt(const Download& download) {
  HttpRequest request = download.request;
  const fs::path part = noteFor(request, "part");
  const fs::path validator = noteFor(request, "validator");
  const bool resumable = request.query.empty() && request.range.empty();
  const std::uint64_t base = parseInteger(split(request.range + "-", '-').front()).value_or(0);
  std::uint64_t first = base;
  if (resumable && fs::exists(part) && fs::exists(validator)) {
    first = fs::file_size(part);
    request.range = fmt::format("{}-", first);
    request.ifRange = readFile(validator);
  } else {
    fs::remove(part);
  }
  HttpAnswer answer = client_.send(request, part, stop_);
  const bool hasBody = answer.status == 200 || answer.status == 206;
  if (hasBody) fs::remove(validator);
  if (hasBody && resumable && !answer.failure.empty() && !answer.validator.empty())
    writeFile(validator, answer.validator);
  if (stop_.stop_requested()) throw Cancelled();
  if (answer.status == 416 && fs::remove(validator)) answer.failure = "the rest of it cannot be had";
  if (!hasBody || !answer.failure.empty()) return answer;

  if (!fs::exists(part))
    answer.failure = "the answer is empty";
  else if (answer.status == 206 && !rangeFits(answer.contentRange, first, base, fs::file_size(part)))
    answer.failure = "the server sent other bytes than were asked for";
  else if (download.fault)
    answer.failure = download.fault(part);
  return answer;
}

std::optional<Downloaded> Downloader::fetch(const Download& download) {
  const HttpRequest& request = download.request;
  if (request.url.empty()) throw UsageError("a service that is needed has no address");
  const fs::path data = noteFor(request, "data");
  const fs::path size = noteFor(request, "size");
  const fs::path missing = noteFor(request, "missing");
  const auto holds = [this](const fs::path& file, std::chrono::hours age) {
    return settings_.offline ? fs::exists(file) : isYoungerThan(file, age);
  };
  const auto cached = [&]() -> Downloaded {
    if (request.range.empty()) return {data, std::nullopt};
    return {data, parseInteger(readFile(size))};
  };
  const auto isCached = [&] {
    return holds(data, download.maxAge) && (request.range.empty() || fs::exists(size)) &&
           (!download.fault || download.fault(data).empty());
  };
  if (isCached()) return cached();
  if (holds(missing, kMissingAge)) return std::nullopt;
  if (settings_.offline) throw DownloadError(request.url, "is not in the cache, and downloads are off");

  std::error_code ignored;
  fs::create_directories(settings_.cache, ignored);
  const EntryLock lock(noteFor(request, "lock"));
  while (!lock.take()) pause(50ms);
  if (isCached()) return cached();
  for (int tries = 1;; ++tries) {
    const HttpAnswer answer = attempt(download);
    const long status = answer.status;
    if (answer.failure.empty() && (status == 200 || status == 206)) {
      if (!request.range.empty()) writeFile(size, status == 206 ? split(answer.contentRange, '/').back() : "");
      fs::rename(noteFor(request, "part"), data);
      return cached();
    }
    if (status == 404 && request.query.empty()) {
      writeFile(missing, "");
      return std::nullopt;
    }
    const std::string cause = answer.failure.empty() ? fmt::format("the server answered {}", status) : answer.failure;
    const bool passing = !answer.failure.empty() || status == 408 || status == 429 || status >= 500;
    if (!passing || answer.unreachable) throw DownloadError(request.url, "cannot be downloaded: " + cause);
    if (tries >= settings_.attempts)
      throw DownloadError(request.url, fmt::format("cannot be downloaded after {} attempts: {}", tries, cause));
    if (answer.retryAfter > kLongestWait)
      throw DownloadError(request.url,
                          fmt::format("{}, and asks to wait {} seconds", cause, answer.retryAfter.count()));
    // Overpass frees a slot only after half a minute.
    const int factor =
        status == 429 && !request.query.empty() && answer.retryAfter <= 0s ? 30 : 1 << std::min(tries - 1, 6);
    pause(std::max<std::chrono::milliseconds>(answer.retryAfter, settings_.backOff * factor));
  }
}

std::vector<std::optional<Downloaded>> fetchAll(const std::vector<Download>& downloads,
                                                const DownloadSettings& settings, const Progress& progress) {
  std::vector<std::optional<Downloaded>> results(downloads.size());
  std::atomic<std::size_t> next = 0;
  std::atomic<std::size_t> done = 0;
  std::stop_source stop;
  const std::stop_callback passOn(progress.stop, [&stop] { stop.request_stop(); });
  std::exception_ptr failure;
  const auto work = [&] {
    try {
      Downloader downloader(settings, stop.get_token());
      for (std::size_t index = next++; index < downloads.size() && !stop.stop_requested(); index = next++, ++done)
        results[index] = downloader.fetch(downloads[index]);
    } catch (...) {
      if (stop.request_stop()) failure = std::current_exception();
    }
  };
  std::array<std::future<void>, kConnections> workers;
  for (std::future<void>& worker : workers) worker = std::async(std::launch::async, work);
  for (const std::future<void>& worker : workers)
    while (worker.wait_for(100ms) != std::future_status::ready)
      progress.report("download", static_cast<double>(done) / static_cast<double>(downloads.size()));
  if (failure) std::rethrow_exception(failure);
  progress.report("download", 1);
  return results;
}

void trimCache(const DownloadSettings& settings) {
  std::multimap<fs::file_time_type, fs::directory_entry, std::greater<>> newestFirst;
  std::error_code failure;
  for (const fs::directory_entry& entry : fs::directory_iterator(settings.cache, failure)) {
    const std::string stem = entry.path().stem();
    if (stem.size() == 16 && stem.find_first_not_of("0123456789abcdef") == std::string::npos &&
        entry.is_regular_file(failure))
      newestFirst.emplace(entry.last_write_time(failure), entry);
  }
  std::uintmax_t total = 0;
  for (const auto& [time, entry] : newestFirst) {
    const std::uintmax_t size = entry.file_size(failure);
    if (!failure && (total += size) > settings.cacheBytes) fs::remove(entry, failure);
  }
}

std::string fillIn(std::string pattern, std::string_view holder, const std::string& value) {
  for (std::size_t at = pattern.find(holder); at != std::string::npos; at = pattern.find(holder, at + value.size()))
    pattern.replace(at, holder.size(), value);
  return pattern;
}

}  // namespace talweg
