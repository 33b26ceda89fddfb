#pragma once

#include <functional>

#include "core/jobs/progress.h"
#include "core/project/project.h"
#include "core/style/style.h"
#include "core/terrain/placement.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// Receives coarser versions of the terrain, which cover the same ground, as they become ready.
using PreviewSink = std::function<void(Terrain)>;

/// The project's land. A coarser grid gives the same land with less detail, sooner. The result depends on nothing
/// but the first three arguments. `styles` holds every style that the project names.
Terrain generate(const Project& project, const StyleSet& styles, const GridRequest& request = {},
                 const Progress& progress = {}, const PreviewSink& preview = {}, NetworkRunner runner = runOnCpu);

}  // namespace talweg
