#include "core/export/land.h"

#include "core/raster/field_math.h"
#include "core/terrain/sources.h"

namespace talweg {
namespace {

OutputGrid ownGridOf(const Terrain& terrain) {
  return {terrain.heights.width(), terrain.heights.height(), terrain.cell};
}

bool liesOnEarth(const Terrain& terrain) {
  return terrain.georeference && !terrain.georeference->crs.empty();
}

class BorrowedTerrain final : public TerrainSource {
 public:
  explicit BorrowedTerrain(const Terrain& land) : land_(land) {
    const auto [lowest, highest] = std::minmax_element(land.heights.begin(), land.heights.end());
    range_ = {*lowest, *highest};
  }

  OutputGrid grid() const override { return ownGridOf(land_); }
  const Terrain& overview() const override { return land_; }
  HeightRange range() const override { return range_; }

  Terrain part(const Window& window, bool covered, const Progress& /*progress*/) override {
    const auto cut = [&window](const auto& from, auto& to) {
      if (!from.empty()) to = crop(from, window.left, window.top, window.width, window.height);
    };
    Terrain part{.cell = land_.cell, .worldScale = land_.worldScale};
    part.corner = Point{1.0 * window.left, 1.0 * window.top} * land_.cell;
    cut(land_.heights, part.heights);
    cut(land_.waterLevel, part.waterLevel);
    if (!covered) return part;
    cut(land_.drainedArea, part.drainedArea);
    cut(land_.sediment, part.sediment);
    cut(land_.cover, part.cover);
    cut(land_.groundColour, part.groundColour);
    return part;
  }

 private:
  const Terrain& land_;
  HeightRange range_;
};

}  // namespace

ExportableLand exportableSketch(Project project, StyleSet styles, NetworkRunner runner) {
  const auto kept = std::make_shared<const std::pair<Project, StyleSet>>(std::move(project), std::move(styles));
  return {.gridFor =
              [kept](const GridRequest& request) {
                return place(kept->first, *kept->second.at(kept->first.style), request).grid;
              },
          .open =
              [kept, runner](const GridRequest& request, const Progress& progress) {
                return generatedSource(kept->first, kept->second, request, progress, runner);
              },
          .wrap = kept->first.wrap};
}

ExportableLand exportablePlace(std::shared_ptr<const Terrain> place, Project project, StyleSet styles) {
  ExportableLand land{.isPlace = true, .onEarth = liesOnEarth(*place)};
  land.gridFor = [own = ownGridOf(*place)](const GridRequest& request) -> OutputGrid {
    if (!request.size) return own;
    const GridSize size = *request.size;
    return {size.width, size.height, own.cell * std::min(1.0 * own.width / size.width, 1.0 * own.height / size.height)};
  };
  land.open = [place = std::move(place), project = std::move(project), styles = std::move(styles)](
                  const GridRequest& request, const Progress& progress) {
    return placeSource(*place, project, styles, request.size, progress);
  };
  return land;
}

ExportableLand exportableAsItIs(const Terrain& terrain) {
  return {
      .gridFor = [&terrain](const GridRequest&) { return ownGridOf(terrain); },
      .open = [&terrain](const GridRequest&, const Progress&) { return std::make_unique<BorrowedTerrain>(terrain); },
      .isPlace = true,
      .onEarth = liesOnEarth(terrain)};
}

}  // namespace talweg
