// For clang-tidy on models/ only. Clang 14 instantiates a constexpr std::vector at once, and libtorch names vectors of
// types that it has not yet defined. So here, and only here, std::vector is not constexpr.
#pragma GCC system_header
#include <algorithm>
#include <memory>
#include <string>
#pragma push_macro("_GLIBCXX20_CONSTEXPR")
#undef _GLIBCXX20_CONSTEXPR
#define _GLIBCXX20_CONSTEXPR
#define __fill_a1 __fill_a1_plain  // <algorithm> has declared it constexpr
#include <vector>
#undef __fill_a1
#pragma pop_macro("_GLIBCXX20_CONSTEXPR")
