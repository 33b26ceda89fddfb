#include "core/methods/gans/similarity.h"

#include <array>
#include <cmath>

namespace talweg::methods {
namespace {

constexpr int kSimilaritySide = 7;

double windowSimilarity(const Field& one, const Field& other, int left, int top) {
  constexpr double kCount = kSimilaritySide * kSimilaritySide;
  constexpr double kMeanFloor = 0.01 * 255 * 0.01 * 255;
  constexpr double kSpreadFloor = 0.03 * 255 * 0.03 * 255;
  double first = 0;
  double second = 0;
  double squares = 0;
  double products = 0;
  for (int y = top; y < top + kSimilaritySide; ++y)
    for (int x = left; x < left + kSimilaritySide; ++x) {
      const double own = one(x, y);
      const double theirs = other(x, y);
      first += own / kCount;
      second += theirs / kCount;
      squares += own * own + theirs * theirs;
      products += own * theirs;
    }
  const double means = first * first + second * second;
  const double variances = (squares - kCount * means) / (kCount - 1);
  const double covariance = (products - kCount * first * second) / (kCount - 1);
  return (2 * first * second + kMeanFloor) * (2 * covariance + kSpreadFloor) /
         ((means + kMeanFloor) * (variances + kSpreadFloor));
}

std::array<int, 256> histogramOf(const Field& image) {
  std::array<int, 256> counts{};
  for (const float value : image) ++counts.at(std::clamp(std::lround(value), 0L, 255L));
  return counts;
}

}  // namespace

double structuralSimilarity(const Field& one, const Field& other) {
  const int across = one.width() - kSimilaritySide + 1;
  const int down = one.height() - kSimilaritySide + 1;
  if (across < 1 || down < 1) throw UsageError("structural similarity needs at least 7 x 7 cells");
  double sum = 0;
  for (int top = 0; top < down; ++top)
    for (int left = 0; left < across; ++left) sum += windowSimilarity(one, other, left, top);
  return sum / across / down;
}

double meanSquaredError(const Field& one, const Field& other) {
  double sum = 0;
  for (int index = 0; index < one.size(); ++index) sum += std::pow(one[index] - other[index], 2);
  return sum / one.size();
}

double histogramAgreement(const Field& one, const Field& other) {
  const std::array first = histogramOf(one);
  const std::array second = histogramOf(other);
  double common = 0;
  for (std::size_t bin = 0; bin < first.size(); ++bin) common += std::min(first.at(bin), second.at(bin));
  return common / one.size();
}

}  // namespace talweg::methods
