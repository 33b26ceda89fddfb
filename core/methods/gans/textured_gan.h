#pragma once

#include <memory>

#include "core/methods/learning/course.h"
#include "core/methods/learning/model.h"
#include "core/methods/learning/patches.h"
#include "core/methods/learning/places.h"

// Spick and Walker 2019: a spatial GAN for satellite colour and height together.
namespace talweg::methods {

Recipe texturedGanRecipe(const Design& design);

/// Rejects squares of sea, of cloud, and with any saturated colour.
class PatchScreen {
 public:
  /// Both have one size.
  PatchScreen(const Field& heights, const Picture& colour);
  bool accepts(const Window& window) const;

 private:
  Raster<double> heightSums_;
  Tally cloud_;
  Tally saturated_;
};

/// Training ends when the generator's loss has stopped moving. Its numbers live in a course's memory.
class Plateau {
 public:
  static constexpr int kWindowEpochs = 25;
  static constexpr int kCalmEpochs = 10;
  static constexpr double kTolerance = 0.01;

  explicit Plateau(Tensors& memory);
  void note(double epoch, float loss);
  bool isReached() const;

 private:
  std::vector<float>& means_;
  std::vector<float>& counters_;
};

/// The paper's comparison of what was made with the region, over the three colours and the height as bytes.
struct Likeness {
  float similarity = 0;
  float squaredError = 0;
  float histograms = 0;
};

/// As measured when its training ended.
std::optional<Likeness> likenessOf(const Model& model);

std::unique_ptr<Course> texturedGanCourse(const Recipe& recipe, const std::vector<Place>& places);

/// A window of the seed's endless land. The heights have had a median of 9 x 9, and the colour none.
Terrain texturedGanLand(const Model& model, Learner& learner, const Window& window, std::uint64_t seed,
                        const Progress& progress = {});

}  // namespace talweg::methods
