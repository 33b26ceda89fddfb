#pragma once

#include <unordered_map>

#include "core/export/layers/tile_raster.h"
#include "core/export/meshes/mesh_writer.h"
#include "core/export/meshes/simplify.h"

namespace talweg {

/// A tile's meshes at every level of detail, with their texture, on their way from strips of land to files.
/// Every level has the finest one's rim, so any two levels of neighbouring tiles meet with no crack.
class TileMesh {
 public:
  TileMesh(ExportContext& context, TileIndex tile);

  /// Adds the triangles down to the grid's row `end`. Tiles that lie side by side must be given the same ends.
  void add(const LandStrip& strip, int end, const Progress& progress);
  void finish();

 private:
  struct DetailLevel {
    double error = 0;
    std::unique_ptr<MeshWriter> writer;
    std::uint32_t vertexCount = 0;
    /// The numbers of the vertices on blocks' sides, by their cell in the tile.
    std::unordered_map<std::int64_t, std::uint32_t> shared;
  };

  MeshVector positionOf(double x, double y, float height) const;
  /// Whether both cells lie on one side of the tile.
  bool onRim(std::array<int, 2> one, std::array<int, 2> other) const;
  MeshPiece pieceOf(CellTriangles triangles, const LandStrip& strip, const Window& block, DetailLevel& level) const;

  OutputGrid grid_;
  Window window_;
  int nextRow_;
  std::optional<StagedFile> embeddedTexture_;
  std::optional<TileRaster> texture_;
  std::vector<DetailLevel> levels_;
};

}  // namespace talweg
