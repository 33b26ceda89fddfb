// The parts of `speed` that need no whole process. Each prints one number.
//   speed_benchmark network    the Surface network's useful multiplications and additions a second, on one thread
//   speed_benchmark flow FILE  the seconds to read an elevation file, route and accumulate its flow, and write that

#include <fmt/core.h>

#include <chrono>
#include <fstream>

#include "core/geo/source.h"
#include "core/raster/field_math.h"
#include "core/style/style_library.h"
#include "core/terrain/surface/refine.h"
#include "tests/support/hills.h"

namespace {

using namespace talweg;

double leastSeconds(int runs, const std::function<void()>& work) {
  double least = 1e9;
  for (int run = 0; run < runs; ++run) {
    const auto start = std::chrono::steady_clock::now();
    work();
    least = std::min(least, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return least;
}

/// All of refine() is timed, and only the cells that it delivers count: margins, padding and inputs are its own loss.
double networkRate() {
  constexpr int kSide = 512;
  setThreadCount(1);
  const auto style = findStyle("alps");
  const SurfaceInputs inputs(test::hills(1, kSide, kSide, 180).heights, {}, 180, 0);
  const std::vector<NetworkShare> shares{{&style->network, Field(kSide, kSide, 1)}};
  double operations = 0;
  for (const Convolution& layer : style->network.layers)
    operations += 2.0 * kSide * kSide * 9 * layer.inputs * layer.outputs;
  return operations / leastSeconds(8, [&] { refine(inputs, shares, {}); });
}

double flowSeconds(const std::string& file) {
  return leastSeconds(3, [&] {
    const Field drained = drainedCells(routeFlow(openSource({file}).heights));
    std::ofstream(file + ".drained", std::ios::binary)
        .write(reinterpret_cast<const char*>(drained.data()), std::streamsize{sizeof(float)} * drained.size());
  });
}

}  // namespace

int main(int count, char** arguments) try {
  const std::vector<std::string> words(arguments + 1, arguments + count);
  if (words == std::vector<std::string>{"network"})
    fmt::print("{}\n", networkRate());
  else if (words.size() == 2 && words[0] == "flow")
    fmt::print("{}\n", flowSeconds(words[1]));
  else
    throw UsageError("usage: speed_benchmark network | flow FILE");
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
