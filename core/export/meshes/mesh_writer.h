#pragma once

#include <array>
#include <memory>

#include "core/export/staged_files.h"

namespace talweg {

using MeshVector = std::array<float, 3>;

/// As glTF has it: x is east, y is up and z is south, and a texture begins in the north-west.
struct MeshVertex {
  MeshVector position;
  MeshVector normal;
  std::array<float, 2> texture;
};

/// A block of a tile's mesh. It shares the vertices on its sides with the blocks around it.
struct MeshPiece {
  std::vector<MeshVertex> vertices;
  /// Each vertex's number in the whole mesh. Those that no earlier piece had count on from the last.
  std::vector<std::uint32_t> numbers;
  /// Indices into `vertices`, anticlockwise seen from above.
  std::vector<std::array<int, 3>> triangles;
  /// Those of the triangles' edges that lie on the tile's rim.
  std::vector<std::array<int, 2>> rim;
};

/// Takes a mesh piece by piece, and keeps none of it in memory. Failures are FileErrors.
class MeshWriter {
 public:
  virtual ~MeshWriter() = default;

  virtual void add(const MeshPiece& piece) = 0;
  virtual void finish() {}
};

/// `texture` is a PNG that is complete before finish(), and is copied into the file.
std::unique_ptr<MeshWriter> openGlbWriter(StagedFile& file, const StagedFile& texture,
                                          const std::vector<std::string>& credits);

std::unique_ptr<MeshWriter> openObjWriter(StagedFile& file, const std::filesystem::path& material,
                                          const std::vector<std::string>& credits);

/// The .mtl of an OBJ.
std::string objMaterial(const std::filesystem::path& texture);

/// A closed solid with z up. Its walls go down to a level base, whose middle is `base`.
std::unique_ptr<MeshWriter> openStlWriter(StagedFile& file, MeshVector base);

}  // namespace talweg
