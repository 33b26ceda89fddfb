#include "ui/generation/land_job.h"

#include <condition_variable>

#include "core/jobs/priority.h"
#include "core/terrain/retouch.h"
#include "core/terrain/sources.h"
#include "render/view_options.h"

namespace talweg::ui {
namespace {

using namespace std::chrono_literals;

/// A map so large that it is shown this much coarser than its style is made in one level, with no previews.
constexpr int kDraftDivisor = 4;
constexpr int kStoppedNiceness = 16;
/// After the first picture the view has the processor to itself for a moment. In a stroke, the next dab would only
/// throw the finer levels away.
constexpr std::chrono::milliseconds kRest = 50ms;
constexpr std::chrono::milliseconds kRestInStroke = 250ms;

void rest(std::chrono::milliseconds time, const std::stop_token& stop) {
  std::mutex mutex;
  std::unique_lock lock(mutex);
  std::condition_variable_any().wait_for(lock, stop, time, [] { return false; });
  if (stop.stop_requested()) throw Cancelled();
}

}  // namespace

void LandJob::run(const std::stop_token& stop, const std::function<void(Land, Detail)>& publish) {
  const ThreadTeam team;
  const std::stop_callback whenStopped(stop, [&team] { team.giveWay(kStoppedNiceness); });
  const Progress progress{{}, stop};
  const std::scoped_lock lock(stages->mutex);
  const GenerateOptions options{.cache = &stages->cache};
  if (place) {
    publish(prepareLand(applyLandscape(place, *project, styles, progress, options), {}, progress), Detail::Finest);
    return;
  }

  const Style& style = *styles.at(project->style);
  const GridRequest request = previewRequest(*project, style, kLiveSide);
  const Placement placement = talweg::place(*project, style, request);
  bool first = true;
  int roughWidth = 0;
  const auto preview = [&](Terrain coarse) {
    if (first) roughWidth = coarse.heights.width();
    const Detail detail = coarse.heights.width() == roughWidth ? Detail::Rough : Detail::Finer;
    publish(prepareLand(std::move(coarse), placement, progress, earlier.get()), detail);
    if (!std::exchange(first, false)) return;
    team.giveWay(render::kBackgroundNiceness);
    rest(inStroke ? kRestInStroke : kRest, stop);
    spent.reset();
  };
  if (spent && rough.terrain)
    if (auto retouched = retouch(*rough.terrain, *rough.project, *project, styles, request, progress))
      preview(*std::move(retouched));
  if (first && spent && placement.grid.cell > kDraftDivisor * style.cell * project->worldScale)
    preview(generate(*project, styles, previewRequest(*project, style, kLiveSide / kDraftDivisor), progress, {},
                     {.features = false, .cover = false}));
  publish(prepareLand(generate(*project, styles, request, progress, preview, options), placement, progress),
          Detail::Finest);
}

}  // namespace talweg::ui
