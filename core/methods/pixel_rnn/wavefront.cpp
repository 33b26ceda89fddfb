#include "core/methods/pixel_rnn/wavefront.h"

namespace talweg::methods {

void alongWavefronts(int width, int height, const std::function<void(std::vector<Pixel>&)>& make,
                     const Progress& progress) {
  constexpr int kLag = 3;
  std::vector<Pixel> front;
  for (int time = 0; time < width + kLag * (height - 1); ++time) {
    progress.throwIfStopped();
    front.clear();
    for (int y = std::max(time - width + kLag, 0) / kLag; y < height && kLag * y <= time; ++y)
      front.push_back({time - kLag * y, y});
    if (!front.empty()) make(front);
  }
}

}  // namespace talweg::methods
