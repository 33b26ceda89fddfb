#pragma once

#include <mutex>

#include "ui/generation/land.h"

namespace talweg::ui {

/// The most cells along a side of a sketch's terrain on show: the full detail of 24 hexes. Export has no such bound.
inline constexpr int kLiveSide = 1536;

/// The stages that jobs on the same ground hand on to each other.
struct SharedStages {
  std::mutex mutex;
  StageCache cache;
};

/// How far a job has got. The next job may retouch what is Rough.
enum class Detail : std::uint8_t { Rough, Finer, Finest };

/// The newest rough terrain, and the project that it shows.
struct RoughLand {
  std::shared_ptr<const Project> project;
  std::shared_ptr<const Terrain> terrain;
};

/// Makes a project's land, coarse and then fine. Only its first picture is urgent: after that, and as soon as it is
/// stopped, it gives way to whatever the user is waiting for.
struct LandJob {
  std::shared_ptr<const Project> project;
  StyleSet styles;
  std::shared_ptr<const Terrain> place;  ///< null for a sketch
  std::shared_ptr<SharedStages> stages;
  /// Stages of other ground. Freeing them takes time, so it waits until the first picture is out.
  std::shared_ptr<SharedStages> spent;
  /// The last finished land, whose cover the previews keep where the ground is the same. It may be null.
  std::shared_ptr<const render::PreparedTerrain> earlier;
  RoughLand rough;
  bool inStroke = false;

  /// On a thread that ends with the job. Throws as generate() does.
  void run(const std::stop_token& stop, const std::function<void(Land, Detail)>& publish);
};

}  // namespace talweg::ui
