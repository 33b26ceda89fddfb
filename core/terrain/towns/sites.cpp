#include "core/terrain/towns/sites.h"

#include <array>
#include <optional>

#include "core/raster/field_math.h"
#include "core/terrain/layout/paths.h"
#include "core/terrain/seeds.h"
#include "core/terrain/towns/streets.h"
#include "core/terrain/towns/town_style.h"

namespace talweg {
namespace {

/// A block of nodes has at most one town. It stands for a quarter of the usual square hex.
constexpr int kBlockNodes = 32;
constexpr double kBlockSquareKilometres = kUsualHex * kUsualHex / 4e6;
constexpr int kCandidateStep = 2;
/// In nodes.
constexpr double kTownsApart = 20;
constexpr int kEdgeNodes = 5;
/// A map shows fewer and smaller towns than the land that its style learned from, so that they stay landmarks.
constexpr double kShownTowns = 0.22;
constexpr double kShownBuildings = 0.35;
/// Of the logarithm of a town's size.
constexpr double kSizeSpread = 0.9;
constexpr int kLeastBuildings = 12;
constexpr int kMostBuildings = 3000;
/// A village, a town and a city.
constexpr std::array<int, 3> kPlacedBuildings{60, 400, 2000};

struct SiteCandidate {
  TownSite site;
  double appeal = 0;
};

/// A factor on the chance of a town, from the cover that is painted there.
double paintedChance(const Tract& tract, Point place) {
  if (!tract.hasSketch()) return 1;
  const Sketch& sketch = tract.scene.project->sketch;
  const HexIndex hex = hexAt(tract.scene.placement.toSketch(place));
  switch (sketch.contains(hex) ? sketch[hex].cover : CoverClass::Unknown) {
    case CoverClass::BuiltUp:
      return 20;
    case CoverClass::Farmland:
      return 1.5;
    case CoverClass::Snow:
    case CoverClass::Wetland:
    case CoverClass::Water:
      return 0;
    default:
      return 1;
  }
}

/// From 0 to 1, for a node whose own ground is gentle and dry.
double appealOf(const Lattice& lattice, int x, int y) {
  const float height = lattice.heights(x, y);
  double level = 0;
  int river = 0;
  int shore = 0;
  for (int down = -2; down <= 2; ++down)
    for (int across = -2; across <= 2; ++across) {
      const int node = lattice.nodeAt(x + across, y + down);
      const Footing footing = lattice.footing[node];
      if (footing >= Footing::Strait && std::max(std::abs(across), std::abs(down)) < 2) return 0;
      river += footing == Footing::River ? 1 : 0;
      shore += footing == Footing::Shore ? 1 : 0;
      const double run = std::max(std::abs(across) + std::abs(down), 1) * lattice.spacing();
      level += std::max(1 - std::abs(lattice.heights[node] - height) / (kGentleSlope * run), 0.0) / 25;
    }
  return level * (0.55 + 0.03 * std::min(river, 10) + 0.04 * std::min(shore, 5));
}

std::optional<SiteCandidate> candidateIn(const Lattice& lattice, int left, int top, std::uint64_t hash, double share) {
  const Tract& tract = lattice.tract;
  const int edge = std::min({kEdgeNodes, lattice.columns() / 4, lattice.rows() / 4});
  int gentle = 0;
  SiteCandidate best;
  for (int y = top; y < top + kBlockNodes; y += kCandidateStep)
    for (int x = left; x < left + kBlockNodes; x += kCandidateStep) {
      if (x < edge || y < edge || x >= lattice.columns() - edge || y >= lattice.rows() - edge ||
          lattice.footing(x, y) != Footing::Land || lattice.slopeAt(x, y) > kGentleSlope)
        continue;
      ++gentle;
      const double appeal = appealOf(lattice, x, y) * (0.9 + 0.1 * uniformFrom(hashAt(hash, x - left, y - top)));
      if (appeal > best.appeal) best = {{lattice.placeOf(y * lattice.columns() + x)}, appeal};
    }
  const Point centre = best.site.centre;
  if (best.appeal == 0 || !tract.isDryAround(centre, kShoreCells * tract.land.cell) || tract.isFloodProne(centre))
    return std::nullopt;

  const double area = kBlockSquareKilometres * gentle * std::pow(1.0 * kCandidateStep / kBlockNodes, 2);
  const double density = tract.blend(
      centre, [](const Style* style) { return townStyleOf(style).towns * (0.15 + 0.85 * moistureOf(style)); });
  const float low = smoothStep(2400, 1000, static_cast<float>(tract.heightAt(centre) / tract.land.worldScale));
  const double expected = kShownTowns * density * area * tract.scene.project->landscape.towns.density *
                          (0.05 + 0.95 * low) * 4 * best.appeal * best.appeal * paintedChance(tract, centre);
  if (!(uniformFrom(hash) < 1 - std::exp(-expected))) return std::nullopt;
  const double median = tract.blend(centre, [](const Style* style) { return townStyleOf(style).buildings; });
  const double size = kShownBuildings * median * share * std::exp(kSizeSpread * normalFrom(mixBits(hash))) *
                      std::pow(best.appeal / 0.6, 2);
  best.site.buildings = std::clamp(static_cast<int>(size), kLeastBuildings, kMostBuildings);
  best.site.seed = hash;
  return best;
}

}  // namespace

std::vector<TownSite> placedTowns(const Lattice& lattice, double share) {
  const Tract& tract = lattice.tract;
  std::vector<TownSite> sites;
  if (!tract.hasSketch()) return sites;
  const double reach = std::clamp(tract.scene.placement.hexSize / 2 / lattice.spacing(), 3.0, 64.0);
  for (const SketchTown& town : tract.scene.project->sketch.towns) {
    const Point wanted = tract.inside(tract.scene.placement.toTerrain(town.position), 2 * lattice.spacing());
    const Point spot = wanted - tract.lapOf(wanted);
    const auto isFit = [&](Point place) {
      return lattice.isDry(lattice.nodeAt(place)) && tract.isDryAround(place, kShoreCells * tract.land.cell) &&
             !tract.isFloodProne(place);
    };
    Point centre = spot;
    if (!isFit(spot)) {
      float nearest = std::numeric_limits<float>::max();
      forCellsNear(lattice.columns(), lattice.rows(), {spot.x / lattice.step.x, spot.y / lattice.step.y}, reach,
                   [&](int node, float distance) {
                     if (distance >= nearest || !isFit(lattice.placeOf(node))) return;
                     nearest = distance;
                     centre = lattice.placeOf(node);
                   });
      if (centre == spot) continue;
    }
    const Point key = (centre - tract.scene.placement.origin) / lattice.spacing();
    sites.push_back({centre, static_cast<int>(kPlacedBuildings.at(static_cast<std::size_t>(town.size)) * share),
                     hashAt(seedFor(tract.scene.project->seed, SeedUse::Towns, 1), static_cast<int>(key.x),
                            static_cast<int>(key.y))});
  }
  return sites;
}

std::vector<TownSite> chosenTowns(const Lattice& lattice, double share, const std::vector<TownSite>& placed,
                                  const Progress& progress) {
  const Tract& tract = lattice.tract;
  std::vector<TownSite> sites;
  if (!(tract.scene.project->landscape.towns.density > 0)) return sites;
  const std::pair<int, int> anchor = lattice.anchor();
  const int left = wrapped(anchor.first, kBlockNodes) - kBlockNodes;
  const int top = wrapped(anchor.second, kBlockNodes) - kBlockNodes;
  const std::uint64_t seed = seedFor(tract.scene.project->seed, SeedUse::Towns);
  const auto blocks =
      tabulate(lattice.columns() / kBlockNodes + 2, lattice.rows() / kBlockNodes + 2, [&](int x, int y) {
        progress.throwIfStopped();
        const int column = left + x * kBlockNodes;
        const int row = top + y * kBlockNodes;
        return candidateIn(lattice, column, row, hashAt(seed, column - anchor.first, row - anchor.second), share);
      });

  // A candidate gives way to any better one nearby, whether or not that is kept, so that no choice runs on to another.
  for (int block = 0; block < blocks.size(); ++block) {
    const std::optional<SiteCandidate>& own = blocks[block];
    if (!own) continue;
    const auto isNear = [&](const TownSite& other) {
      return (other.centre - own->site.centre).length() < kTownsApart * lattice.spacing();
    };
    bool kept = std::none_of(placed.begin(), placed.end(), isNear);
    for (int side = 0; side < 9; ++side) {
      const auto& other = blocks.clamped(block % blocks.width() + side % 3 - 1, block / blocks.width() + side / 3 - 1);
      kept = kept && !(other && other->appeal > own->appeal && isNear(other->site));
    }
    if (kept) sites.push_back(own->site);
  }
  return sites;
}

}  // namespace talweg
