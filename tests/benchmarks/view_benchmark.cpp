// view_benchmark: what showing a generated map costs, beside the time that generating it took in the same run.
#include <fmt/core.h>

#include <chrono>

#include "core/export/shaded_map.h"
#include "core/io/locations.h"
#include "core/project/open_sketch.h"
#include "core/style/style_library.h"
#include "core/terrain/generator.h"
#include "render/camera/camera.h"
#include "render/renderer.h"

namespace {

/// The best of a few runs, which leaves out shader compilation.
template <typename Work>
double bestMilliseconds(const Work& work) {
  double best = std::numeric_limits<double>::infinity();
  for (int run = 0; run < 4; ++run) {
    const auto started = std::chrono::steady_clock::now();
    work();
    best =
        std::min(best, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - started).count());
  }
  return best;
}

void measureView() {
  using namespace talweg;
  using namespace talweg::render;
  const Project project = openSketch(resourceFolder() / "examples/island.txt");
  const StyleSet styles = findStyles(project);
  std::vector<std::shared_ptr<const Terrain>> levels;
  const auto keep = [&levels](Terrain terrain) {
    levels.push_back(std::make_shared<const Terrain>(std::move(terrain)));
  };
  const double baseline = bestMilliseconds([&] {
    levels.clear();
    keep(generate(project, styles, {}, {}, keep));
  });
  const auto report = [baseline](std::string_view what, double milliseconds) {
    fmt::print("  {:<34} {:7.1f} ms {:6.2f} x\n", what, milliseconds, milliseconds / baseline);
  };
  fmt::print("generating the example island: {:.1f} ms\n", baseline);

  Renderer renderer;
  Camera camera;
  for (const std::shared_ptr<const Terrain>& terrain : levels) {
    fmt::print("{} x {} cells\n", terrain->heights.width(), terrain->heights.height());
    std::vector<std::shared_ptr<const PreparedTerrain>> copies;
    report("prepare", bestMilliseconds([&] { copies.push_back(prepare(terrain)); }));
    const std::shared_ptr<const PreparedTerrain> prepared = copies.front();
    camera.setTerrain(prepared);
    camera.setSize(480, 420);
    report("upload and first draft, 480 x 420", bestMilliseconds([&] {
             renderer.draw(copies.back(), camera.view(), Quality::Draft);
             copies.pop_back();
           }));
    report("draft while turning, 480 x 420", bestMilliseconds([&] {
             camera.turn(1, 0);
             renderer.draw(prepared, camera.view(), Quality::Draft);
           }));
    camera.setSize(800, 700);
    report("fine pass, 800 x 700", bestMilliseconds([&] { renderer.draw(prepared, camera.view(), Quality::Fine); }));
    report("shaded map", bestMilliseconds([&] { shadedMap(*terrain); }));
  }
}

}  // namespace

int main() {
  try {
    measureView();
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
  }
}
