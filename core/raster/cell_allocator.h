#pragma once

#include <cstddef>
#include <memory>
#include <type_traits>

namespace talweg {

/// Asks the kernel for pages of 2 MB, if the memory spans any. Faulting in small ones takes a tenth of a map's time.
void preferHugePages(void* memory, std::size_t bytes);

/// For a raster's cells: in huge pages, and left as they are when a vector of plain values grows.
template <typename T>
struct CellAllocator {
  using value_type = T;

  CellAllocator() = default;
  template <typename Other>
  explicit CellAllocator(const CellAllocator<Other>& /*other*/) {}

  T* allocate(std::size_t count) {
    T* cells = std::allocator<T>().allocate(count);
    preferHugePages(cells, count * sizeof(T));
    return cells;
  }
  void deallocate(T* cells, std::size_t count) { std::allocator<T>().deallocate(cells, count); }
  void construct(T* cell) {
    if constexpr (!std::is_trivially_copyable_v<T>) std::construct_at(cell);
  }

  bool operator==(const CellAllocator&) const = default;
};

}  // namespace talweg
