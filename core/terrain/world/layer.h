#pragma once

#include <map>
#include <memory>

#include "core/jobs/progress.h"
#include "core/raster/resample.h"
#include "core/terrain/world/sheet.h"

namespace talweg {

/// What decides when land is held whole, and how it is cut up. Other values give slightly other land: they are for
/// tests.
struct BlockSettings {
  double mostHeldCells = 6e6;
  int side = 976;
};

/// The nearest window that goes beyond no edge but those that are joined. It is never empty.
Window clippedTo(const Sampling& grid, const Window& window);

/// Where a window lies in one that holds it.
inline Window placeIn(const Window& outer, const Window& inner) {
  return {inner.left - outer.left, inner.top - outer.top, inner.width, inner.height};
}

/// Land on a grid, which is read in windows. A cell is the same in every window. A window may go beyond an edge that is
/// joined, and no other.
class Layer {
 public:
  explicit Layer(const Sampling& grid) : grid_(grid) {}
  virtual ~Layer() = default;

  const Sampling& grid() const { return grid_; }
  Window clipped(const Window& window) const { return clippedTo(grid_, window); }
  /// The cells under another grid's, and `margin` more all round, as far as they can be read.
  Window under(const Sampling& other, int margin) const;

  /// Makes a window ready to be cut, until the next call.
  virtual void prepare(const Window& window, const Progress& progress) = 0;
  /// Any number of threads may call it at once.
  virtual Sheet cut(const Window& window) const = 0;
  /// Prepares and cuts, a band at a time.
  Sheet read(const Window& window, const Progress& progress);

 protected:
  /// Where the band that begins at this row ends.
  virtual int bandEnd(int top) const = 0;

 private:
  Sampling grid_;
};

class HeldLayer final : public Layer {
 public:
  HeldLayer(const Sampling& grid, std::shared_ptr<const Sheet> sheet) : Layer(grid), sheet_(std::move(sheet)) {}

  void prepare(const Window& /*window*/, const Progress& /*progress*/) override {}
  Sheet cut(const Window& window) const override { return cutOut(*sheet_, window, grid().joins); }

 private:
  int bandEnd(int /*top*/) const override { return std::numeric_limits<int>::max(); }

  std::shared_ptr<const Sheet> sheet_;
};

/// Made on demand in blocks that stand on a fixed lattice, overlap and fade into each other. So no cell depends on what
/// else was read, or in which process. The blocks that were used last are kept.
class BlockLayer final : public Layer {
 public:
  struct Recipe {
    int side = 0;
    /// How far a block reaches into its neighbours, and over a join.
    int fade = 0;
    int joinFade = 0;
    /// How many rows of blocks a reader that goes from north to south has in use.
    int keptRows = 2;
    /// Prepares the layers that blocks within this window are made from.
    std::function<void(const Window&, const Progress&)> gather;
    /// Called from several threads at once.
    std::function<Sheet(const Window&, const Progress&)> make;
  };

  BlockLayer(const Sampling& grid, Recipe recipe);

  void prepare(const Window& window, const Progress& progress) override;
  Sheet cut(const Window& window) const override;

 private:
  /// Along one axis: a block's cells, of which those before `faded` fade in.
  struct Span {
    int block = 0;
    int begin = 0;
    int faded = 0;
    int end = 0;
  };
  struct Axis {
    Axis(int cells, bool joined, const Recipe& recipe);
    /// In order, and moved by whole periods to where they meet these cells.
    std::vector<Span> meeting(int begin, int end) const;

    std::vector<Span> spans;
    int period = 0;
  };
  struct Block {
    Sheet sheet;
    std::uint64_t used = 0;
  };
  using Key = std::pair<int, int>;  ///< row and column

  int bandEnd(int top) const override;
  Window windowOf(Key key) const;
  void makeRoom(std::size_t blocks);
  void make(const std::vector<Key>& run, const Progress& progress);

  Recipe recipe_;
  Axis across_;
  Axis down_;
  std::map<Key, Block> blocks_;
  std::uint64_t clock_ = 0;
};

/// A whole grid from one block. Where its edges join, `make` gets a window that overlaps itself by `fade` cells.
Sheet madeWhole(const Sampling& grid, int fade, const std::function<Sheet(const Window&, const Progress&)>& make,
                const Progress& progress);

}  // namespace talweg
