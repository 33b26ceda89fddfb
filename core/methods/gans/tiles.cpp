#include "core/methods/gans/tiles.h"

#include "core/methods/learning/patches.h"
#include "core/raster/noise.h"

namespace talweg::methods {
namespace {

constexpr int kGanTileSide = 256;

int roundedDown(int value, int step) {
  return static_cast<int>(std::floor(1.0 * value / step));
}

/// The latent whose output covers the tile with cells that no padding has touched.
Window latentFor(const Network& generator, const Window& tile) {
  const int scale = generator.footing.scale;
  const Window wide = tile.grown(generator.footing.trim + generator.reach);
  const int left = roundedDown(wide.left, scale);
  const int top = roundedDown(wide.top, scale);
  return {left, top, roundedDown(wide.right() - 1, scale) + 1 - left, roundedDown(wide.bottom() - 1, scale) + 1 - top};
}

Window windowOn(const Footing& footing, const Window& latent) {
  return {latent.left * footing.scale + footing.trim, latent.top * footing.scale + footing.trim,
          footing.sideFor(latent.width), footing.sideFor(latent.height)};
}

}  // namespace

int latentSideFor(const Network& generator, int side) {
  return (side + 2 * generator.footing.trim - 1) / generator.footing.scale + 1;
}

Inputs noiseFor(const Network& generator, const Window& latent, std::uint64_t seed, int batch) {
  Inputs inputs;
  for (const Input& input : generator.inputs) {
    const Window window = input.flat ? Window{0, 0, 1, 1} : windowOn(input.footing, latent);
    Tensor noise{{batch, input.channels, window.height, window.width}};
    noise.values.reserve(std::size_t{1} * batch * input.channels * window.height * window.width);
    for (int plane = 0; plane < batch * input.channels; ++plane) {
      const std::uint64_t own = hashAt(seed, static_cast<int>(inputs.size()), plane);
      for (int y = window.top; y < window.bottom(); ++y)
        for (int x = window.left; x < window.right(); ++x) noise.values.push_back(normalFrom(hashAt(own, x, y)));
    }
    if (input.flat) noise.shape.resize(2);
    inputs.push_back(std::move(noise));
  }
  return inputs;
}

std::vector<Field> makeWindow(Learner& learner, const Network& generator, const Window& window, std::uint64_t seed,
                              const Progress& progress, const Conditioner& condition) {
  // Tiles lie on a fixed lattice, so that even rounding is the same in every window.
  const int side = generator.reach > kGanTileSide / 4 ? 2 * kGanTileSide : kGanTileSide;
  const int inset = side / 16;  // a window at the origin, with a filter's margin, needs no tiles before it
  std::vector<Field> channels(generator.channels, Field(window.width, window.height));
  for (int top = roundedDown(window.top + inset, side) * side - inset; top < window.bottom(); top += side)
    for (int left = roundedDown(window.left + inset, side) * side - inset; left < window.right(); left += side) {
      progress.report("generate", 1.0 * std::max(top - window.top, 0) / window.height);
      const Window tile{left, top, side, side};
      const Window latent = latentFor(generator, tile);
      Inputs inputs = noiseFor(generator, latent, seed);
      if (condition) condition(inputs, latent);
      const Tensor output = learner.run(generator.name, inputs);
      const Window made = windowOn(generator.footing, latent);
      const Window wanted = tile.within(window);
      for (int channel = 0; channel < generator.channels; ++channel) {
        const Field plane = planeOf(output, 0, channel);
        for (int y = wanted.top; y < wanted.bottom(); ++y)
          std::copy_n(&plane(wanted.left - made.left, y - made.top), wanted.width,
                      &channels[channel](wanted.left - window.left, y - window.top));
      }
    }
  return channels;
}

}  // namespace talweg::methods
