#include "ui/generation/live_terrain.h"

#include "ui/common/messages.h"

namespace talweg::ui {
namespace {

constexpr int kStrokePauseMilliseconds = 40;
/// A real place's map stands alone, and its roads and buildings are finer than its cells.
constexpr int kLeastRegionMapSide = 1400;
constexpr int kMostRegionMapSide = 2560;

}  // namespace

Project landInputs(Project project) {
  project.reference.reset();
  project.exportChoices.clear();
  return project;
}

Project groundInputs(Project project) {
  project.landscape = {};
  project.sketch.towns.clear();
  std::erase_if(project.sketch.lines, [](const SketchLine& line) { return line.kind == LineKind::Road; });
  for (Hex& hex : project.sketch.hexes) hex.cover = CoverClass::Unknown;
  return landInputs(std::move(project));
}

LiveTerrain::LiveTerrain(const Document& document, const OpenRegion& region, const StyleCatalog& styles)
    : document_(document), region_(region), styles_(styles) {
  strokePause_.setSingleShot(true);
  strokePause_.setInterval(kStrokePauseMilliseconds);
  strokePause_.callOnTimeout(this, &LiveTerrain::followStroke);
  connect(&document, &Document::changed, this, [this] { showBeforeErosion(false); });
  connect(&document, &Document::dabbed, this, [this] {
    beforeErosion_ = false;
    dabbed_ = true;
    followStroke();
  });
  connect(&document, &Document::replaced, this, [this] {
    forget();
    clear();
  });
  connect(&region, &OpenRegion::changed, this, [this] {
    forget();
    clear();
    if (region_.get() != nullptr || document_.isRegion()) follow();
  });
  connect(&styles, &StyleCatalog::modelReset, this, [this] {
    forget();
    follow();
  });
}

void LiveTerrain::showBeforeErosion(bool before) {
  const bool flipped = std::exchange(beforeErosion_, before) != before;
  follow();
  if (flipped) Q_EMIT statusChanged();
}

void LiveTerrain::forget() {
  generator_.stop();
  requested_.reset();
  ground_.reset();
  finished_ = {};
  rough_ = {};
}

void LiveTerrain::followStroke() {
  if (dabbed_ && answered_ && !strokePause_.isActive()) follow();
}

void LiveTerrain::follow() {
  dabbed_ = false;
  auto project = std::make_shared<Project>(landInputs(document_.project()));
  if (beforeErosion_) project->landscape.erosion.enabled = false;
  if (requested_ && *requested_ == *project) return;
  requested_ = project;
  ++jobCount_;
  generator_.stop();
  if (const auto missing = styles_.missing(*project); !missing.empty()) {
    finish(styles_.problemWith(missing.front()));
    return;
  }
  const RegionOnShow* region = region_.get();
  if (document_.isRegion() && region == nullptr) {
    finish({});
    return;
  }
  for (const FinishedLand& kept : finished_) {
    if (!kept.project || *kept.project != *project) continue;
    show(kept.land, Detail::Finest);
    finish({});
    return;
  }

  LandJob job{.project = project,
              .styles = styles_.available(*project),
              .place = region != nullptr ? region->place : nullptr,
              .earlier = finished_[0].land.prepared,
              .rough = rough_,
              .inStroke = document_.isInStroke()};
  // On other ground the old stages are of no use, so the job need not wait for a stopped one to let go of them.
  if (Project ground = groundInputs(*project); ground != ground_) {
    ground_ = std::move(ground);
    job.spent = std::exchange(stages_, std::make_shared<SharedStages>());
  }
  job.stages = stages_;
  start(std::move(job));
}

void LiveTerrain::start(LandJob job) {
  answered_ = false;
  generating_ = true;
  if (!document_.isInStroke()) reliefDrawer_.stop();  // this job brings a newer one
  strokePause_.start();
  generator_.start([this, shared = std::make_shared<LandJob>(std::move(job))](const std::stop_token& stop) {
    QString failure;
    try {
      shared->run(stop, [&](const Land& land, Detail detail) {
        generator_.deliver(stop, [this, land, detail] { show(land, detail); });
      });
    } catch (...) {
      failure = causeOf(std::current_exception());
    }
    *shared = {};  // freeing is work too, and this thread has given way
    generator_.deliver(stop, [this, failure] { finish(failure); });
  });
  Q_EMIT statusChanged();
}

void LiveTerrain::show(Land land, Detail detail) {
  land_ = std::move(land);
  if (detail == Detail::Rough) rough_ = {requested_, land_.terrain};
  const bool finest = detail == Detail::Finest;
  if (finest && finished_[0].land.terrain != land_.terrain)
    finished_[1] = std::exchange(finished_[0], FinishedLand{requested_, land_});
  const bool first = !std::exchange(answered_, true);
  if (first || finest) redrawRelief();  // those between would cost as much as the levels themselves
  if (!std::exchange(failure_, {}).isEmpty()) Q_EMIT statusChanged();
  Q_EMIT landChanged();
  followStroke();
}

void LiveTerrain::redrawRelief() {
  drawing_ = true;
  reliefDrawer_.start([this, land = land_, real = document_.isRegion()](const std::stop_token& stop) {
    QImage image;
    try {
      image = drawRelief(land, real ? kLeastRegionMapSide : 1, real ? kMostRegionMapSide : kLiveSide, {{}, stop});
    } catch (const std::exception&) {
      // Cancelled, or out of memory: the canvas does without.
    }
    reliefDrawer_.deliver(stop, [this, relief = ReliefMap{image, land.placement}] {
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
