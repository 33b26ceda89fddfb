#include "core/terrain/sources.h"

#include "core/export/resample_heights.h"
#include "core/raster/field_math.h"

namespace talweg {
namespace {

class WholeSource final : public TerrainSource {
 public:
  explicit WholeSource(Terrain land) : land_(std::move(land)) {}

  OutputGrid grid() const override { return {land_.heights.width(), land_.heights.height(), land_.cell}; }
  const Terrain& overview() const override { return land_; }

  HeightRange range() const override {
    const auto [lowest, highest] = std::minmax_element(land_.heights.begin(), land_.heights.end());
    return {*lowest, *highest};
  }

  Terrain part(const Window& window, bool /*covered*/, const Progress& /*progress*/) override {
    const auto cut = [&](const auto& raster) {
      return raster.empty() ? raster : crop(raster, window.left, window.top, window.width, window.height);
    };
    return {.heights = cut(land_.heights),
            .cell = land_.cell,
            .waterLevel = cut(land_.waterLevel),
            .style = land_.style,
            .worldScale = land_.worldScale,
            .drainedArea = cut(land_.drainedArea),
            .sediment = cut(land_.sediment),
            .cover = cut(land_.cover),
            .groundColour = cut(land_.groundColour),
            .corner = Point{1.0 * window.left, 1.0 * window.top} * land_.cell};
  }

 private:
  Terrain land_;
};

}  // namespace

std::unique_ptr<TerrainSource> generatedSource(Project project, StyleSet styles, const GridRequest& request,
                                               const Progress& progress, NetworkRunner runner) {
  return std::make_unique<WholeSource>(generate(project, styles, request, progress, {}, {runner}));
}

std::unique_ptr<TerrainSource> placeSource(Terrain land, Project /*project*/, StyleSet /*styles*/,
                                           std::optional<GridSize> size, const Progress& /*progress*/) {
  return std::make_unique<WholeSource>(size ? resampleHeights(land, *size) : std::move(land));
}

Terrain applyLandscape(const std::shared_ptr<const Terrain>& land, const Project& /*project*/,
                       const StyleSet& /*styles*/, const Progress& /*progress*/, const GenerateOptions& /*options*/) {
  return *land;
}

}  // namespace talweg
