#pragma once

#include <fmt/core.h>

#include "core/io/error.h"
#include "core/style/safetensors.h"

// Style files come from strangers, so every number of Style::landscape is checked before it is used.
namespace talweg {

inline void requireInRange(const std::string& name, float value, float least, float most) {
  if (value >= least && value <= most) return;
  throw Error(fmt::format("{} holds {}, which is out of range", name, value));
}

/// Throws Error unless the tensor is there, with this shape and with values in this range.
inline const std::vector<float>& storedValues(const Tensors& tensors, const std::string& name,
                                              const std::vector<std::int64_t>& shape, float least, float most) {
  const auto found = tensors.find(name);
  if (found == tensors.end()) throw Error("it has no " + name);
  std::int64_t count = 1;
  for (const std::int64_t side : shape) count *= side;
  if (found->second.shape != shape || std::ssize(found->second.values) != count)
    throw Error(name + " has the wrong shape");
  for (const float value : found->second.values) requireInRange(name, value, least, most);
  return found->second.values;
}

}  // namespace talweg
