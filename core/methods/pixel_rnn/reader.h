#pragma once

#include <span>

#include "core/methods/pixel_rnn/facts.h"

namespace talweg::methods {

/// Marks below this are none: it is the least that the code can tell.
inline constexpr float kFaintestMark = 1.0F / 256;

/// Beyond its edge a raster is mirrored.
float mirrored(const Field& field, int x, int y);

/// The mean of a box of `side` x `side` pixels around each pixel.
Field boxMeans(const Field& field, int side);

/// A raster's three levels. The finest of a mark is blurry: a Gaussian of 5 x 5.
std::array<Field, kSpans.size()> levelsOf(const Field& raster, Theme theme);

/// A guide for one level, of this size, from the level before it.
Field guideFrom(const Field& coarser, int width, int height, Theme theme);

/// The paper's noise on a guide of heights: exponential, of 20% of their range, and here without its mean.
void addGuideNoise(Field& guide, std::uint64_t seed);

/// One level of one theme, as its network sees it. Training and generation both read through this.
///
/// The paper's networks make the pixel itself. The small preset's make only what the guide and the nearest pixels
/// leave open, in units that suit the level.
class LevelReader {
 public:
  /// `earlier` holds this level of each theme before this one.
  LevelReader(Theme theme, std::size_t level, Field guide, const std::vector<Field>& earlier, const PixelFacts& facts,
              bool paper);

  const Field& guide() const { return guide_; }
  /// Whether the guide has any mark near the pixel. If not, there is nothing to learn or to make.
  bool isNearMark(int x, int y) const { return guide_(x, y) >= kFaintestMark; }

  /// Appends the inputs for a pixel. `made` has the pixels before it, which are mixed with `guideShare` of the guide.
  void read(const Field& made, int x, int y, std::vector<float>& inputs, float guideShare = 0) const;

  /// The output that stands for `value` at a pixel, and back.
  void encode(const Field& made, int x, int y, float value, std::span<float> output) const;
  float decode(const Field& made, int x, int y, std::span<const float> output) const;
  /// What an output of 1 is worth, for heights.
  float outputUnit() const { return outputUnit_; }

 private:
  enum class Coding : std::uint8_t { Heights, Differences, Marks };

  struct Context {
    Field means;
    int step;
    Coding coding;
    float unit;
  };

  void addContexts(const Field& field, const std::vector<int>& steps, Coding coding);
  /// What was made, less the guide in the small preset. Beyond the edge, the guide stands in for what was made.
  float residual(const Field& made, int x, int y) const;
  /// The height that an output of 0 stands for.
  float expected(const Field& made, int x, int y) const;

  Theme theme_;
  bool paper_;
  Field guide_;
  HeightScale scale_;
  float rise_;
  float outputUnit_;
  std::vector<Context> contexts_;
};

/// Appends the sharpening network's inputs for a pixel.
void readSharpening(const Field& blurry, const Field& made, int x, int y, bool paper, std::vector<float>& inputs);

}  // namespace talweg::methods
