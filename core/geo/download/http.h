#pragma once

#include <chrono>
#include <filesystem>
#include <memory>
#include <stop_token>
#include <string>

namespace talweg {

struct HttpRequest {
  std::string url;
  std::string query;    ///< If set, it is posted in the form field "data".
  std::string range;    ///< "FIRST-LAST" or "FIRST-"
  std::string ifRange;  ///< With this validator, a partial answer is appended to the file.
};

struct HttpAnswer {
  long status = 0;
  std::string failure;       ///< Why the transfer broke. Empty if it came to its end.
  bool unreachable = false;  ///< The failure is one that waiting does not mend.
  std::string validator;     ///< a strong ETag, or else Last-Modified
  std::string contentRange;
  std::chrono::seconds retryAfter{0};
};

/// One connection, kept open between requests. If $TALWEG_ALLOWED_HOSTS is set, it reaches only the hosts that this
/// lists between commas, whatever the addresses and their redirects say.
class HttpClient {
 public:
  explicit HttpClient(std::string proxy);
  /// Follows redirects. The body of a 200 or a 206 goes into the file. Throws FileError if it cannot.
  HttpAnswer send(HttpRequest request, const std::filesystem::path& file, const std::stop_token& stop);

 private:
  std::string proxy_;
  std::shared_ptr<void> handle_;
};

/// The address without a user, a password or a query, which may hold a key.
std::string addressForMessages(const std::string& url);

}  // namespace talweg
