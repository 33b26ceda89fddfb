#pragma once

#include <vector>

namespace talweg {

/// The calling thread, and the threads of the parallel loops that it starts. It must not outlive that thread.
class ThreadTeam {
 public:
  ThreadTeam();

  /// Makes them this much nicer than the process, so that other work goes first. Any thread may call it. There is no
  /// way back: that takes privileges.
  void giveWay(int niceness) const;

 private:
  std::vector<int> ids_;
};

}  // namespace talweg
