#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace talweg {

struct Tensor {
  std::vector<std::int64_t> shape;
  std::vector<float> values;
  bool bytes = false;  ///< stored as U8 rather than F32
};

using Tensors = std::map<std::string, Tensor>;

/// A safetensors file: the length of a JSON header, the header, and the numbers. It holds no code.
struct TensorFile {
  std::map<std::string, std::string> metadata;
  Tensors tensors;
};

std::string encodeTensorFile(const TensorFile& file);

/// Reads a file whose metadata has this "format" and a "version" up to `newestVersion`. `kind` is what messages call
/// it. Throws FileError or NewerVersionError.
TensorFile readTensorFile(const std::filesystem::path& path, const std::string& format, int newestVersion,
                          const std::string& kind, std::uint64_t maxBytes = 64U << 20U);

/// 16 hexadecimal digits (FNV-1a) of the names, shapes and values.
std::string checksumOf(const Tensors& tensors);

/// Those whose name starts with `prefix`.
Tensors tensorsStartingWith(const Tensors& tensors, const std::string& prefix);

}  // namespace talweg
