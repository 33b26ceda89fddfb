#include "core/project/open_sketch.h"

#include "core/io/files.h"
#include "core/project/project_file.h"
#include "core/sketch/text_sketch.h"

namespace talweg {

SketchFormat sketchFormatOf(const std::filesystem::path& path) {
  return extensionOf(path) == kProjectExtension ? SketchFormat::Project : SketchFormat::Text;
}

Project openSketch(const std::filesystem::path& path, std::vector<std::string>*) {
  if (sketchFormatOf(path) == SketchFormat::Project) return loadProject(path);
  return {.sketch = readTextSketch(path)};
}

bool isSketchFile(const std::filesystem::path& path) {
  return extensionOf(path) == kProjectExtension || extensionOf(path) == ".txt";
}

}  // namespace talweg
