#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/style/safetensors.h"

namespace talweg::methods {

/// What a layer does to the running value. Images are [batch, channels, height, width], with the height in channel 0.
enum class Op : std::uint8_t {
  Dense,
  Conv,
  Deconv,    ///< a convolution of stride 1/2
  Nearest,   ///< doubles each side
  Bilinear,  ///< doubles each side, of the total too, and drops the rim that lacks a neighbour
  Pool,      ///< the means of square blocks
  BatchNorm,
  Leaky,
  Relu,
  Tanh,
  Dropout,
  Reshape,  ///< a vector to a square
  Flatten,
  Branch,  ///< sets the value aside, and goes on with another input
  Merge,   ///< joins the channels of what was set aside
  Noise,   ///< adds another input, with a learned strength for each channel
  Keep,    ///< starts the total with the value, smoothed
  Emit,    ///< adds a 1 x 1 convolution to the total (Karras et al. 2020)
  Total,   ///< goes on with the total
  Slopes,  ///< adds the height's slopes and curvature as channels, and noise to the other channels
  Relief,  ///< goes on with the height's slopes and curvature, and the value too if there are outputs for it
  Survey,  ///< joins the slopes and curvature of the height that Slopes saw, in the means of square blocks
  Square,  ///< undoes a square root whose zero lies at -amount; that zero becomes -1
  Score,   ///< a 1 x 1 convolution, as one more verdict of a critic
};

struct Layer {
  Op op = Op::Conv;
  int inputs = 0;  ///< channels
  int outputs = 0;
  int kernel = 1;
  int stride = 1;
  int dilation = 1;
  bool padded = true;  ///< with zeros, so that only the stride changes the size
  float amount = 0;    ///< Dropout's share, Emit's gain, Slopes' noise, or the cell's width for Relief and Survey
  int input = 0;       ///< the one that Branch or Noise takes
};

/// How a grid lies on a generator's first: n cells of that give n * scale - 2 * trim of this.
struct Footing {
  int scale = 1;
  int trim = 0;

  int sideFor(int first) const { return first * scale - 2 * trim; }
};

struct Input {
  int channels = 0;
  Footing footing;
  bool flat = false;  ///< a vector, not an image
};

/// A network as plain data, which models/ runs. Each call below adds a layer.
struct Network {
  Network(std::string ownName, Input first);

  std::string name;
  std::vector<Input> inputs;
  std::vector<Layer> layers;
  /// The standard deviation of the first weights; 0 for He et al. (2015).
  float spread = 0;
  /// Only training needs it, so a model leaves it out.
  bool isCritic = false;

  // The output so far.
  int channels = 0;
  Footing footing;
  int reach = 0;  ///< how many cells in from its edge the padding is felt

  Network& dense(int outputs);
  Network& conv(int outputs, int kernel, int stride = 1, int dilation = 1);
  Network& validConv(int outputs, int kernel, int stride = 1, int dilation = 1);
  Network& deconv(int outputs, int kernel);
  Network& pool(int side);
  /// A layer that keeps the number of channels.
  Network& then(Op op, float amount = 0);
  Network& reshape(int side);
  Network& flatten(int side);
  Network& branch(int inputChannels);
  Network& merge();
  Network& noise();
  Network& emit(int outputs, float heightGain);
  Network& total();
  Network& slopes(float noiseOnOthers);
  Network& relief(int cellWidth, bool withValue);
  Network& survey(int blockSide);
  Network& score();

 private:
  Network& add(Layer layer);

  int asideChannels_ = 0;
  int totalChannels_ = 0;
};

/// Such as "generator.3.weight".
std::string parameterName(const Network& network, std::size_t layer, const char* part);

/// The untrained network. Batch normalisation's running "mean" and "variance" are among them.
Tensors firstWeights(const Network& network, std::uint64_t seed);

/// Throws Error unless `weights` has all of the network's, in the right shapes.
void requireWeights(const Network& network, const Tensors& weights);

std::int64_t parameterCount(const Network& network);

}  // namespace talweg::methods
