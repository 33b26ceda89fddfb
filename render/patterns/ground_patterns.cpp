#include <numeric>

#include "core/raster/field_math.h"
#include "core/shading/tint.h"
#include "render/patterns/patterns.h"
#include "render/patterns/stamps.h"

namespace talweg::render {
namespace {

constexpr int kGroundSide = 512;

/// Octaves from `finest` to `coarsest` texels, each `growth` times as strong as the last.
Field roughness(std::uint64_t seed, int finest, int coarsest, float strength, float growth) {
  Field sum(kGroundSide, kGroundSide);
  for (int spacing = finest; spacing <= coarsest; spacing *= 2, strength *= growth) {
    const Field octave = repeatingNoise(kGroundSide, spacing, seed);
    for (int index = 0; index < sum.size(); ++index) sum[index] += strength * octave[index];
  }
  return sum;
}

/// Lights a height from one side, and darkens its hollows.
Field embossed(const Field& height, float hollows) {
  return tabulate(kGroundSide, kGroundSide, [&](int x, int y) {
    const float around = (repeated(height, x - 4, y) + repeated(height, x + 4, y) + repeated(height, x, y - 4) +
                          repeated(height, x, y + 4)) /
                         4;
    return 1 + softLimit(repeated(height, x + 1, y) - repeated(height, x - 1, y), 0.7F) +
           softLimit(hollows * (height(x, y) - around), 0.6F);
  });
}

Stamp anywhere(Dice& dice, float length, float width) {
  return {dice(0, kGroundSide), dice(0, kGroundSide), length, width, dice(0, kFullTurn)};
}

/// Stones that lie on top of what is there, each lit from the side of the sun and with a shadow on the other.
void strewStones(Field& light, Dice& dice, int count, float largest, float brightness) {
  for (int stone = 0; stone < count; ++stone) {
    const float size = 1.5F + largest * std::pow(dice(), 4.0F);
    const Stamp stamp = anywhere(dice, size, size * dice(0.55F, 0.9F));
    const float tone = brightness * dice(0.75F, 1.25F);
    const float facet = dice(-0.5F, 0.5F);
    Stamp shadow = stamp;
    shadow.x += 0.45F * size;
    shadow.forEachTexel([&](int x, int y, float, float) { repeated(light, x, y) *= 0.6F; });
    stamp.forEachTexel([&](int x, int y, float along, float across) {
      if (std::abs(along) + std::abs(across) > 1.2F) return;  // broken stone has corners
      repeated(light, x, y) = tone * (along + facet > across ? 1.12F : 0.9F) * (1 - 0.2F * (x - stamp.x) / size);
    });
  }
}

Field grassLight() {
  Dice dice(10);
  const Field clumps = roughness(10, 16, 64, 0.15F, 0.8F);
  Field light(kGroundSide, kGroundSide, 0.45F);
  for (int blade = 0; blade < 22000; ++blade) {
    const Stamp stamp = anywhere(dice, dice(4, 10), 0.9F);
    const float tone = dice(0.65F, 1.35F) + repeated(clumps, static_cast<int>(stamp.x), static_cast<int>(stamp.y));
    stamp.forEachTexel([&](int x, int y, float along, float) { repeated(light, x, y) = tone * (1 + 0.3F * along); });
  }
  return light;
}

Field litterLight() {
  Dice dice(11);
  const Field moss = roughness(11, 16, 64, 0.15F, 1);
  Field light(kGroundSide, kGroundSide, 0.55F);
  for (int piece = 0; piece < 9000; ++piece) {
    const bool twig = piece % 60 == 0;
    const Stamp stamp = twig ? anywhere(dice, dice(12, 35), 1.2F) : anywhere(dice, dice(3, 6), dice(1.8F, 3));
    const float tone =
        (twig ? 0.5F : dice(0.6F, 1.6F)) + moss.clamped(static_cast<int>(stamp.x), static_cast<int>(stamp.y));
    stamp.forEachTexel([&](int x, int y, float, float across) { repeated(light, x, y) = tone * (1 + 0.15F * across); });
  }
  return light;
}

Field cropLight() {
  constexpr int kRows = 8;
  Dice dice(12);
  Field light = embossed(roughness(12, 2, 16, 0.12F, 1.4F), 1);
  for (float& value : light) value *= 0.7F;
  for (int plant = 0; plant < 12000; ++plant) {
    Stamp stamp = anywhere(dice, dice(4, 9), 1.2F);
    stamp.y = (static_cast<float>(plant % kRows) + dice(0, 0.35F) + dice(0, 0.35F)) * kGroundSide / kRows;
    const float tone = dice(0.8F, 1.4F);
    stamp.forEachTexel([&](int x, int y, float along, float) { repeated(light, x, y) = tone * (1 + 0.2F * along); });
  }
  return light;
}

Field earthLight() {
  Dice dice(13);
  Field light = embossed(roughness(13, 2, 64, 0.06F, 1.6F), 0.7F);
  strewStones(light, dice, 1100, 7, 1.2F);
  return light;
}

/// Blocks of a Voronoi diagram, each with a tone of its own and a crack along some of its edges.
Field blocks(int spacing, const Field& wobble) {
  const int period = kGroundSide / spacing;
  Dice dice(spacing);
  Raster<std::array<float, 3>> sites(period, period);  // where, and how light
  for (std::array<float, 3>& site : sites) site = {dice(), dice(), dice(0.75F, 1.25F)};
  return tabulate(kGroundSide, kGroundSide, [&](int x, int y) {
    const float east = (x + wobble(x, y)) / spacing;
    const float south = (y + repeated(wobble, x + 200, y + 300)) / spacing;
    std::array<std::pair<float, float>, 9> near;  // how far, and how light
    for (int index = 0; index < 9; ++index) {
      const int column = static_cast<int>(std::floor(east)) + index % 3 - 1;
      const int row = static_cast<int>(std::floor(south)) + index / 3 - 1;
      const std::array<float, 3>& site = repeated(sites, column, row);
      // Beds make blocks longer than they are high.
      near[index] = {std::abs(column + site[0] - east) + 1.6F * std::abs(row + site[1] - south), site[2]};
    }
    std::partial_sort(near.begin(), near.begin() + 2, near.end());
    const float step = std::min(3 * std::abs(near[0].second - near[1].second), 0.7F);
    return near[0].second * (1 - step * smoothStep(4, 0, (near[1].first - near[0].first) * spacing));
  });
}

Field rockLight() {
  const Field wobble = roughness(15, 4, 64, 0.4F, 1.9F);
  return combine([](float light, float large, float small) { return light * large * (0.5F + 0.5F * small); },
                 embossed(roughness(14, 2, 64, 0.08F, 1.7F), 0.4F), blocks(128, wobble), blocks(32, wobble));
}

Field screeLight() {
  Dice dice(18);
  Field light(kGroundSide, kGroundSide, 0.7F);
  strewStones(light, dice, 9000, 4, 1);
  strewStones(light, dice, 1500, 15, 1.05F);
  return light;
}

/// Ripples have a long side to the wind and a short one in its lee.
Field sandLight() {
  const Field drift = roughness(19, 32, 128, 0.14F, 1.7F);
  const Field grain = roughness(20, 1, 2, 0.03F, 1);
  return tabulate(kGroundSide, kGroundSide, [&](int x, int y) {
    const float phase = kFullTurn * (static_cast<float>(30 * x + 11 * y) / kGroundSide + drift(x, y));
    return 1 + 0.09F * std::sin(phase + 0.7F * std::sin(phase)) + grain(x, y);
  });
}

Field snowLight() {
  return embossed(roughness(21, 2, 64, 0.012F, 2.1F), 0.15F);
}

TexelMap packPatterns(const std::array<Field, 4>& lights) {
  TexelMap map(kGroundSide, kGroundSide);
  for (std::size_t channel = 0; channel < lights.size(); ++channel) {
    const Field& light = lights[channel];
    const auto scale = static_cast<float>(0.5 * light.size() / std::accumulate(light.begin(), light.end(), 0.0));
    for (int index = 0; index < map.size(); ++index) map[index][channel] = toByte(light[index] * scale);
  }
  return map;
}

}  // namespace

TexelMap softGroundPattern() {
  return packPatterns({grassLight(), litterLight(), cropLight(), earthLight()});
}

TexelMap hardGroundPattern() {
  return packPatterns({rockLight(), screeLight(), sandLight(), snowLight()});
}

}  // namespace talweg::render
