#pragma once

#include <numeric>
#include <vector>

namespace talweg {

/// Disjoint sets of the numbers below a count.
class Groups {
 public:
  explicit Groups(std::size_t count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0); }

  /// The same for all members of a set.
  int of(int member) {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }

  void join(int one, int other) { parents_[of(one)] = of(other); }

 private:
  std::vector<int> parents_;
};

}  // namespace talweg
