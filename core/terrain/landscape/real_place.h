#pragma once

#include "core/terrain/generator.h"
#include "core/terrain/landscape/kept_stages.h"
#include "core/terrain/landscape/landscape.h"
#include "core/terrain/world/layer.h"

namespace talweg {

/// One run of the landscape's stages on a real place or a heightmap. Its hollows are real, so none is filled.
class RealPlace {
 public:
  RealPlace(std::shared_ptr<const Terrain> place, Project project, StyleSet styles, const GenerateOptions& options,
            const BlockSettings& blocks = {});

  Terrain terrain(const Progress& progress);
  std::unique_ptr<TerrainSource> source(std::optional<GridSize> size, const Progress& progress);

 private:
  struct Makings {
    std::shared_ptr<const Terrain> place;
    Project project;
    StyleSet styles;
  };

  const Terrain& place() const { return *makings_->place; }
  Sampling ownGrid() const { return {place().heights.width(), place().heights.height()}; }
  bool plans() const;
  /// Each `grid` lies on the place's heights.
  LandScene sceneOf(const Sampling& grid) const;
  const Terrain& erodedLand(const Progress& progress);
  const Features& features(const Progress& progress);
  Landscape landscapeOn(const Sampling& grid, const Progress& progress);
  Terrain described(Terrain land, const Sampling& grid, const Landscape& landscape) const;
  std::unique_ptr<Layer> landInBlocks(const Sampling& grid) const;

  std::shared_ptr<const Makings> makings_;
  GenerateOptions options_;
  BlockSettings blocks_;
  KeptStages ownStages_;
  KeptStages* kept_;
};

}  // namespace talweg
