#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>

namespace talweg {

/// The base of every failure that Talweg reports. what() is a sentence for the user.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A file that cannot be read, understood or written. Reads "PATH: CAUSE".
class FileError : public Error {
 public:
  FileError(const std::filesystem::path& path, const std::string& cause) : Error(path.string() + ": " + cause) {}
};

/// A file that a later release wrote.
class NewerVersionError : public FileError {
 public:
  using FileError::FileError;
};

/// Settings that make no sense, whatever the files hold. The command line exits with status 2.
class UsageError : public Error {
 public:
  using Error::Error;
};

/// Thrown out of work whose stop token was triggered.
class Cancelled : public Error {
 public:
  Cancelled() : Error("cancelled") {}
};

}  // namespace talweg
