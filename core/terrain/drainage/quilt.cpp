#include "core/terrain/drainage/quilt.h"

#include "core/raster/field_math.h"
#include "core/raster/noise.h"

namespace talweg {
namespace {

/// Patches stand on a jittered triangular lattice, this many coarse cells apart. Its three colours are laid in turns:
/// so each patch depends only on near ones, an edit stays local, and threads cannot change the result.
constexpr double kPatchSpacing = 22;
constexpr int kColours = 3;
constexpr double kJitter = 0.25;
/// The guide's say in the outline, beside a patch's 1 at its centre.
constexpr float kGuideWeight = 0.35F;
/// A mean of unlike patches is flatter than any of them (Heitz and Neyret 2018). These are partly alike, so this share
/// of each band's loss is made up.
constexpr std::array<float, kReliefBands> kContrastKept{0.7F, 0.6F, 0.2F};
/// Each band fades with the window, squared this many times: broad forms slowly, and fine ones quickly so that they
/// stay crisp.
constexpr std::array<int, kReliefBands> kFadeSquarings{1, 2, 4};
constexpr float kOpenSea = -0.98F;

struct Site {
  int x;
  int y;
  const PatchLibrary* library;
  PatchChoice choice;
};

const Style& styleAt(const Layout& layout, int x, int y, float draw) {
  for (const StyleWeight& share : layout.styles)
    if ((draw -= share.weight.clamped(x, y)) < 0) return *share.style;
  return *layout.styles.back().style;
}

bool nearLand(const Layout& layout, int x, int y) {
  const int reach = kPatchRadius / 2;
  for (int part = 0; part < 9; ++part)
    if (layout.shore.clamped(x + (part % 3 - 1) * reach, y + (part / 3 - 1) * reach) > kOpenSea) return true;
  return false;
}

std::array<std::vector<Site>, kColours> patchSites(const Layout& layout, std::uint64_t seed) {
  const Point corner = layout.grid.corner / layout.grid.cell;
  const HexIndex first = hexAt(corner / kPatchSpacing);
  const HexIndex last = hexAt((corner + Point{1.0 * layout.grid.width, 1.0 * layout.grid.height}) / kPatchSpacing);
  std::array<std::vector<Site>, kColours> sites;
  for (int row = first.row - 1; row <= last.row + 1; ++row)
    for (int column = first.column - 1; column <= last.column + 1; ++column) {
      const std::uint64_t hash = hashAt(seed, column, row);
      const Point jitter{uniformFrom(subSeed(hash, 0)) - 0.5, uniformFrom(subSeed(hash, 1)) - 0.5};
      const Point centre = (hexCentre({column, row}) + jitter * kJitter) * kPatchSpacing - corner;
      const int x = static_cast<int>(std::floor(centre.x));
      const int y = static_cast<int>(std::floor(centre.y));
      if (!nearLand(layout, x, y)) continue;
      const int colour = ((column - (row & 1)) % kColours + kColours) % kColours;
      sites[colour].push_back({x, y, &PatchLibrary::of(styleAt(layout, x, y, uniformFrom(hash))), {}});
    }
  return sites;
}

/// Weighted sums of the patches laid so far.
class Canvas {
 public:
  explicit Canvas(const Field& guide) : guide_(guide), cells_(guide.width(), guide.height()) {}

  void lay(const Site& site) {
    const PatchLibrary::Source& source = site.library->source(site.choice.exemplar);
    for (int down = -kPatchRadius; down <= kPatchRadius; ++down)
      for (int across = -kPatchRadius; across <= kPatchRadius; ++across) {
        const float window = 1 - static_cast<float>(across * across + down * down) / (kPatchRadius * kPatchRadius);
        if (window <= 0 || !cells_.contains(site.x + across, site.y + down)) continue;
        Cell& cell = cells_(site.x + across, site.y + down);
        const auto [x, y] = site.choice.turn.toOriginal(across, down);
        const int from = (site.choice.y + y) * source.outline.width() + site.choice.x + x;
        cell.outline.add(source.outline[from], window);
        for (int band = 0; band < kReliefBands; ++band) {
          float weight = window;
          for (int round = 0; round < kFadeSquarings[band]; ++round) weight *= weight;
          cell.bands[band].add(source.bands[band][from], weight);
        }
      }
  }

  Field outline() const {
    return combine(
        [](const Cell& cell, float guide) {
          return (cell.outline.values + kGuideWeight * guide) / (cell.outline.weights + kGuideWeight);
        },
        cells_, guide_);
  }

  Field relief() const {
    const auto blended = [](const Cell& cell) {
      float sum = 0;
      for (int index = 0; index < kReliefBands; ++index) {
        const Sum& band = cell.bands[index];
        sum += band.values / (std::lerp(band.weights, std::sqrt(band.squaredWeights), kContrastKept[index]) + 1e-12F);
      }
      return sum;
    };
    return combine(blended, cells_);
  }

 private:
  struct Sum {
    float values = 0;
    float weights = 0;
    float squaredWeights = 0;

    void add(float value, float weight) {
      values += weight * value;
      weights += weight;
      squaredWeights += weight * weight;
    }
  };
  struct Cell {
    Sum outline;
    std::array<Sum, kReliefBands> bands;
  };

  const Field& guide_;
  Raster<Cell> cells_;
};

}  // namespace

Field quiltRelief(const Layout& layout, const Setting& setting, const Field& guide, std::uint64_t seed,
                  const Progress& progress) {
  Canvas canvas(guide);
  auto sites = patchSites(layout, seed);
  for (int colour = 0; colour < kColours; ++colour) {
    progress.report("drainage", 0.2 + 0.2 * colour);
    const Field outline = canvas.outline();
    parallelFor(static_cast<int>(sites[colour].size()), [&](int index) {
      progress.throwIfStopped();
      Site& site = sites[colour][index];
      // Hexes that were only given a class say nothing of where their valleys are.
      const bool inland = layout.shore.clamped(site.x, site.y) > kOpenSea;
      const float patternWeight = inland ? smoothStep(0.9F, 0.1F, layout.byClass.clamped(site.x, site.y)) : 0;
      site.choice = site.library->bestFit(outline, setting, site.x, site.y, patternWeight);
    });
    for (const Site& site : sites[colour]) canvas.lay(site);
  }
  return canvas.relief();
}

}  // namespace talweg
