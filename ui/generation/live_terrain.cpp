#include "ui/generation/live_terrain.h"

#include "ui/common/messages.h"

namespace talweg::ui {
namespace {

/// The most cells along a side of the terrain on show: the full detail of 24 hexes. Export has no such bound.
constexpr int kLiveSide = 1536;
/// A map so large that it is shown this much coarser than its style is made in one level, with no previews.
constexpr int kDraftDivisor = 4;
constexpr int kStrokePauseMilliseconds = 40;

}  // namespace

LiveTerrain::LiveTerrain(const Document& document, const StyleCatalog& styles) : document_(document), styles_(styles) {
  strokePause_.setSingleShot(true);
  strokePause_.setInterval(kStrokePauseMilliseconds);
  strokePause_.callOnTimeout(this, &LiveTerrain::followStroke);
  connect(&document, &Document::changed, this, &LiveTerrain::follow);
  connect(&document, &Document::dabbed, this, [this] {
    dabbed_ = true;
    followStroke();
  });
  connect(&document, &Document::replaced, this, [this] {
    requested_.reset();
    clear();
  });
  connect(&styles, &StyleCatalog::modelReset, this, [this] {
    requested_.reset();
    follow();
  });
}

void LiveTerrain::followStroke() {
  if (dabbed_ && answered_ && !strokePause_.isActive()) follow();
}

void LiveTerrain::follow() {
  dabbed_ = false;
  auto project = std::make_shared<Project>(document_.project());
  project->reference.reset();  // it has no say in the land
  if (requested_ && *requested_ == *project) return;
  requested_ = project;
  ++jobCount_;
  if (const auto missing = styles_.missing(*project); !missing.empty()) {
    generator_.stop();
    finish(styles_.problemWith(missing.front()));
    return;
  }
  answered_ = false;
  generating_ = true;
  if (!document_.isInStroke()) reliefDrawer_.stop();  // this job brings a newer one
  strokePause_.start();
  generator_.start([this, project, styles = styles_.available(*project)](const std::stop_token& stop) {
    QString failure;
    try {
      run(*project, styles, stop);
    } catch (...) {
      failure = causeOf(std::current_exception());
    }
    generator_.deliver(stop, [this, failure] { finish(failure); });
  });
  Q_EMIT statusChanged();
}

/// On the worker's thread.
void LiveTerrain::run(const Project& project, const StyleSet& styles, const std::stop_token& stop) {
  const Style& style = *styles.at(project.style);
  const GridRequest request = previewRequest(project, style, kLiveSide);
  const Placement placement = place(project, style, request);
  const Progress progress{{}, stop};
  const auto publish = [&](Terrain terrain, bool finest) {
    generator_.deliver(
        stop, [this, finest, land = prepareLand(std::move(terrain), placement, progress)] { show(land, finest); });
  };
  if (placement.grid.cell > kDraftDivisor * style.cell * project.worldScale)
    publish(generate(project, styles, previewRequest(project, style, kLiveSide / kDraftDivisor), progress), false);
  publish(generate(project, styles, request, progress, [&](Terrain coarse) { publish(std::move(coarse), false); }),
          true);
}

void LiveTerrain::show(Land land, bool finest) {
  land_ = std::move(land);
  const bool first = !std::exchange(answered_, true);
  if (first || finest) redrawRelief();  // those between would cost as much as the levels themselves
  if (!std::exchange(failure_, {}).isEmpty()) Q_EMIT statusChanged();
  Q_EMIT landChanged();
  followStroke();
}

void LiveTerrain::redrawRelief() {
  drawing_ = true;
  reliefDrawer_.start([this, terrain = land_.terrain, placement = land_.placement](const std::stop_token& stop) {
    QImage image;
    try {
      image = drawRelief(*terrain, 1, kLiveSide, {{}, stop});
    } catch (const std::exception&) {
      // Cancelled, or out of memory: the canvas does without.
    }
    reliefDrawer_.deliver(stop, [this, relief = ReliefMap{image, placement}] {
      relief_ = relief;
      drawing_ = false;
      Q_EMIT reliefChanged();
      if (!generating_) Q_EMIT statusChanged();
    });
  });
}

void LiveTerrain::finish(const QString& failure) {
  failure_ = failure;
  generating_ = false;
  answered_ = true;
  if (!failure.isEmpty()) clear();
  Q_EMIT statusChanged();
  followStroke();
}

void LiveTerrain::clear() {
  reliefDrawer_.stop();
  drawing_ = false;
  land_ = {};
  relief_ = {};
  Q_EMIT landChanged();
  Q_EMIT reliefChanged();
}

}  // namespace talweg::ui
