#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "core/jobs/progress.h"
#include "core/style/safetensors.h"
#include "core/terrain/cover/sites.h"

namespace talweg {

/// What a perceptron is told of a site. Each lies near -1 to 1.
enum SiteInput : std::uint8_t { HeightInput, SlopeInput, NorthInput, EastInput, WetnessInput, RidgeInput, kSiteInputs };
using SiteInputs = std::array<Run, kSiteInputs>;
using SiteExample = std::array<float, kSiteInputs>;

/// The heights that become the inputs -1 and 1.
struct HeightSpan {
  float low = 0;
  float high = 1;
  float lowland = 0;  ///< a third of the land lies below

  /// Beyond the span a network would only be guessing, so the input soon stops.
  float inputFor(float height) const { return std::min(std::max(2 * (height - low) / (high - low) - 1, -1.1F), 1.3F); }
};

void describeSites(const Sites& sites, HeightSpan span, SiteInputs& inputs);

/// A network with one hidden layer, small enough to run on every cell after every stroke.
class Perceptron {
 public:
  static constexpr int kHidden = 16;

  /// Turns an example's outputs into the gradient of its loss.
  using Loss = std::function<void(std::size_t example, std::span<float> outputs)>;

  /// By Adam (Kingma and Ba 2015), for a fixed number of steps. The same examples give the same weights.
  static Perceptron fit(const std::vector<SiteExample>& examples, int outputs, const Loss& loss,
                        const Progress& progress);
  /// Throws Error.
  static Perceptron stored(const Tensors& tensors, const std::string& prefix, int outputs);

  void store(Tensors& tensors, const std::string& prefix) const;
  void run(const SiteInputs& inputs, std::span<Run> outputs) const;
  void run(const SiteExample& example, std::span<float> outputs) const;

 private:
  std::array<float, kHidden> activate(const SiteExample& example) const;

  /// A row for each unit: its weights, then its bias.
  std::vector<float> hidden_;
  std::vector<float> output_;
};

}  // namespace talweg
