#pragma once

#include "core/terrain/generator.h"
#include "core/terrain/landscape/kept_stages.h"
#include "core/terrain/landscape/landscape.h"
#include "core/terrain/world/framing.h"
#include "core/terrain/world/groundwork.h"

namespace talweg {

/// One run of the stages, from a sketch to the grid that was asked for.
class Generation {
 public:
  /// Quick. Throws UsageError for a request that is empty or absurd.
  Generation(Project project, StyleSet styles, const GridRequest& request, const GenerateOptions& options,
             const BlockSettings& blocks = {});
  /// The same project in another framing, with no features and no cache.
  Generation(const Generation& other, const Framing& glimpse);

  Terrain terrain(const Progress& progress, const PreviewSink& preview);
  std::unique_ptr<TerrainSource> source(const Progress& progress);

 private:
  /// All that a source's blocks are made from.
  struct Makings {
    Project project;
    StyleSet styles;
    std::shared_ptr<Groundwork> groundwork;
    std::optional<Finisher> padded;

    const Finisher& finisher() const { return padded ? *padded : groundwork->finisher(); }
  };

  Groundwork& groundwork() { return *makings_->groundwork; }
  bool isPlanned() const { return framing_.output.hasGridOf(framing_.plan) && !framing_.padded; }
  void layGroundwork(const Progress& progress);
  void refineTo(double last, const Progress& progress, const PreviewSink& preview);
  void makeHeldLevels(const Progress& progress, const PreviewSink& preview);
  Terrain previewOf(double step, const Progress& progress);

  LandScene sceneOf(const Target& target);
  bool isHeldWhole(const Target& target);
  std::unique_ptr<Layer> landInBlocks(const Target& target, const Finisher& finisher, const Progress& progress);
  Terrain erodedLand(const Target& target, const Finisher& finisher, const Progress& progress);
  const Terrain& plannedLand(const Progress& progress);
  void planDuring(const std::function<void(const Progress&)>& meanwhile, const Progress& progress);
  Features featuresOnOutput(const Progress& progress);
  Landscape landscape(const Progress& progress);
  Terrain outputLand(const Progress& progress);
  void carve(Terrain& land, Landscape& landscape, const Progress& progress);
  std::unique_ptr<TerrainSource> sourceInBlocks(const Progress& progress);

  std::shared_ptr<Makings> makings_;
  Framing framing_;
  GenerateOptions options_;
  BlockSettings blocks_;
  KeptStages ownStages_;
  KeptStages* kept_;
  Terrain previewCover_;
};

}  // namespace talweg
