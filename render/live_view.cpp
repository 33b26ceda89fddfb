#include "render/live_view.h"

#include <cmath>
#include <utility>

#include "core/export/shaded_map.h"
#include "core/jobs/priority.h"
#include "render/prepared_terrain.h"

namespace talweg::render {
namespace {

using namespace std::chrono_literals;

constexpr double kDraftSeconds = 0.03;
constexpr double kSmallestDraft = 0.35;
/// A fine pass cannot be interrupted, so none starts until the camera and the terrain have been still for this long.
constexpr std::chrono::milliseconds kStillness = 120ms;

}  // namespace

LiveView::LiveView(std::function<void(Frame)> deliver)
    : deliver_(std::move(deliver)), thread_([this](const std::stop_token& stop) { run(stop); }) {}

void LiveView::show(Shot shot) {
  const std::lock_guard lock(mutex_);
  waiting_ = std::move(shot);
  asked_.notify_one();
}

void LiveView::holdFinePasses(bool held) {
  const std::lock_guard lock(mutex_);
  if (std::exchange(held_, held) != held) asked_.notify_one();
}

bool LiveView::interrupted(const std::stop_token& stop, std::chrono::milliseconds patience) {
  std::unique_lock lock(mutex_);
  asked_.wait_for(lock, stop, patience, [this] { return waiting_.has_value(); });
  asked_.wait(lock, stop, [this] { return waiting_.has_value() || !held_; });
  return waiting_.has_value() || stop.stop_requested();
}

void LiveView::run(const std::stop_token& stop) {
  ThreadTeam().giveWay(kBackgroundNiceness);  // first, so that a software renderer's threads inherit it
  std::optional<Renderer> renderer;
  std::string failure;
  try {
    renderer.emplace();
  } catch (const std::exception& error) {
    failure = error.what();
    deliver_({.failure = failure});
  }
  while (true) {
    std::unique_lock lock(mutex_);
    asked_.wait(lock, stop, [this] { return waiting_.has_value(); });
    if (stop.stop_requested()) return;
    const Shot shot = *std::exchange(waiting_, std::nullopt);
    lock.unlock();
    try {
      if (renderer) drawTerrain(*renderer, shot, stop);
    } catch (const std::exception& error) {
      failure = error.what();
      renderer.reset();
    }
    if (!renderer) drawMap(shot, failure, stop);
  }
}

void LiveView::drawTerrain(Renderer& renderer, const Shot& shot, const std::stop_token& stop) {
  View draft = shot.view;
  draft.width = static_cast<int>(std::ceil(draft.width * draftScale_));
  draft.height = static_cast<int>(std::ceil(draft.height * draftScale_));
  const auto started = std::chrono::steady_clock::now();
  Picture picture = renderer.draw(shot.terrain, draft, Quality::Draft);
  if (lastDrawn_.lock() == shot.terrain) {  // a terrain's first picture also pays for its upload
    const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
    draftScale_ =
        std::clamp(draftScale_ * std::clamp(std::pow(kDraftSeconds / seconds, 0.25), 0.85, 1.15), kSmallestDraft, 1.0);
  }
  lastDrawn_ = shot.terrain;
  deliver_({shot, std::move(picture)});

  Exposure exposure;
  while (exposure.passes() < Exposure::kPasses && !interrupted(stop, exposure.passes() == 0 ? kStillness : 0ms)) {
    exposure.addPass(renderer, shot.terrain, shot.view);
    const bool finished = exposure.passes() == Exposure::kPasses;
    if (finished || exposure.passes() <= 2) deliver_({shot, exposure.picture(), finished});
  }
}

void LiveView::drawMap(const Shot& shot, const std::string& failure, const std::stop_token& stop) {
  const Point extent = shot.terrain->relief.extent;
  const bool wide = extent.x * shot.view.height > extent.y * shot.view.width;
  Frame frame{.shot = shot, .finished = true, .failure = failure};
  try {
    frame.picture =
        shadedMap(*shot.terrain->terrain, {.width = wide ? shot.view.width : 0, .height = wide ? 0 : shot.view.height},
                  {.stop = stop});
  } catch (const std::exception& error) {
    if (stop.stop_requested()) return;
    frame.failure = error.what();
  }
  deliver_(std::move(frame));
}

}  // namespace talweg::render
