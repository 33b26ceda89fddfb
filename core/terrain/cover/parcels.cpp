#include "core/terrain/cover/parcels.h"

#include "core/raster/row_math.h"

namespace talweg {
namespace {

constexpr float kDistrictSide = 1100;
/// Small enough that the nearest centre is nearly always at a corner of the square that a place lies in.
constexpr float kDistrictJitter = 0.27F;

/// Rounds down, for values above -1024.
inline int wholePart(float value) {
  return static_cast<int>(value + 1024) - 1024;
}

/// The nearest of the centres that it is shown. Lengths are in districts.
struct NearestDistrict {
  std::uint32_t key = 0;
  float east = 0;  ///< from the centre to the place
  float south = 0;
  float square = 100;
  float nextSquare = 100;

  void consider(std::uint32_t otherKey, float fromCornerEast, float fromCornerSouth) {
    const float otherEast = fromCornerEast - kDistrictJitter * signedFrom(otherKey);
    const float otherSouth = fromCornerSouth - kDistrictJitter * signedFrom(otherKey << 16U);
    const float otherSquare = otherEast * otherEast + otherSouth * otherSouth;
    const bool nearer = otherSquare < square;
    key = nearer ? otherKey : key;
    east = nearer ? otherEast : east;
    south = nearer ? otherSouth : south;
    const float further = nearer ? square : otherSquare;
    nextSquare = further < nextSquare ? further : nextSquare;
    square = nearer ? otherSquare : square;
  }
};

}  // namespace

TALWEG_VECTORISED void findParcels(std::uint64_t seed, const GroundWindow& window, int left, int y, Parcels& parcels) {
  const double rows = window.south(y) / kDistrictSide;
  const auto row = static_cast<int>(std::floor(rows));
  const auto southShare = static_cast<float>(rows - row);
  const std::uint32_t northKey = rowKey(seed, row);
  const std::uint32_t southKey = rowKey(seed, row + 1);
  std::array<int, kRunLength> columns;
  Run eastShares;
  for (int x = 0; x < kRunLength; ++x) {
    const double across = window.east(left + x) * (1.0 / kDistrictSide);
    const double whole = std::floor(across);
    columns[x] = static_cast<int>(whole);
    eastShares[x] = static_cast<float>(across - whole);
  }
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x) {
    NearestDistrict district;
    district.consider(hashInRow(northKey, columns[x]), eastShares[x], southShare);
    district.consider(hashInRow(northKey, columns[x] + 1), eastShares[x] - 1, southShare);
    district.consider(hashInRow(southKey, columns[x]), eastShares[x], southShare - 1);
    district.consider(hashInRow(southKey, columns[x] + 1), eastShares[x] - 1, southShare - 1);

    // The tangent of half an angle gives a direction with no trigonometry.
    const std::uint32_t plan = mixWord(district.key);
    const float half = signedFrom(plan);
    const float scale = kDistrictSide / (1 + half * half);
    const float cosine = (1 - half * half) * scale;
    const float sine = 2 * half * scale;
    const float depth = 290 + 80 * signedFrom(plan << 16U);
    const float strips = (district.east * sine + district.south * cosine) / depth;
    const std::uint32_t stripKey = hashInRow(district.key, wholePart(strips));
    const float width = 230 + 90 * signedFrom(stripKey);
    const float blocks = (district.east * cosine - district.south * sine) / width + signedFrom(stripKey << 12U);
    const std::uint32_t blockKey = hashInRow(stripKey, wholePart(blocks));
    const float across = strips - static_cast<float>(wholePart(strips));
    const float along = blocks - static_cast<float>(wholePart(blocks));
    // Most blocks are divided once more.
    const float divide = signedFrom(blockKey);
    const std::uint32_t key =
        hashInRow(blockKey, (std::abs(divide) < 0.7F ? 0.5F + 0.35F * divide : 2) > along ? 1 : 2);

    const float toDistrict = (district.nextSquare - district.square) * kDistrictSide / 2;
    const float toStrip = (stripKey & 3U) != 0 ? std::abs(across) * depth : kDistrictSide;
    const float toBlock = (blockKey & 3U) == 0 ? std::abs(along) * width : kDistrictSide;
    const float toSide = toStrip < toBlock ? toStrip : toBlock;
    parcels.use[x] = signedFrom(key);
    parcels.crop[x] = signedFrom(key << 12U);
    parcels.hedge[x] = toDistrict < toSide ? toDistrict : toSide;
  }
}

}  // namespace talweg
