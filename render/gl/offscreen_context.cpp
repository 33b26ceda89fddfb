#include "render/gl/offscreen_context.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <fmt/core.h>

#include <array>
#include <cstdlib>
#include <string_view>

namespace talweg::render {
namespace {

/// Best first. A vendor's own driver offers its cards only as devices, and lists them before Mesa's. Mesa's
/// surfaceless platform takes a card if it may, and otherwise draws in software.
std::vector<EGLDisplay> displayCandidates() {
  std::vector<EGLDisplay> displays;
  const auto listDevices = reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
  std::array<EGLDeviceEXT, 8> devices{};
  EGLint count = 0;
  if (listDevices == nullptr || listDevices(devices.size(), devices.data(), &count) == EGL_FALSE) count = 0;
  if (std::getenv("LIBGL_ALWAYS_SOFTWARE") != nullptr) count = 0;
  displays.reserve(count + 1);
  for (int index = 0; index < count; ++index)
    displays.push_back(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[index], nullptr));
  displays.push_back(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr));
  return displays;
}

}  // namespace

OffscreenContext::OffscreenContext() {
  for (EGLDisplay display : displayCandidates()) {
    if (open(display)) return;
    close();
  }
  throw NoOpenGlError("no EGL driver offers OpenGL 2.1");
}

OffscreenContext::~OffscreenContext() {
  close();
}

bool OffscreenContext::open(void* display) {
  if (display == EGL_NO_DISPLAY || eglInitialize(display, nullptr, nullptr) == EGL_FALSE) return false;
  display_ = display;
  const std::array<EGLint, 13> wanted = {EGL_SURFACE_TYPE,
                                         EGL_PBUFFER_BIT,
                                         EGL_RENDERABLE_TYPE,
                                         EGL_OPENGL_BIT,
                                         EGL_RED_SIZE,
                                         8,
                                         EGL_GREEN_SIZE,
                                         8,
                                         EGL_BLUE_SIZE,
                                         8,
                                         EGL_DEPTH_SIZE,
                                         24,
                                         EGL_NONE};
  std::array<EGLConfig, 128> configs{};
  EGLint count = 0;
  eglChooseConfig(display_, wanted.data(), configs.data(), configs.size(), &count);
  for (int index = count - 1; index >= 0; --index) {  // deeper colours are listed first, and are slower
    EGLint bits = 0;
    eglGetConfigAttrib(display_, configs[index], EGL_RED_SIZE, &bits);
    if (bits == 8) config_ = configs[index];
  }
  if (config_ == nullptr || eglBindAPI(EGL_OPENGL_API) == EGL_FALSE) return false;
  context_ = eglCreateContext(display_, config_, EGL_NO_CONTEXT, nullptr);
  if (context_ == EGL_NO_CONTEXT) return false;
  try {
    use(1, 1);
  } catch (const NoOpenGlError&) {
    return false;
  }
  const auto* version = reinterpret_cast<const char*>(glGetString(GL_VERSION));
  return version != nullptr && std::string_view(version) >= "2.1";
}

/// The display stays initialised: EGL does not count its users, and another context may be on it.
void OffscreenContext::close() {
  if (display_ == nullptr) return;
  eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
  if (surface_ != nullptr) eglDestroySurface(display_, surface_);
  if (context_ != nullptr) eglDestroyContext(display_, context_);
  eglReleaseThread();
  display_ = config_ = context_ = surface_ = nullptr;
  width_ = height_ = 0;
}

void OffscreenContext::use(int width, int height) {
  if (width > width_ || height > height_) {
    const std::array<EGLint, 5> size = {EGL_WIDTH, std::max(width, width_), EGL_HEIGHT, std::max(height, height_),
                                        EGL_NONE};
    EGLSurface larger = eglCreatePbufferSurface(display_, config_, size.data());
    if (larger == EGL_NO_SURFACE)
      throw NoOpenGlError(fmt::format("the driver has no room for {} x {} pixels", width, height));
    if (surface_ != nullptr) eglDestroySurface(display_, surface_);
    surface_ = larger;
    width_ = size[1];
    height_ = size[3];
  }
  if (eglMakeCurrent(display_, surface_, surface_, context_) == EGL_FALSE)
    throw NoOpenGlError(fmt::format("the context was lost (EGL error {:#x})", eglGetError()));
}

Picture OffscreenContext::read(int width, int height) {
  // In the order that drivers keep them, which makes the read a plain copy.
  Raster<std::array<std::uint8_t, 4>> pixels(width, height);
  glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_BYTE, pixels.data());
  if (glGetError() == GL_OUT_OF_MEMORY) throw NoOpenGlError("the driver ran out of memory");
  Picture picture(width, height);
  for (int y = 0; y < height; ++y) {
    const auto* row = pixels.row(height - 1 - y);
    std::transform(row, row + width, picture.row(y), [](const auto& pixel) {
      return Rgb{pixel[2], pixel[1], pixel[0]};
    });
  }
  return picture;
}

}  // namespace talweg::render
