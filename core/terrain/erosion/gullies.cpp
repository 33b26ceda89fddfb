#include "core/terrain/erosion/gullies.h"

#include <array>
#include <numbers>

#include "core/raster/field_math.h"
#include "core/raster/noise.h"
#include "core/raster/row_math.h"
#include "core/raster/smoothing.h"

namespace talweg {
namespace {

/// Gullies fade in between these spacings, in cells.
constexpr float kUnseenSpacing = 2.2F;
constexpr float kClearSpacing = 4;
constexpr int kMostGullyPasses = 5;
/// Wider gullies than this would wander: the fall line is known over too short a stretch.
constexpr double kWidestSpacing = 200;
/// At full depth, a gully's depth over its spacing, for each unit of slope.
constexpr float kGullyDepth = 0.7F;
/// A branch is this much shallower, for its size, than the gully that it joins.
constexpr float kBranchDepth = 0.72F;
constexpr float kFanDepth = 0.1F;
/// Nodes lie this many spacings apart. Stripes are straight between them, and fork where they disagree.
constexpr float kNodeSpacing = 1.5F;

std::vector<double> spacingsOf(const GullySettings& settings) {
  std::vector<double> spacings;
  for (int octave = 0; settings.depth > 0 && std::ldexp(settings.spacing, -octave) > kUnseenSpacing; ++octave)
    if (const double spacing = std::ldexp(settings.spacing, -octave); spacing <= kWidestSpacing)
      spacings.push_back(spacing);
  return spacings;
}

/// The smoothing that leaves the slope which gullies of this spacing run down.
int fallLinePasses(double spacing) {
  return std::max(passesFor(spacing / 2, kMostGullyPasses), 1);
}

/// What so many passes of smoothing leave of a wave.
float smoothingGain(double wavelength, int passes) {
  double gain = 1;
  for (int pass = 0; pass < passes; ++pass) gain *= std::pow(std::cos(std::numbers::pi * (1 << pass) / wavelength), 2);
  return static_cast<float>(gain);
}

/// sin(2 pi turns), to within 0.001.
inline float sineOfTurns(float turns) {
  constexpr float kRounder = 0x1.8p23F;  // a float this large has no fraction
  const float part = turns - ((turns + kRounder) - kRounder);
  const float parabola = 8 * part - 16 * part * std::abs(part);
  return parabola * (0.776F + 0.224F * std::abs(parabola));
}

/// One size of gullies, and the nodes west of each column.
struct GullyOctave {
  const Field* ground = nullptr;  ///< smoothed
  float spacing = 0;              ///< cells
  float depth = 0;
  float fans = 0;
  std::uint64_t seed = 0;
  double nodeMetres = 0;
  std::vector<int> westNodes;
  std::vector<float> eastShares;
};

GullyOctave gullyOctave(const GroundWindow& window, double spacing, std::uint64_t seed) {
  GullyOctave octave{
      .spacing = static_cast<float>(spacing), .seed = seed, .nodeMetres = kNodeSpacing * spacing * window.cell};
  for (int x = 0; x < window.cells.width; ++x) {
    const double nodes = window.east(x) / octave.nodeMetres;
    const auto node = static_cast<int>(std::floor(nodes));
    octave.westNodes.push_back(node);
    octave.eastShares.push_back(static_cast<float>(nodes - node));
  }
  return octave;
}

/// A row's state as the octaves are cut. Slopes are rise over run, and depths are in cells.
struct GullyRow {
  std::vector<float> riseEast;
  std::vector<float> riseSouth;
  /// The slope of the gullies so far.
  std::vector<float> wallEast;
  std::vector<float> wallSouth;
  const float* softness = nullptr;  ///< noise: soft rock is cut deeper
  const float* hollow = nullptr;    ///< above 0 at the foot of a slope
  float* change = nullptr;
  float* fans = nullptr;
};

void measureFallLine(const Field& ground, int y, float perCell, GullyRow& row) {
  const int last = ground.width() - 1;
  const int up = std::max(y - 1, 0);
  const int down = std::min(y + 1, ground.height() - 1);
  const float* here = ground.row(y);
  const float* north = ground.row(up);
  const float* south = ground.row(down);
  const float perRows = perCell / static_cast<float>(down - up);
  for (int x = 0; x <= last; ++x) row.riseSouth[x] = (south[x] - north[x]) * perRows;
  for (int x = 1; x < last; ++x) row.riseEast[x] = (here[x + 1] - here[x - 1]) * perCell / 2;
  row.riseEast[0] = (here[1] - here[0]) * perCell;
  row.riseEast[last] = (here[last] - here[last - 1]) * perCell;
}

TALWEG_VECTORISED void cutOctave(const GullyOctave& octave, std::uint32_t northKey, std::uint32_t southKey,
                                 float southShare, GullyRow& row) {
  constexpr float kMeanProfile = 0.66F;
  const float southWeight = southShare * southShare * (3 - 2 * southShare);
  const int count = static_cast<int>(row.riseEast.size());
  const float* riseEast = row.riseEast.data();
  const float* riseSouth = row.riseSouth.data();
  const float* eastShares = octave.eastShares.data();
  const int* westNodes = octave.westNodes.data();
  const float* softness = row.softness;
  const float* hollow = row.hollow;
  float* wallEast = row.wallEast.data();
  float* wallSouth = row.wallSouth.data();
  float* change = row.change;
  float* fans = row.fans;
  const float spacing = octave.spacing;
  const float gullyDepth = octave.depth;
  const float fanDepth = octave.fans;
#pragma GCC ivdep
  for (int x = 0; x < count; ++x) {
    const float slope = std::sqrt(riseEast[x] * riseEast[x] + riseSouth[x] * riseSouth[x]);
    const float east = riseEast[x] + wallEast[x];
    const float south = riseSouth[x] + wallSouth[x];
    const float perLength = 1 / std::sqrt(east * east + south * south + 1e-8F);
    const float acrossEast = -south * perLength;
    const float acrossSouth = east * perLength;

    // Each of the four nodes around starts a wave across the slope, at a phase of its own.
    const float share = eastShares[x];
    const float eastWeight = share * share * (3 - 2 * share);
    const float stepEast = acrossEast * kNodeSpacing;
    const float stepSouth = acrossSouth * kNodeSpacing;
    const float turns = share * stepEast + southShare * stepSouth;
    const float first = turns + signedFrom(hashInRow(northKey, westNodes[x]));
    const float second = turns - stepEast + signedFrom(hashInRow(northKey, westNodes[x] + 1));
    const float third = turns - stepSouth + signedFrom(hashInRow(southKey, westNodes[x]));
    const float fourth = turns - stepEast - stepSouth + signedFrom(hashInRow(southKey, westNodes[x] + 1));
    const float northSine = sineOfTurns(first) * (1 - eastWeight) + sineOfTurns(second) * eastWeight;
    const float southSine = sineOfTurns(third) * (1 - eastWeight) + sineOfTurns(fourth) * eastWeight;
    const float northCosine = sineOfTurns(first + 0.25F) * (1 - eastWeight) + sineOfTurns(second + 0.25F) * eastWeight;
    const float southCosine = sineOfTurns(third + 0.25F) * (1 - eastWeight) + sineOfTurns(fourth + 0.25F) * eastWeight;
    const float sine = northSine + southWeight * (southSine - northSine);
    const float cosine = northCosine + southWeight * (southCosine - northCosine);
    const float length = std::sqrt(sine * sine + cosine * cosine) + 1e-6F;
    const float clarity = length / (length + 0.25F);

    // |sin(phase / 2)|: a sharp floor between rounded spurs.
    const float profile = std::sqrt(0.51F - 0.5F * cosine / length);
    const float steep = smoothStep(0.1F, 0.4F, slope);
    const float soft = smoothStep(-2.2F, 1.2F, softness[x]);
    const float depth = gullyDepth * clarity * soft * steep * slope / std::sqrt(1 + slope * slope);
    const float lobe = 0.5F + 0.5F * cosine / length;
    const float fan = fanDepth * spacing * clarity * soft * (1 - steep) * smoothStep(0.02F, 0.1F, slope) *
                      smoothStep(0, 0.06F, hollow[x]) * lobe;
    change[x] += depth * spacing * (profile - kMeanProfile) + fan;
    fans[x] += fan;
    const float wall = depth * std::numbers::pi_v<float> / 2 * sine / (length * profile);
    wallEast[x] += wall * acrossEast;
    wallSouth[x] += wall * acrossSouth;
  }
}

}  // namespace

Field cutGullies(Field& heights, double cell, const GroundWindow& window, const GullySettings& settings,
                 const Progress& progress) {
  const std::vector<double> spacings = spacingsOf(settings);
  const int width = heights.width();
  if (spacings.empty() || std::min(width, heights.height()) < 2) return {};
  const int widest = fallLinePasses(spacings.front());
  std::vector<Field> grounds;
  grounds.reserve(widest);
  for (int pass = 0; pass < widest; ++pass)
    grounds.push_back(smoothed(pass == 0 ? heights : grounds.back(), pass, pass + 1, Edge::Extend));

  std::vector<GullyOctave> octaves;
  for (const double spacing : spacings) {
    const auto index = static_cast<int>(std::lround(std::log2(settings.spacing / spacing)));
    GullyOctave& octave = octaves.emplace_back(gullyOctave(window, spacing, subSeed(settings.seed, index + 1)));
    const auto depth = static_cast<float>(settings.depth) * smoothStep(kUnseenSpacing, kClearSpacing, octave.spacing);
    octave.ground = &grounds[fallLinePasses(spacing) - 1];
    octave.depth = kGullyDepth * depth * std::max(std::pow(kBranchDepth, static_cast<float>(index)), 0.3F);
    // Keeping the mass takes away a share of the widest gullies, which is made up for.
    octave.depth /= std::max(1 - smoothingGain(spacing, widest + 1), 0.5F);
    octave.fans = index < 2 ? kFanDepth * depth : 0;
  }

  const auto perCell = static_cast<float>(1 / cell);
  const float perSpan = perCell / static_cast<float>(1 << widest);
  const Field hollow = combine([perSpan](float broad, float near) { return (broad - near) * perSpan; }, grounds.back(),
                               widest > 1 ? grounds[widest - 2] : heights);
  const Field softness = fractalNoise(subSeed(settings.seed, 0), window,
                                      {.longest = 6 * settings.spacing * window.cell, .shortestCells = 4});
  Field change(width, heights.height());
  Field fans = change;
  parallelFor(heights.height(), [&](int y) {
    progress.throwIfStopped();
    const std::vector<float> zeros(width);
    GullyRow row{zeros, zeros, zeros, zeros, softness.row(y), hollow.row(y), change.row(y), fans.row(y)};
    for (const GullyOctave& octave : octaves) {
      const double nodes = window.south(y) / octave.nodeMetres;
      const auto node = static_cast<int>(std::floor(nodes));
      measureFallLine(*octave.ground, y, perCell, row);
      cutOctave(octave, rowKey(octave.seed, node), rowKey(octave.seed, node + 1), static_cast<float>(nodes - node),
                row);
    }
    for (int x = 0; x < width; ++x)
      if (std::isnan(row.change[x])) row.change[x] = row.fans[x] = 0;
  });

  // What the stripes do not balance is taken from their surroundings, so the mass is kept exactly.
  const Field surplus = smoothed(change, 0, widest + 1, Edge::Mirror);
  const auto metres = static_cast<float>(cell);
  for (int index = 0; index < heights.size(); ++index) {
    heights[index] += metres * (change[index] - surplus[index]);
    fans[index] *= metres;
  }
  return fans;
}

int gullyReach(const GullySettings& settings) {
  const std::vector<double> spacings = spacingsOf(settings);
  if (spacings.empty()) return 0;
  const int widest = fallLinePasses(spacings.front());
  return smoothingReach(widest) + 1 + smoothingReach(widest + 1);
}

}  // namespace talweg
