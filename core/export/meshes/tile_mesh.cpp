#include "core/export/meshes/tile_mesh.h"

#include <utility>

#include "core/jobs/threads.h"

namespace talweg {
namespace {

constexpr int kMeshBlockQuads = 256;
/// The rest of the error is left for rounding the positions to floats.
constexpr double kSimplifiedShare = 0.99;
/// An STL's base lies this share of the map's longer side below its lowest point.
constexpr double kBaseThickness = 0.02;

/// Blocks that share their sides, between these rows.
std::vector<Window> blocksOf(const Window& tile, int top, int bottom) {
  std::vector<Window> blocks;
  for (int y = top; y < bottom; y += kMeshBlockQuads)
    for (int x = tile.left; x < tile.right() - 1; x += kMeshBlockQuads)
      blocks.push_back(
          {x, y, std::min(kMeshBlockQuads + 1, tile.right() - x), std::min(kMeshBlockQuads, bottom - y) + 1});
  return blocks;
}

}  // namespace

TileMesh::TileMesh(ExportContext& context, TileIndex tile)
    : grid_(context.plan.grid), window_(context.plan.meshWindowOf(tile)), nextRow_(window_.top) {
  const ExportPlan& plan = context.plan;
  const std::vector<std::string>& credits = context.overview.credits;
  const RasterLayer colour{.layer = ExportLayer::Mesh, .pixels = PixelType::Rgb8};
  if (plan.meshFormat == ExportFormat::Glb)
    texture_.emplace(context, colour, window_, embeddedTexture_.emplace(plan.meshPath(tile, 0)));
  if (plan.meshFormat == ExportFormat::Obj) {
    texture_.emplace(context, colour, window_, context.files.add(plan.texturePath(tile)));
    context.files.add(plan.materialPath(tile)).append(objMaterial(plan.texturePath(tile)));
  }
  const double base = context.range.lowest - kBaseThickness * std::max(grid_.width, grid_.height) * grid_.cell;
  const MeshVector baseMiddle = positionOf(window_.left + (window_.width - 1) / 2.0,
                                           window_.top + (window_.height - 1) / 2.0, static_cast<float>(base));
  for (int level = 0; level < plan.settings.meshLevels; ++level) {
    StagedFile& file = context.files.add(plan.meshPath(tile, level));
    levels_.push_back({kSimplifiedShare * std::ldexp(plan.meshError, level),
                       embeddedTexture_ ? openGlbWriter(file, *embeddedTexture_, credits)
                       : texture_       ? openObjWriter(file, plan.materialPath(tile), credits)
                                        : openStlWriter(file, baseMiddle)});
  }
}

void TileMesh::add(const LandStrip& strip, int end, const Progress& progress) {
  if (texture_) texture_->add(strip, end);
  const int bottom = std::min(end, window_.bottom() - 1);
  const std::vector<Window> blocks = blocksOf(window_, std::exchange(nextRow_, bottom), bottom);
  // A few at a time: with no error allowed, a whole strip's triangles would take gigabytes.
  const std::size_t batch = std::size_t{8} * threadCount();
  for (DetailLevel& level : levels_)
    for (std::size_t first = 0; first < blocks.size(); first += batch) {
      std::vector<CellTriangles> simplified(std::min(batch, blocks.size() - first));
      parallelFor(static_cast<int>(simplified.size()), [&](int index) {
        progress.throwIfStopped();
        const Window& block = blocks[first + index];
        const auto along = [&](bool rim) { return rim ? levels_.front().error : level.error; };
        simplified[index] = simplifyBlock(
            strip.land.heights, {strip.column(block.left), strip.row(block.top), block.width, block.height},
            {level.error,
             {along(block.top == window_.top), along(block.right() == window_.right()),
              along(block.bottom() == window_.bottom()), along(block.left == window_.left)}});
      });
      for (std::size_t index = 0; index < simplified.size(); ++index)
        level.writer->add(pieceOf(std::move(simplified[index]), strip, blocks[first + index], level));
    }
  for (DetailLevel& level : levels_)
    std::erase_if(level.shared, [&](const auto& entry) { return entry.first / window_.width < bottom - window_.top; });
}

void TileMesh::finish() {
  if (texture_) texture_->finish();
  for (DetailLevel& level : levels_) level.writer->finish();
}

MeshVector TileMesh::positionOf(double x, double y, float height) const {
  return {static_cast<float>((x - (grid_.width - 1) / 2.0) * grid_.cell), height,
          static_cast<float>((y - (grid_.height - 1) / 2.0) * grid_.cell)};
}

bool TileMesh::onRim(std::array<int, 2> one, std::array<int, 2> other) const {
  return (one[0] == other[0] && (one[0] == window_.left || one[0] == window_.right() - 1)) ||
         (one[1] == other[1] && (one[1] == window_.top || one[1] == window_.bottom() - 1));
}

MeshPiece TileMesh::pieceOf(CellTriangles triangles, const LandStrip& strip, const Window& block,
                            DetailLevel& level) const {
  MeshPiece piece{.triangles = std::move(triangles.triangles)};
  for (auto& [x, y] : triangles.cells) {
    const std::array<float, 3> normal = strip.normalAt(x, y);
    const float height = strip.land.heights(x, y);
    x += strip.window.left;
    y += strip.window.top;
    const int column = x - window_.left;
    const int row = y - window_.top;
    piece.vertices.push_back({positionOf(x, y, height),
                              {normal[0], normal[2], -normal[1]},
                              {(column + 0.5F) / window_.width, (row + 0.5F) / window_.height}});
    std::uint32_t number = level.vertexCount;
    if (x == block.left || x == block.right() - 1 || y == block.top || y == block.bottom() - 1)
      number = level.shared.try_emplace(std::int64_t{row} * window_.width + column, number).first->second;
    if (number == level.vertexCount) ++level.vertexCount;
    piece.numbers.push_back(number);
  }
  for (const auto& triangle : piece.triangles)
    for (int corner = 0; corner < 3; ++corner) {
      const std::array edge{triangle[corner], triangle[(corner + 1) % 3]};
      if (onRim(triangles.cells[edge[0]], triangles.cells[edge[1]])) piece.rim.push_back(edge);
    }
  return piece;
}

}  // namespace talweg
