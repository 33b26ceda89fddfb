#include "ui/generation/open_region.h"

#include "core/project/region_project.h"
#include "ui/common/messages.h"

namespace talweg::ui {

RegionOnShow RegionOnShow::load(const Project& project, const Progress& progress) {
  SourceReport report;
  auto place = std::make_shared<const Terrain>(openRegionOf(project, {}, progress, &report));
  return {project.region, std::move(place), std::move(report.warnings)};
}

OpenRegion::OpenRegion(const Document& document) : document_(document) {
  connect(&document, &Document::replaced, this, [this] {
    if (document_.isRegion() || !wanted_.empty()) reload();
  });
  connect(&document, &Document::changed, this, [this] {
    if (document_.project().region != wanted_) reload();
  });
}

void OpenRegion::reload() {
  loader_.stop();
  failure_.clear();
  wanted_ = document_.project().region;
  region_ = std::exchange(offered_, std::nullopt);
  if (region_ && region_->file != wanted_) region_.reset();
  if (isLoading()) {
    loader_.start([this, project = document_.project()](const std::stop_token& stop) {
      std::optional<RegionOnShow> region;
      QString failure;
      try {
        region = RegionOnShow::load(project, {{}, stop});
      } catch (...) {
        failure = causeOf(std::current_exception());
      }
      loader_.deliver(stop, [this, region, failure] {
        region_ = region;
        failure_ = failure;
        Q_EMIT changed();
      });
    });
  }
  Q_EMIT changed();
}

}  // namespace talweg::ui
