#include "core/terrain/landscape/mapped_ground.h"

#include "core/raster/field_math.h"

namespace talweg {
namespace {

/// The four cells around a position, with their bilinear weights.
template <typename T>
std::array<std::pair<T, float>, 4> cellsAround(const Raster<T>& raster, Point position) {
  const Point corner{std::floor(position.x - 0.5), std::floor(position.y - 0.5)};
  const auto east = static_cast<float>(position.x - 0.5 - corner.x);
  const auto south = static_cast<float>(position.y - 0.5 - corner.y);
  const int x = static_cast<int>(corner.x);
  const int y = static_cast<int>(corner.y);
  return {{{raster.clamped(x, y), (1 - east) * (1 - south)},
           {raster.clamped(x + 1, y), east * (1 - south)},
           {raster.clamped(x, y + 1), (1 - east) * south},
           {raster.clamped(x + 1, y + 1), east * south}}};
}

/// The value that has the most weight: no third one appears between two, and a border is not a staircase.
template <typename T>
T votedAt(const Raster<T>& raster, Point position, double /*cell*/) {
  const auto cells = cellsAround(raster, position);
  std::pair<T, float> best{};
  for (const auto& candidate : cells) {
    float votes = 0;
    for (const auto& voter : cells) votes += voter.first == candidate.first ? voter.second : 0;
    if (votes > best.second) best = {candidate.first, votes};
  }
  return best.first;
}

Rgb colourAt(const Picture& picture, Point position, double cell) {
  const int samples = std::max(static_cast<int>(std::ceil(cell - 1e-6)), 1);
  std::array<float, 3> sum{};
  for (int down = 0; down < samples; ++down)
    for (int across = 0; across < samples; ++across)
      for (const auto& [colour, weight] :
           cellsAround(picture, position + (Point{across + 0.5, down + 0.5} / samples - Point{0.5, 0.5}) * cell))
        sum = {sum[0] + weight * colour.red, sum[1] + weight * colour.green, sum[2] + weight * colour.blue};
  const auto mean = [samples](float total) {
    return static_cast<std::uint8_t>(std::lround(total / samples / samples));
  };
  return {mean(sum[0]), mean(sum[1]), mean(sum[2])};
}

template <typename T>
Raster<T> inWindow(const Terrain& place, const Raster<T>& raster, const Sampling& grid, const Window& window,
                   T (*valueAt)(const Raster<T>&, Point, double)) {
  if (raster.empty()) return {};
  const Point finer{1.0 * raster.width() / place.heights.width(), 1.0 * raster.height() / place.heights.height()};
  return tabulate(window.width, window.height, [&](int x, int y) {
    const Point position = grid.corner + Point{window.left + x + 0.5, window.top + y + 0.5} * grid.cell;
    return valueAt(raster, {position.x * finer.x, position.y * finer.y}, grid.cell * finer.x);
  });
}

}  // namespace

void layMappedGround(const Terrain& place, const Sampling& grid, const Window& window, Terrain& part) {
  if (part.coverClasses.empty()) part.coverClasses = inWindow(place, place.coverClasses, grid, window, votedAt);
  if (part.colour.empty()) part.colour = inWindow(place, place.colour, grid, window, colourAt);
}

Field mappedWater(const Terrain& place, const Sampling& grid, const Window& window) {
  return inWindow(place, place.waterLevel, grid, window, votedAt);
}

}  // namespace talweg
