#include "core/io/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <system_error>

#include "core/io/error.h"

namespace talweg {
namespace {

[[noreturn]] void throwErrno(const std::filesystem::path& path, std::string_view action) {
  throw FileError(path, fmt::format("cannot be {}: {}", action, std::generic_category().message(errno)));
}

class Descriptor {
 public:
  Descriptor(const std::filesystem::path& path, int flags) : number_(open(path.c_str(), flags | O_CLOEXEC, 0666)) {}
  ~Descriptor() {
    if (number_ >= 0) close(number_);
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  int number() const { return number_; }

 private:
  int number_;
};

}  // namespace

std::string readFile(const std::filesystem::path& path, std::uintmax_t maxBytes) {
  const Descriptor file(path, O_RDONLY | O_NONBLOCK);  // or a named pipe would wait for a writer
  struct stat status {};
  if (file.number() < 0 || fstat(file.number(), &status) != 0) throwErrno(path, "read");
  if (!S_ISREG(status.st_mode)) throw FileError(path, S_ISDIR(status.st_mode) ? "is a folder" : "is not a plain file");
  if (static_cast<std::uintmax_t>(status.st_size) > maxBytes)
    throw FileError(path, fmt::format("is too large: {} bytes, and the limit is {}", status.st_size, maxBytes));
  std::string bytes(static_cast<std::size_t>(status.st_size), '\0');
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count = read(file.number(), bytes.data() + done, bytes.size() - done);
    if (count < 0 && errno != EINTR) throwErrno(path, "read");
    if (count == 0) bytes.resize(done);
    if (count > 0) done += static_cast<std::size_t>(count);
  }
  return bytes;
}

void writeFile(const std::filesystem::path& path, std::string_view bytes) {
  AtomicFile file(path);
  file.append(bytes);
  file.commit();
}

void requireWritable(const std::filesystem::path& path) {
  const AtomicFile probe(path);
}

std::string extensionOf(const std::filesystem::path& path) {
  std::string extension = path.extension();
  for (char& letter : extension)
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  return extension;
}

AtomicFile::AtomicFile(const std::filesystem::path& target) : name_(target), target_(target) {
  struct stat status {};
  const bool replaces = stat(target.c_str(), &status) == 0;
  if (replaces && !S_ISREG(status.st_mode))
    throw FileError(name_, S_ISDIR(status.st_mode) ? "is a folder" : "is not a plain file");
  if (replaces && access(target.c_str(), W_OK) != 0) throwErrno(name_, "written");
  if (replaces) target_ = std::filesystem::canonical(target);  // a link stays a link

  static std::atomic<unsigned> serial = 0;
  while (true) {
    temporary_ = target_.parent_path() / fmt::format(".talweg-{}-{}{}", getpid(), serial++, extensionOf(target));
    const Descriptor file(temporary_, O_WRONLY | O_CREAT | O_EXCL);
    if (file.number() >= 0) return;
    if (errno == ENOENT) throw FileError(name_, "cannot be written: its folder does not exist");
    if (errno != EEXIST) throwErrno(name_, "written");
  }
}

AtomicFile::~AtomicFile() {
  if (!committed_) unlink(temporary_.c_str());
}

void AtomicFile::append(std::string_view bytes) {
  const Descriptor file(temporary_, O_WRONLY | O_APPEND);
  if (file.number() < 0) throwErrno(name_, "written");
  while (!bytes.empty()) {
    const ssize_t count = write(file.number(), bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) throwErrno(name_, "written");
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
}

void AtomicFile::commit() {
  const Descriptor file(temporary_, O_RDONLY);
  if (file.number() < 0 || fsync(file.number()) != 0) throwErrno(name_, "written");
  if (struct stat old{}; stat(target_.c_str(), &old) == 0) fchmod(file.number(), old.st_mode & 0777U);
  if (rename(temporary_.c_str(), target_.c_str()) != 0) throwErrno(name_, "written");
  committed_ = true;
}

}  // namespace talweg
