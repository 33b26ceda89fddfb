#include <iostream>

#include "core/export/export.h"
#include "core/project/open_sketch.h"
#include "core/style/style_library.h"

int main(int count, char** arguments) {
  if (count != 3) {
    std::cerr << "usage: bake_terrain SKETCH FOLDER\n";
    return 2;
  }
  try {
    talweg::Project project = talweg::openSketch(arguments[1]);
    project.style = "fjords";
    const talweg::ExportableLand land = talweg::exportableSketch(project, talweg::findStyles(project));
    const talweg::ExportSettings settings{arguments[2], talweg::Engine::Godot, talweg::GridSize{256, 256}};
    for (const auto& file : talweg::runExport(talweg::planExport(settings, land), land).files)
      std::cout << file.string() << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
