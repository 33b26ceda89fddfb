#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/jobs/progress.h"
#include "core/terrain/surface/surface_inputs.h"
#include "core/training/regions.h"
#include "core/training/trainer.h"

namespace talweg {

/// Pairs of coarse and fine real land, at every level.
class Examples {
 public:
  /// The side of a square, in coarse cells.
  static constexpr int kSide = 28;

  Examples(const std::vector<TrainingRegion>& regions, double cell, const Progress& progress);

  /// How many squares, overlapping ones too, the finest level has to learn from.
  std::size_t count() const { return learning_[0].size(); }
  /// What count() is for a square of unbroken land with this many cells along a side.
  static std::size_t countIn(int side);
  /// Squares for learning, turned and mirrored. The same key gives the same batch.
  TrainingBatch draw(std::uint64_t key, int count) const { return assemble(learning_, key, count); }
  /// Squares of land that draw() never shows, if the regions have any to spare.
  TrainingBatch drawHeldOut(std::uint64_t key, int count) const;

 private:
  struct Pair {
    SurfaceInputs coarse;
    Field enlarged;
    Field fine;
  };
  struct Square {
    int pair;
    int left;
    int top;
  };
  using Squares = std::array<std::vector<Square>, kLearnedLevels>;

  void addPair(const TrainingRegion& region, double cell, int level, int shift);
  TrainingBatch assemble(const Squares& squares, std::uint64_t key, int count) const;

  std::vector<Pair> pairs_;
  Squares learning_;
  Squares heldOut_;
};

}  // namespace talweg
