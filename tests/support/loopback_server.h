#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

namespace talweg::test {

struct ServedRequest {
  std::string target;
  std::map<std::string, std::string> headers;  ///< by lower-case name
  std::string body;                            ///< with its percent signs decoded
};

struct Reply {
  int status = 200;
  std::string body;
  std::string headers;  ///< lines that each end in "\r\n"
  /// The connection is dropped after this many bytes of the body.
  std::size_t cutAt = std::string::npos;
};

/// A file as a static server gives it, with ranges and an ETag.
Reply fileReply(const ServedRequest& request, const std::string& bytes);

/// An HTTP server on a free port of 127.0.0.1, which answers one request at a time.
class LoopbackServer {
 public:
  using Handler = std::function<Reply(const ServedRequest&)>;

  explicit LoopbackServer(Handler handler);
  ~LoopbackServer();

  std::string url(const std::string& path = {}) const { return "http://127.0.0.1:" + std::to_string(port_) + path; }
  std::vector<ServedRequest> requests() const;

 private:
  void serve(int connection);

  Handler handler_;
  int socket_;
  int port_ = 0;
  mutable std::mutex mutex_;
  std::vector<ServedRequest> requests_;
  std::thread thread_;
};

}  // namespace talweg::test
