#include "core/terrain/cover/painted.h"

#include "core/raster/field_math.h"

namespace talweg {
namespace {

/// In hexes. The limit keeps a hex's middle its own.
constexpr float kPaintWarp = 0.17F;
constexpr float kMostPaintWarp = 0.3F;
/// A lone hex keeps its area when its border lies where this share of the paint is left.
constexpr float kPaintBorder = 0.44F;
/// The score for each unit of that share.
constexpr float kPaintStrength = 16;

}  // namespace

PaintedCover::PaintedCover(const LandScene& scene, const GroundWindow& window, double worldScale, std::uint64_t seed)
    : scene_(scene), window_(window), worldScale_(worldScale) {
  if (scene.project->sketch.hexes.empty() || !(scene.placement.hexSize > 0)) return;
  const HexIndex first = hexAt(onSketch(0, 0));
  const HexIndex last = hexAt(onSketch(window.cells.width, window.cells.height));
  bool painted = false;
  for (int row = first.row - 2; row <= last.row + 2; ++row)
    for (int column = first.column - 3; column <= last.column + 3; ++column)
      painted = painted || coverOf(column, row) != CoverClass::Unknown;
  if (!painted) return;
  const Spectrum spectrum{0.45 * scene.placement.hexSize / worldScale, 0.65F, 3, 0.5F};
  east_ = fractalNoise(subSeed(seed, 0), window, spectrum);
  south_ = fractalNoise(subSeed(seed, 1), window, spectrum);
}

Point PaintedCover::onSketch(int x, int y) const {
  return scene_.placement.toSketch(Point{window_.cells.left + x + 0.5, window_.cells.top + y + 0.5} *
                                   (window_.cell * worldScale_));
}

CoverClass PaintedCover::coverOf(int column, int row) const {
  const Raster<Hex>& hexes = scene_.project->sketch.hexes;
  const auto wrapped = [](int index, int size) { return (index % size + size) % size; };
  if (scene_.placement.period.width > 0) column = wrapped(column, hexes.width());
  if (scene_.placement.period.height > 0) row = wrapped(row, hexes.height());
  return hexes.clamped(column, row).cover;
}

void PaintedCover::apply(int left, int y, LayerScores& scores) const {
  if (east_.empty()) return;
  const Point firstCentre = hexCentre({0, 0});
  for (int x = 0; x < std::min(kRunLength, east_.width() - left); ++x) {
    const Point place = onSketch(left + x, y) - firstCentre +
                        Point{softLimit(kPaintWarp * east_(left + x, y), kMostPaintWarp),
                              softLimit(kPaintWarp * south_(left + x, y), kMostPaintWarp)};
    // The three centres around, in axial coordinates, and their barycentric weights.
    const double down = place.y / kRowSpacing;
    const double along = place.x - down / 2;
    const auto row = static_cast<int>(std::floor(down));
    const auto axial = static_cast<int>(std::floor(along));
    const auto south = static_cast<float>(down - row);
    const auto east = static_cast<float>(along - axial);
    const int far = east + south > 1 ? 1 : 0;
    const auto at = [&](int right, int below) { return coverOf(axial + right + ((row + below) >> 1), row + below); };
    const std::array<CoverClass, 3> covers{at(far, far), at(1, 0), at(0, 1)};
    const std::array<float, 3> weights{std::abs(1 - east - south), far == 1 ? 1 - south : east,
                                       far == 1 ? 1 - east : south};
    std::array<float, kCoverLayers + 1> shares{};
    for (std::size_t corner = 0; corner < covers.size(); ++corner)
      shares[static_cast<std::size_t>(covers[corner])] += weights[corner];
    const float paint = 1 - shares[0];
    if (paint < kPaintBorder / 2 || covers == std::array<CoverClass, 3>{}) continue;

    // Two painted layers compete only with each other, so nothing else shows between them.
    float best = scores[0][x];
    for (const Run& layer : scores) best = std::max(best, layer[x]);
    const float most = *std::max_element(shares.begin() + 1, shares.end());
    for (std::size_t layer = 0; layer < scores.size(); ++layer) {
      if (shares[layer + 1] == 0) continue;
      const float liking = 1.5F + softLimit(scores[layer][x] - best, 3);
      const float claim = best + kPaintStrength * (paint - kPaintBorder + (shares[layer + 1] - most) / 2) + liking;
      scores[layer][x] = paint > kPaintBorder + 0.1F ? claim : std::max(scores[layer][x], claim);
    }
  }
}

}  // namespace talweg
