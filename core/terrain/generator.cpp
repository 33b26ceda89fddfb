#include "core/terrain/generator.h"

#include "core/terrain/world/generation.h"

namespace talweg {

Terrain generate(const Project& project, const StyleSet& styles, const GridRequest& request, const Progress& progress,
                 const PreviewSink& preview, const GenerateOptions& options) {
  return Generation(project, styles, request, options).terrain(progress, preview);
}

}  // namespace talweg
