#pragma once

#include "core/io/error.h"
#include "core/raster/raster.h"

namespace talweg::render {

class NoOpenGlError : public Error {
 public:
  explicit NoOpenGlError(const std::string& cause) : Error("OpenGL cannot be used: " + cause) {}
};

/// A desktop OpenGL context that needs no window and no display. It is current on the thread that makes it, and belongs
/// to that thread.
class OffscreenContext {
 public:
  /// Throws NoOpenGlError.
  OffscreenContext();
  ~OffscreenContext();
  OffscreenContext(const OffscreenContext&) = delete;
  OffscreenContext& operator=(const OffscreenContext&) = delete;

  /// Makes it current, with room to draw at least this much. Throws NoOpenGlError.
  void use(int width, int height);
  /// What was drawn in the bottom left corner.
  static Picture read(int width, int height);

 private:
  bool open(void* display);
  void close();

  // EGL's handles; its header brings X11's macros.
  void* display_ = nullptr;
  void* config_ = nullptr;
  void* context_ = nullptr;
  void* surface_ = nullptr;
  int width_ = 0;
  int height_ = 0;
};

}  // namespace talweg::render
