#pragma once

#include <memory>

#include "core/project/project.h"
#include "core/style/style.h"
#include "core/terrain/terrain.h"

namespace talweg {

class Groundwork;

/// What a StageCache holds. Each stage is null until it is made, and is made from the one before.
struct KeptStages {
  /// Drops the stages that would come out otherwise for this input. `place` is null for a generated map.
  void keepFor(const Project& project, const StyleSet& styles, const std::shared_ptr<const Terrain>& place = {});
  void dropAll();

  std::shared_ptr<Groundwork> groundwork;
  /// The land that features are planned on.
  std::shared_ptr<const Terrain> eroded;
  std::shared_ptr<const Features> features;

 private:
  Project project_;
  StyleSet styles_;
  std::shared_ptr<const Terrain> place_;
};

}  // namespace talweg
