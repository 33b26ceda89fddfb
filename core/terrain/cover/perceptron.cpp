#include "core/terrain/cover/perceptron.h"

#include <numeric>

#include "core/raster/field_math.h"
#include "core/raster/noise.h"
#include "core/raster/row_math.h"
#include "core/terrain/cover/stored_values.h"

namespace talweg {
namespace {

constexpr int kHiddenRow = kSiteInputs + 1;
constexpr int kOutputRow = Perceptron::kHidden + 1;
constexpr float kLargestWeight = 1000;

constexpr int kFittingSteps = 4000;
constexpr int kExamplesInStep = 128;
constexpr float kFirstRate = 0.02F;
/// Neighbouring cells are nearly the same example, so a region holds far less to learn than it seems to.
constexpr float kWeightDecay = 1e-3F;

/// Each unit's weighted sum of `count` inputs, but no less than `least`.
TALWEG_VECTORISED void runLayer(const Run* inputs, int count, const float* weights, float least, std::span<Run> units) {
  for (Run& unit : units) {
    Run sum;
    sum.fill(weights[count]);
    for (int input = 0; input < count; ++input) {
      const float weight = weights[input];
#pragma GCC unroll 16
      for (int x = 0; x < kRunLength; ++x) sum[x] += weight * inputs[input][x];
    }
    for (int x = 0; x < kRunLength; ++x) unit[x] = std::max(sum[x], least);
    weights += count + 1;
  }
}

class AdamLayer {
 public:
  AdamLayer(std::vector<float>& weights, int row)
      : gradient(weights.size()), weights_(weights), row_(row), mean_(gradient), square_(gradient) {}

  void step(float rate, int number) {
    const auto meanBias = static_cast<float>(1 - std::pow(0.9, number));
    const auto squareBias = static_cast<float>(1 - std::pow(0.99, number));
    for (int index = 0; index < std::ssize(weights_); ++index) {
      const bool bias = index % row_ == row_ - 1;
      const float slope = gradient[index] / kExamplesInStep + (bias ? 0 : kWeightDecay * weights_[index]);
      mean_[index] += 0.1F * (slope - mean_[index]);
      square_[index] += 0.01F * (slope * slope - square_[index]);
      weights_[index] -= rate * mean_[index] / meanBias / (std::sqrt(square_[index] / squareBias) + 1e-8F);
      if (std::abs(weights_[index]) < 1e-9F) weights_[index] = 0;  // subnormal numbers are slow
      gradient[index] = 0;
    }
  }

  std::vector<float> gradient;

 private:
  std::vector<float>& weights_;
  int row_;
  std::vector<float> mean_;
  std::vector<float> square_;
};

}  // namespace

TALWEG_VECTORISED void describeSites(const Sites& sites, HeightSpan span, SiteInputs& inputs) {
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x) {
    inputs[HeightInput][x] = span.inputFor(sites.height[x]);
    inputs[SlopeInput][x] = 4 * sites.slope[x] / (sites.slope[x] + 0.25F) - 2;
    inputs[NorthInput][x] = 2 * sites.north[x];
    inputs[EastInput][x] = 2 * sites.east[x];
    inputs[WetnessInput][x] = 0.3F * sites.wetness[x];
    inputs[RidgeInput][x] = 4 * sites.ridge[x];
  }
}

std::array<float, Perceptron::kHidden> Perceptron::activate(const SiteExample& example) const {
  std::array<float, kHidden> units{};
  for (int unit = 0; unit < kHidden; ++unit) {
    const float* row = &hidden_[unit * kHiddenRow];
    units[unit] = std::max(std::inner_product(example.begin(), example.end(), row, row[kSiteInputs]), 0.0F);
  }
  return units;
}

void Perceptron::run(const SiteExample& example, std::span<float> outputs) const {
  const std::array<float, kHidden> units = activate(example);
  const float* row = output_.data();
  for (float& output : outputs) {
    output = std::inner_product(units.begin(), units.end(), row, row[kHidden]);
    row += kOutputRow;
  }
}

void Perceptron::run(const SiteInputs& inputs, std::span<Run> outputs) const {
  std::array<Run, kHidden> units;
  runLayer(inputs.data(), kSiteInputs, hidden_.data(), 0, units);
  runLayer(units.data(), kHidden, output_.data(), -std::numeric_limits<float>::max(), outputs);
}

Perceptron Perceptron::fit(const std::vector<SiteExample>& examples, int outputs, const Loss& loss,
                           const Progress& progress) {
  Perceptron network;
  for (int index = 0; index < kHidden * kHiddenRow; ++index)
    network.hidden_.push_back(0.5F * normalFrom(hashAt(0, index, -1)));
  network.output_.resize(outputs * kOutputRow);
  AdamLayer hidden(network.hidden_, kHiddenRow);
  AdamLayer output(network.output_, kOutputRow);
  std::vector<float> errors(outputs);
  for (int step = 0; step < kFittingSteps; ++step) {
    progress.throwIfStopped();
    for (int draw = 0; draw < kExamplesInStep; ++draw) {
      const std::size_t index = hashAt(0, draw, step) % examples.size();
      const SiteExample& example = examples[index];
      const std::array<float, kHidden> units = network.activate(example);
      network.run(example, errors);
      loss(index, errors);
      std::array<float, kHidden> blame{};
      for (int row = 0; row < outputs; ++row) {
        for (int unit = 0; unit < kHidden; ++unit) {
          blame[unit] += errors[row] * network.output_[row * kOutputRow + unit];
          output.gradient[row * kOutputRow + unit] += errors[row] * units[unit];
        }
        output.gradient[row * kOutputRow + kHidden] += errors[row];
      }
      for (int unit = 0; unit < kHidden; ++unit) {
        const float share = units[unit] > 0 ? blame[unit] : 0;
        for (int input = 0; input < kSiteInputs; ++input)
          hidden.gradient[unit * kHiddenRow + input] += share * example[input];
        hidden.gradient[unit * kHiddenRow + kSiteInputs] += share;
      }
    }
    const float rate = kFirstRate * (1 - static_cast<float>(step) / kFittingSteps);
    hidden.step(rate, step + 1);
    output.step(rate, step + 1);
  }
  return network;
}

Perceptron Perceptron::stored(const Tensors& tensors, const std::string& prefix, int outputs) {
  Perceptron network;
  network.hidden_ = storedValues(tensors, prefix + "hidden", {kHidden, kHiddenRow}, -kLargestWeight, kLargestWeight);
  network.output_ = storedValues(tensors, prefix + "output", {outputs, kOutputRow}, -kLargestWeight, kLargestWeight);
  return network;
}

void Perceptron::store(Tensors& tensors, const std::string& prefix) const {
  tensors[prefix + "hidden"] = {{kHidden, kHiddenRow}, hidden_};
  tensors[prefix + "output"] = {{std::ssize(output_) / kOutputRow, kOutputRow}, output_};
}

}  // namespace talweg
