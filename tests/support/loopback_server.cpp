#include "tests/support/loopback_server.h"

#include <arpa/inet.h>
#include <fmt/core.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <sstream>

#include "core/io/error.h"
#include "core/io/text.h"

namespace talweg::test {

Reply fileReply(const ServedRequest& request, const std::string& bytes) {
  const std::string tag = fmt::format("\"{}\"", std::hash<std::string>()(bytes));
  const auto range = request.headers.find("range");
  const auto condition = request.headers.find("if-range");
  if (range == request.headers.end() || (condition != request.headers.end() && condition->second != tag))
    return {200, bytes, "ETag: " + tag + "\r\n"};
  const std::vector<std::string_view> ends = split(std::string_view(range->second).substr(6), '-');
  const std::size_t first = parseInteger(ends[0]).value();
  if (first >= bytes.size()) return {416};
  const std::size_t last = std::min<std::size_t>(parseInteger(ends[1]).value_or(bytes.size()), bytes.size() - 1);
  return {206, bytes.substr(first, last - first + 1),
          fmt::format("ETag: {}\r\nContent-Range: bytes {}-{}/{}\r\n", tag, first, last, bytes.size())};
}

LoopbackServer::LoopbackServer(Handler handler)
    : handler_(std::move(handler)), socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
  sockaddr_in address{.sin_family = AF_INET, .sin_port = 0, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  auto* general = reinterpret_cast<sockaddr*>(&address);
  if (bind(socket_, general, size) != 0 || listen(socket_, 16) != 0 || getsockname(socket_, general, &size) != 0)
    throw Error("no port on loopback can be opened");
  port_ = ntohs(address.sin_port);
  thread_ = std::thread([this] {
    for (int connection = 0; (connection = accept4(socket_, nullptr, nullptr, SOCK_CLOEXEC)) >= 0; close(connection))
      serve(connection);
  });
}

LoopbackServer::~LoopbackServer() {
  shutdown(socket_, SHUT_RDWR);
  thread_.join();
  close(socket_);
}

std::vector<ServedRequest> LoopbackServer::requests() const {
  const std::scoped_lock lock(mutex_);
  return requests_;
}

void LoopbackServer::serve(int connection) {
  std::string text;
  const auto receive = [&] {
    std::array<char, 4096> block{};
    const ssize_t count = read(connection, block.data(), block.size());
    if (count > 0) text.append(block.data(), count);
    return count > 0;
  };
  while (text.find("\r\n\r\n") == std::string::npos)
    if (!receive()) return;
  const std::size_t headerSize = text.find("\r\n\r\n") + 4;
  ServedRequest request;
  std::istringstream lines(text.substr(0, headerSize));
  lines >> request.target >> request.target;
  for (std::string line; std::getline(lines, line);)
    if (const std::size_t colon = line.find(':'); colon != std::string::npos)
      request.headers[foldCase(line.substr(0, colon))] = trimmed(line.substr(colon + 1));
  const std::size_t bodySize =
      request.headers.contains("content-length") ? std::stoul(request.headers["content-length"]) : 0;
  while (text.size() < headerSize + bodySize)
    if (!receive()) return;
  for (std::size_t at = headerSize; at < text.size(); at += text[at] == '%' ? 3 : 1)
    request.body += text[at] == '%' ? static_cast<char>(std::stoi(text.substr(at + 1, 2), nullptr, 16)) : text[at];
  {
    const std::scoped_lock lock(mutex_);
    requests_.push_back(request);
  }
  const Reply reply = handler_(request);
  const std::string answer =
      fmt::format("HTTP/1.1 {} Reply\r\nConnection: close\r\nContent-Length: {}\r\n{}\r\n{}", reply.status,
                  reply.body.size(), reply.headers, reply.body.substr(0, reply.cutAt));
  send(connection, answer.data(), answer.size(), MSG_NOSIGNAL);
}

}  // namespace talweg::test
