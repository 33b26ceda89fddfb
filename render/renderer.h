#pragma once

#include <array>
#include <memory>

#include "core/jobs/progress.h"
#include "render/camera/view.h"
#include "render/prepare.h"

namespace talweg::render {

enum class Quality : std::uint8_t { Draft, Fine };

/// Draws terrains into pictures, with no window. It belongs to the thread that makes it. All throw NoOpenGlError.
class Renderer {
 public:
  Renderer();
  ~Renderer();
  Renderer(const Renderer&) = delete;
  Renderer& operator=(const Renderer&) = delete;

  /// One sample for each pixel, `shift` pixels from its centre.
  Picture draw(const std::shared_ptr<const PreparedTerrain>& prepared, const View& view, Quality quality,
               Point shift = {});

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

/// Smooths edges by averaging fine passes, each shifted within the pixel. It can be shown or dropped after any pass.
class Exposure {
 public:
  static constexpr int kPasses = 6;

  void addPass(Renderer& renderer, const std::shared_ptr<const PreparedTerrain>& prepared, const View& view);
  int passes() const { return passes_; }
  Picture picture() const;

 private:
  Raster<std::array<std::uint16_t, 3>> sums_;
  int passes_ = 0;
};

/// A finished picture. Throws NoOpenGlError.
Picture renderPicture(const std::shared_ptr<const PreparedTerrain>& prepared, const View& view,
                      const Progress& progress = {});

}  // namespace talweg::render
