#include "ui/generation/live_terrain.h"

#include "ui/common/messages.h"

namespace talweg::ui {
namespace {

/// The most cells along a side of the terrain on show: the full detail of 24 hexes. Export has no such bound.
constexpr int kLiveSide = 1536;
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
    worker_.stop();
    finish(styles_.problemWith(missing.front()));
    return;
  }
  answered_ = false;
  busy_ = true;
  strokePause_.start();
  worker_.start([this, project, styles = styles_.available(*project)](const std::stop_token& stop) {
    QString failure;
    try {
      run(*project, styles, stop);
    } catch (...) {
      failure = causeOf(std::current_exception());
    }
    worker_.deliver(stop, [this, failure] { finish(failure); });
  });
  Q_EMIT statusChanged();
}

/// On the worker's thread.
void LiveTerrain::run(const Project& project, const StyleSet& styles, const std::stop_token& stop) {
  const Style& style = *styles.at(project.style);
  const GridRequest request = previewRequest(project, style, kLiveSide);
  const Placement placement = place(project, style, request);
  const Progress progress{{}, stop};
  const auto publish = [&](Terrain terrain) {
    const Land land = prepareLand(std::move(terrain), placement, progress);
    worker_.deliver(stop, [this, land] { show(land); });
    worker_.deliver(stop, [this, relief = ReliefMap{drawRelief(*land.terrain, kLiveSide, progress), placement}] {
      relief_ = relief;
      Q_EMIT reliefChanged();
    });
  };
  publish(generate(project, styles, request, progress, publish));
}

void LiveTerrain::show(Land land) {
  land_ = std::move(land);
  answered_ = true;
  if (!std::exchange(failure_, {}).isEmpty()) Q_EMIT statusChanged();
  Q_EMIT landChanged();
  if (dabbed_) strokePause_.start();  // time for the relief to arrive
}

void LiveTerrain::finish(const QString& failure) {
  failure_ = failure;
  busy_ = false;
  answered_ = true;
  if (!failure.isEmpty()) clear();
  Q_EMIT statusChanged();
  followStroke();
}

void LiveTerrain::clear() {
  land_ = {};
  relief_ = {};
  Q_EMIT landChanged();
  Q_EMIT reliefChanged();
}

}  // namespace talweg::ui
