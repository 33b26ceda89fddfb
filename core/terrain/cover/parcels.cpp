#include "core/terrain/cover/parcels.h"

#include "core/raster/ground_noise.h"

namespace talweg {
namespace {

constexpr float kDistrictSide = 1100;
/// Small enough that the nearest centre is nearly always at one of a square's corners.
constexpr float kDistrictJitter = 0.27F;

/// The whole part and the rest, for values above -1024.
std::pair<int, float> splitWhole(float value) {
  const int whole = static_cast<int>(value + 1024) - 1024;
  return {whole, value - static_cast<float>(whole)};
}

}  // namespace

void Parcels::enterSquare(int column, int row) {
  column_ = column;
  row_ = row;
  for (int corner = 0; corner < 4; ++corner) {
    const int east = corner % 2;
    const int south = corner / 2;
    const auto key = static_cast<std::uint32_t>(hashAt(seed_, column + east, row + south));
    const auto draw = [key](int index) { return signedFrom(hashInRow(~key, index)); };
    // The tangent of half the angle gives a direction with no trigonometry.
    const float half = draw(2);
    districts_[corner] = {kDistrictSide * (east + kDistrictJitter * draw(0)),
                          kDistrictSide * (south + kDistrictJitter * draw(1)),
                          (1 - half * half) / (1 + half * half),
                          2 * half / (1 + half * half),
                          1 / (290 + 80 * draw(3)),
                          key};
  }
}

Parcel Parcels::at(Point metres) {
  const Point squares = metres * (1.0 / kDistrictSide);
  if (squares.x < column_ || squares.x >= column_ + 1.0 || squares.y < row_ || squares.y >= row_ + 1.0)
    enterSquare(static_cast<int>(std::floor(squares.x)), static_cast<int>(std::floor(squares.y)));
  const auto x = static_cast<float>((squares.x - column_) * kDistrictSide);
  const auto y = static_cast<float>((squares.y - row_) * kDistrictSide);
  const District* district = districts_.data();
  float nearest = std::numeric_limits<float>::max();
  float next = nearest;
  for (const District& other : districts_) {
    const float distance = (x - other.east) * (x - other.east) + (y - other.south) * (y - other.south);
    next = std::min(next, std::max(nearest, distance));
    district = distance < nearest ? &other : district;
    nearest = std::min(nearest, distance);
  }

  const float east = x - district->east;
  const float south = y - district->south;
  const auto [strip, across] = splitWhole((east * district->sine + south * district->cosine) * district->perDepth);
  const std::uint32_t stripKey = hashInRow(district->key, strip);
  const float width = 230 + 90 * signedFrom(stripKey);
  const auto [block, along] =
      splitWhole((east * district->cosine - south * district->sine) / width + signedFrom(stripKey << 12U));
  // Most blocks are divided once more.
  const std::uint32_t blockKey = hashInRow(stripKey, block);
  const float divide = 0.5F + 0.75F * signedFrom(blockKey);
  const std::uint32_t key = hashInRow(blockKey, along < std::min(std::max(divide, 0.0F), 1.0F) ? 1 : 2);

  float hedge = (next - nearest) / (2 * kDistrictSide);
  if ((stripKey & 3U) != 0) hedge = std::min(hedge, std::abs(across) / district->perDepth);
  if ((blockKey & 3U) == 0) hedge = std::min(hedge, std::abs(along) * width);
  return {signedFrom(key), 0.5F + 0.5F * signedFrom(key << 12U), hedge};
}

}  // namespace talweg
