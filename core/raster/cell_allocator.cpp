#include "core/raster/cell_allocator.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>

namespace talweg {

void preferHugePages(void* memory, std::size_t bytes) {
  constexpr std::size_t kLeastBytes = 1U << 20U;  // neighbours on the heap share a page
  if (bytes < kLeastBytes) return;
  const std::size_t before = reinterpret_cast<std::uintptr_t>(memory) % static_cast<std::size_t>(getpagesize());
  madvise(static_cast<char*>(memory) - before, before + bytes, MADV_HUGEPAGE);
}

}  // namespace talweg
