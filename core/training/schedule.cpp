#include "core/training/schedule.h"

#include <algorithm>

namespace talweg {
namespace {

constexpr double kWarmUpSteps = 60;
constexpr double kSteadyShare = 0.4;
/// The critic goes on sharpening the texture long after the loss has all but settled, so patience is long.
constexpr int kPatienceSteps = 6000;
constexpr float kRealGain = 0.999F;

}  // namespace

void Schedule::noteLoss(float loss) {
  if (loss < kRealGain * bestLoss) {
    bestLoss = loss;
    bestStep = step;
  }
  if (earlyCoolingFrom == 0 && step - bestStep >= kPatienceSteps) earlyCoolingFrom = step;
}

double Schedule::done(const TrainingBudget& budget) const {
  double share = 0;
  if (budget.seconds) share = seconds / *budget.seconds;
  if (budget.steps) share = std::max(share, static_cast<double>(step) / *budget.steps);
  if (budget.seconds && earlyCoolingFrom > 0)  // half as many steps again
    share = std::max(share, kSteadyShare + (1 - kSteadyShare) * 2 * (step - earlyCoolingFrom) / earlyCoolingFrom);
  return std::min(share, 1.0);
}

float Schedule::pace(const TrainingBudget& budget) const {
  return static_cast<float>(std::min({(step + 1) / kWarmUpSteps, 1.0, (1.02 - done(budget)) / (1 - kSteadyShare)}));
}

}  // namespace talweg
