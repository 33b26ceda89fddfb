#include "core/style/safetensors.h"

#include <fmt/core.h>

#include <bit>
#include <charconv>
#include <cmath>
#include <cstring>
#include <nlohmann/json.hpp>

#include "core/io/error.h"
#include "core/io/files.h"

namespace talweg {
namespace {

static_assert(std::endian::native == std::endian::little, "safetensors is little-endian");

constexpr std::uint64_t kMaxHeaderBytes = 1U << 20U;
constexpr int kMaxNesting = 4;
constexpr std::size_t kLengthBytes = 8;

Tensor decodeTensor(const std::string& name, const nlohmann::json& entry, std::string_view data) {
  Tensor tensor{entry.at("shape").get<std::vector<std::int64_t>>(), {}, entry.at("dtype") == "U8"};
  if (!tensor.bytes && entry.at("dtype") != "F32") throw Error(name + " is neither F32 nor U8");
  const auto begin = entry.at("data_offsets").at(0).get<std::uint64_t>();
  const auto end = entry.at("data_offsets").at(1).get<std::uint64_t>();
  double count = 1;
  for (const std::int64_t side : tensor.shape) count *= side < 1 ? NAN : static_cast<double>(side);
  if (begin > end || count * (tensor.bytes ? 1 : 4) != static_cast<double>(end - begin))
    throw Error("the shape of " + name + " does not fit its bytes");
  if (end > data.size()) throw Error("it is truncated");
  tensor.values.resize(static_cast<std::size_t>(count));
  if (tensor.bytes)
    std::copy_n(reinterpret_cast<const std::uint8_t*>(data.data() + begin), end - begin, tensor.values.begin());
  else
    std::memcpy(tensor.values.data(), data.data() + begin, end - begin);
  for (const float value : tensor.values)
    if (!std::isfinite(value)) throw Error(name + " holds a value that is not a number");
  return tensor;
}

nlohmann::json parseHeader(std::string_view text) {
  return nlohmann::json::parse(text, [](int depth, nlohmann::json::parse_event_t, nlohmann::json&) {
    if (depth > kMaxNesting) throw Error("its header is nested too deeply");
    return true;
  });
}

}  // namespace

std::string encodeTensorFile(const TensorFile& file) {
  nlohmann::json header{{"__metadata__", file.metadata}};
  std::string data;
  for (const bool bytes : {false, true})  // floats first, so that they are aligned
    for (const auto& [name, tensor] : file.tensors) {
      if (tensor.bytes != bytes) continue;
      const std::size_t begin = data.size();
      if (bytes)
        for (const float value : tensor.values) data.push_back(static_cast<char>(static_cast<std::uint8_t>(value)));
      else
        data.append(reinterpret_cast<const char*>(tensor.values.data()), tensor.values.size() * sizeof(float));
      header[name] = {{"dtype", bytes ? "U8" : "F32"}, {"shape", tensor.shape}, {"data_offsets", {begin, data.size()}}};
    }
  std::string text = header.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  text.resize((text.size() + 7) / 8 * 8, ' ');
  const std::uint64_t length = text.size();
  return std::string(reinterpret_cast<const char*>(&length), kLengthBytes) + text + data;
}

TensorFile readTensorFile(const std::filesystem::path& path, const std::string& format, int newestVersion,
                          const std::string& kind, std::uint64_t maxBytes) {
  const std::string bytes = readFile(path, maxBytes);
  if (bytes.empty()) throw FileError(path, "is empty");
  if (bytes.size() <= kLengthBytes) throw FileError(path, "is truncated, or is not a " + kind);
  std::uint64_t length = 0;
  std::memcpy(&length, bytes.data(), kLengthBytes);
  if (length > kMaxHeaderBytes || bytes[kLengthBytes] != '{')
    throw FileError(path, "is not a " + kind + ": it is not a safetensors file");
  try {
    if (length > bytes.size() - kLengthBytes) throw Error("it is truncated");
    nlohmann::json header = parseHeader(std::string_view(bytes).substr(kLengthBytes, length));
    TensorFile file;
    if (header.contains("__metadata__")) header.at("__metadata__").get_to(file.metadata);
    header.erase("__metadata__");
    if (file.metadata["format"] != format)
      throw FileError(path, "is not a " + kind + ": it is a safetensors file of another kind");
    const std::string& text = file.metadata["version"];
    int version = 0;
    std::from_chars(text.data(), text.data() + text.size(), version);
    if (version < 1) throw Error("it has no version");
    if (version > newestVersion)
      throw NewerVersionError(path, fmt::format("is a {} of version {}, from a newer Talweg; this one reads up to {}",
                                                kind, version, newestVersion));
    const std::string_view data = std::string_view(bytes).substr(kLengthBytes + length);
    std::size_t values = 0;
    for (const auto& entry : header.items()) {
      const Tensor& tensor = file.tensors[entry.key()] = decodeTensor(entry.key(), entry.value(), data);
      if ((values += tensor.values.size()) > data.size()) throw Error("its tensors overlap");
    }
    return file;
  } catch (const FileError&) {
    throw;
  } catch (const Error& error) {
    throw FileError(path, fmt::format("is a damaged {}: {}", kind, error.what()));
  } catch (const nlohmann::json::exception&) {
    throw FileError(path, fmt::format("is a damaged {}: its header is malformed", kind));
  }
}

std::string checksumOf(const Tensors& tensors) {
  std::uint64_t hash = 0xCBF29CE484222325ULL;
  const auto add = [&hash](const auto& items) {
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(items.data());
    for (std::size_t at = 0; at < items.size() * sizeof(items[0]); ++at) hash = (hash ^ bytes[at]) * 0x100000001B3ULL;
  };
  for (const auto& [name, tensor] : tensors) {
    add(name);
    add(tensor.shape);
    add(tensor.values);
  }
  return fmt::format("{:016x}", hash);
}

Tensors tensorsStartingWith(const Tensors& tensors, const std::string& prefix) {
  Tensors found;
  for (const auto& entry : tensors)
    if (entry.first.starts_with(prefix)) found.insert(entry);
  return found;
}

}  // namespace talweg
