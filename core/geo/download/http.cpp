#include "core/geo/download/http.h"

#include <curl/curl.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <mutex>

#include "core/io/error.h"
#include "core/io/text.h"

namespace talweg {
namespace {

constexpr std::uintmax_t kMaxAnswerBytes = std::uintmax_t{1} << 30U;
constexpr int kMaxRedirects = 5;

std::string partOfUrl(const std::string& url, CURLUPart part) {
  const std::unique_ptr<CURLU, decltype(&curl_url_cleanup)> parsed(curl_url(), curl_url_cleanup);
  char* text = nullptr;
  if (curl_url_set(parsed.get(), CURLUPART_URL, url.c_str(), 0) != CURLUE_OK ||
      curl_url_get(parsed.get(), part, &text, 0) != CURLUE_OK)
    return {};
  std::string result = text;
  curl_free(text);
  return result;
}

bool isAllowed(const std::string& url) {
  const char* allowed = std::getenv("TALWEG_ALLOWED_HOSTS");
  if (allowed == nullptr) return true;
  const std::string host = partOfUrl(url, CURLUPART_HOST);
  const std::vector<std::string_view> hosts = split(allowed, ',');
  return !host.empty() && std::find(hosts.begin(), hosts.end(), host) != hosts.end();
}

std::string headerOf(CURL* handle, const char* name) {
  curl_header* header = nullptr;
  return curl_easy_header(handle, name, 0, CURLH_HEADER, -1, &header) == CURLHE_OK ? header->value : "";
}

struct Transfer {
  CURL* handle;
  const std::filesystem::path& path;
  bool resumes;
  const std::stop_token& stop;
  std::ofstream file;
  std::uintmax_t bytes = 0;

  static std::size_t write(char* data, std::size_t, std::size_t count, void* self) {
    Transfer& transfer = *static_cast<Transfer*>(self);
    long status = 0;
    curl_easy_getinfo(transfer.handle, CURLINFO_RESPONSE_CODE, &status);
    if ((transfer.bytes += count) > kMaxAnswerBytes) return 0;
    if (status != 200 && status != 206) return count;
    if (!transfer.file.is_open())
      transfer.file.open(transfer.path,
                         std::ios::binary | (transfer.resumes && status == 206 ? std::ios::app : std::ios::trunc));
    return transfer.file.write(data, static_cast<std::streamsize>(count)) ? count : 0;
  }

  static int tick(void* self, curl_off_t, curl_off_t, curl_off_t, curl_off_t) {
    return static_cast<int>(static_cast<Transfer*>(self)->stop.stop_requested());
  }
};

void prepare(CURL* handle, const HttpRequest& request, Transfer& transfer) {
  curl_easy_reset(handle);
  curl_easy_setopt(handle, CURLOPT_URL, request.url.c_str());
  curl_easy_setopt(handle, CURLOPT_PROTOCOLS_STR, "http,https");
  curl_easy_setopt(handle, CURLOPT_USERAGENT, "Talweg/" TALWEG_VERSION " (terrain authoring application)");
  curl_easy_setopt(handle, CURLOPT_NOSIGNAL, 1L);
  curl_easy_setopt(handle, CURLOPT_CONNECTTIMEOUT, 20L);
  curl_easy_setopt(handle, CURLOPT_LOW_SPEED_LIMIT, 1L);
  curl_easy_setopt(handle, CURLOPT_LOW_SPEED_TIME, request.query.empty() ? 60L : 240L);  // a query is silent as it runs
  curl_easy_setopt(handle, CURLOPT_WRITEFUNCTION, &Transfer::write);
  curl_easy_setopt(handle, CURLOPT_WRITEDATA, &transfer);
  curl_easy_setopt(handle, CURLOPT_XFERINFOFUNCTION, &Transfer::tick);
  curl_easy_setopt(handle, CURLOPT_XFERINFODATA, &transfer);
  curl_easy_setopt(handle, CURLOPT_NOPROGRESS, 0L);
  if (!request.range.empty()) curl_easy_setopt(handle, CURLOPT_RANGE, request.range.c_str());
  if (request.query.empty()) return;
  char* escaped = curl_easy_escape(handle, request.query.c_str(), 0);
  curl_easy_setopt(handle, CURLOPT_COPYPOSTFIELDS, (std::string("data=") + escaped).c_str());
  curl_free(escaped);
  curl_easy_setopt(handle, CURLOPT_ACCEPT_ENCODING, "");
}

}  // namespace

HttpClient::HttpClient(std::string proxy) : proxy_(std::move(proxy)) {
  static std::once_flag once;
  std::call_once(once, [] { curl_global_init(CURL_GLOBAL_DEFAULT); });
  handle_.reset(curl_easy_init(), curl_easy_cleanup);
}

HttpAnswer HttpClient::send(HttpRequest request, const std::filesystem::path& file, const std::stop_token& stop) {
  CURL* handle = handle_.get();
  for (int hop = 0; hop <= kMaxRedirects; ++hop) {
    if (!isAllowed(request.url)) return {.failure = "its host is not in TALWEG_ALLOWED_HOSTS", .unreachable = true};
    Transfer transfer{handle, file, !request.ifRange.empty(), stop};
    prepare(handle, request, transfer);
    if (!proxy_.empty()) curl_easy_setopt(handle, CURLOPT_PROXY, proxy_.c_str());
    const std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)> headers(
        transfer.resumes ? curl_slist_append(nullptr, ("If-Range: " + request.ifRange).c_str()) : nullptr,
        curl_slist_free_all);
    curl_easy_setopt(handle, CURLOPT_HTTPHEADER, headers.get());
    const CURLcode code = curl_easy_perform(handle);
    if (transfer.file.is_open()) transfer.file.close();
    if (transfer.file.fail()) throw FileError(file, "cannot be written: the disk may be full");

    HttpAnswer answer;
    curl_easy_getinfo(handle, CURLINFO_RESPONSE_CODE, &answer.status);
    const char* target = nullptr;
    curl_easy_getinfo(handle, CURLINFO_REDIRECT_URL, &target);
    if (code == CURLE_OK && target != nullptr) {
      request.url = target;
      continue;
    }
    if (code != CURLE_OK)
      answer.failure = code == CURLE_WRITE_ERROR ? "the answer is larger than 1 GB" : curl_easy_strerror(code);
    for (const CURLcode lasting : {CURLE_WRITE_ERROR, CURLE_COULDNT_RESOLVE_HOST, CURLE_COULDNT_RESOLVE_PROXY,
                                   CURLE_URL_MALFORMAT, CURLE_UNSUPPORTED_PROTOCOL, CURLE_PEER_FAILED_VERIFICATION})
      answer.unreachable = answer.unreachable || code == lasting;
    answer.validator = headerOf(handle, "ETag");
    if (!answer.validator.starts_with('"')) answer.validator = headerOf(handle, "Last-Modified");
    answer.contentRange = headerOf(handle, "Content-Range");
    curl_off_t seconds = 0;
    curl_easy_getinfo(handle, CURLINFO_RETRY_AFTER, &seconds);
    answer.retryAfter = std::chrono::seconds(seconds);
    return answer;
  }
  return {.failure = "it redirects without end", .unreachable = true};
}

std::string addressForMessages(const std::string& url) {
  const std::string port = partOfUrl(url, CURLUPART_PORT);
  return partOfUrl(url, CURLUPART_HOST) + (port.empty() ? "" : ":" + port) + partOfUrl(url, CURLUPART_PATH);
}

}  // namespace talweg
