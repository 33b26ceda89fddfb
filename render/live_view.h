#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "render/renderer.h"

namespace talweg::render {

/// What to draw.
struct Shot {
  std::shared_ptr<const PreparedTerrain> terrain;
  View view;

  bool operator==(const Shot&) const = default;
};

struct Frame {
  Shot shot;
  /// A draft may be smaller than the view. If `failure` is set, it is the shaded map, as large as fits in the view.
  Picture picture;
  /// No better picture of this shot will follow.
  bool finished = false;
  /// Why OpenGL cannot be used.
  std::optional<std::string> failure;
};

/// Draws on a thread of its own, so that whoever asks never waits: a quick draft of each shot, and then, while no
/// other is asked for, finer and finer pictures.
class LiveView {
 public:
  /// `deliver` is called on that thread.
  explicit LiveView(std::function<void(Frame)> deliver);

  /// Replaces a shot that is still waiting.
  void show(Shot shot);
  /// While they are held, only drafts are drawn.
  void holdFinePasses(bool held);

 private:
  void run(const std::stop_token& stop);
  void drawTerrain(Renderer& renderer, const Shot& shot, const std::stop_token& stop);
  void drawMap(const Shot& shot, const std::string& failure, const std::stop_token& stop);
  /// Whether another shot is asked for, or the thread is stopped, within this time or while fine passes are held.
  bool interrupted(const std::stop_token& stop, std::chrono::milliseconds patience);

  std::function<void(Frame)> deliver_;
  std::mutex mutex_;
  std::condition_variable_any asked_;
  std::optional<Shot> waiting_;
  bool held_ = false;
  /// A draft's size as a share of the view's. It follows the machine's speed.
  double draftScale_ = 0.6;
  std::weak_ptr<const PreparedTerrain> lastDrawn_;
  std::jthread thread_;  // last, so that it ends first
};

}  // namespace talweg::render
