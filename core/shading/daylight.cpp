#include "core/shading/daylight.h"

#include <cmath>

#include "core/jobs/threads.h"
#include "core/shading/tint.h"

namespace talweg {
namespace {

constexpr std::array<std::array<int, 2>, 8> kCompass = {
    {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
/// Cells away at which the horizon is looked for.
constexpr std::array<int, 5> kHorizonReaches = {1, 2, 5, 11, 24};
/// The sun fades out over this depth below a shadow's top, in cells.
constexpr double kPenumbra = 0.5;

/// Raises each of a row's horizons to the slope up to the cell that lies (across, down) from it.
void raiseHorizons(const Relief& relief, int y, int across, int down, std::vector<float>& horizons) {
  const float* here = relief.surface.row(y);
  const float* there = relief.surface.row(std::clamp(y + down, 0, relief.height() - 1));
  const auto perMetre = static_cast<float>(1 / (std::hypot(across, down) * relief.cell));
  float* horizon = horizons.data();
  const int end = relief.width() - std::max(across, 0);
#pragma omp simd
  for (int x = std::max(-across, 0); x < end; ++x) {
    const float slope = (there[x + across] - here[x]) * perMetre;
    horizon[x] = slope > horizon[x] ? slope : horizon[x];
  }
}

/// Horizon-based ambient occlusion (Bavoil, Sainz and Dimitrov 2008).
std::vector<float> hiddenSky(const Relief& relief, int y) {
  const int width = relief.width();
  std::vector<float> hidden(width);
  std::vector<float> horizons;
  for (const std::array<int, 2>& direction : kCompass) {
    horizons.assign(width, 0);
    for (const int reach : kHorizonReaches)
      raiseHorizons(relief, y, direction[0] * reach, direction[1] * reach, horizons);
    float* sum = hidden.data();
    const float* horizon = horizons.data();
#pragma omp simd
    for (int x = 0; x < width; ++x) sum[x] += horizon[x] / (horizon[x] + 0.5F) * (1.0F / kCompass.size());
  }
  return hidden;
}

}  // namespace

std::array<std::uint8_t, 2> packGradient(Gradient gradient) {
  const float slope = std::sqrt(gradient.east * gradient.east + gradient.south * gradient.south) + 1e-9F;
  const float scale = 127 * std::sqrt(std::min(slope / kSteepestSlope, 1.0F)) / slope;
  return {toByte((128 + gradient.east * scale) / 255), toByte((128 + gradient.south * scale) / 255)};
}

Gradient unpackGradient(float east, float south) {
  const float x = (east * 255 - 128) / 127;
  const float y = (south * 255 - 128) / 127;
  const float scale = kSteepestSlope * std::sqrt(x * x + y * y);
  return {x * scale, y * scale};
}

TexelMap openSkyLight(const Relief& relief, const Progress& progress) {
  TexelMap light(relief.width(), relief.height());
  const auto perMetre = static_cast<float>(1 / relief.cell);
  parallelFor(relief.height(), [&](int y) {
    progress.throwIfStopped();
    const std::vector<float> hidden = hiddenSky(relief, y);
    for (int x = 0; x < relief.width(); ++x) {
      const Gradient rise = gradientAt(relief.surface, x, y);
      const std::array<std::uint8_t, 2> packed = packGradient({rise.east * perMetre, rise.south * perMetre});
      light(x, y) = {packed[0], packed[1], 255, toByte(1 - hidden[x])};
    }
  });
  return light;
}

/// Sweeps away from the sun, a column at a time, carrying the height of the shadow's top.
void castShadows(const Relief& relief, double exaggeration, TexelMap& light) {
  const auto fall = static_cast<float>(kSunRise * relief.cell / exaggeration);
  const auto perPenumbra = static_cast<float>(exaggeration / (kPenumbra * relief.cell));
  constexpr auto kSouthward = static_cast<float>(kSunSouthward);
  const int height = relief.height();
  std::vector<float> tops(height + 1, -1e9F);  // one more, which repeats the southern edge
  for (int x = 0; x < relief.width(); ++x) {
    tops[height] = tops[height - 1];
    for (int y = 0; y < height; ++y) {
      const float shadow = tops[y] + (tops[y + 1] - tops[y]) * kSouthward - fall;
      const float here = relief.surface(x, y);
      light(x, y)[2] = toByte(1 + (here - shadow) * perPenumbra);
      tops[y] = std::max(here, shadow);
    }
  }
}

}  // namespace talweg
