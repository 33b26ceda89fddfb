#pragma once

#include <functional>
#include <memory>

#include "core/jobs/progress.h"
#include "core/project/project.h"
#include "core/style/style.h"
#include "core/terrain/placement.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// Receives coarser versions of the terrain, which cover the same ground, as they become ready.
using PreviewSink = std::function<void(Terrain)>;

struct KeptStages;

/// The stages of the last terrain, so that the next call makes only those whose input has changed. It never changes a
/// result, and a call that is stopped leaves it sound. For one call at a time.
class StageCache {
 public:
  StageCache();
  ~StageCache();

  KeptStages& stages() { return *stages_; }

 private:
  std::unique_ptr<KeptStages> stages_;
};

struct GenerateOptions {
  NetworkRunner runner = runOnCpu;
  /// Without them, no river or road is planned or cut into the heights. For thumbnails and drafts.
  bool features = true;
  /// Without it, there is no cover and no ground colour.
  bool cover = true;
  StageCache* cache = nullptr;
};

/// The project's land, held whole: up to kMaxGeneratedCells. A coarser grid gives the same land with less detail,
/// sooner. The result depends on nothing but the first three arguments and the stages that are left out. `styles` holds
/// every style that the project names.
Terrain generate(const Project& project, const StyleSet& styles, const GridRequest& request = {},
                 const Progress& progress = {}, const PreviewSink& preview = {}, const GenerateOptions& options = {});

}  // namespace talweg
