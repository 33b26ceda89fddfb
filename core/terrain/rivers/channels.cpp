#include "core/terrain/rivers/channels.h"

#include <algorithm>
#include <set>

#include "core/geo/map/areas.h"
#include "core/raster/field_math.h"
#include "core/terrain/hydrology/flow.h"
#include "core/terrain/layout/paths.h"
#include "core/terrain/seeds.h"
#include "core/terrain/towns/town_style.h"

namespace talweg {
namespace {

/// At the middle density a river begins where it drains this share of a square hex. The ends of the scale are this
/// factor away from that.
constexpr double kSourceHexes = 0.2;
constexpr double kDensityRange = 30;
constexpr double kLeastSourceCells = 24;
/// Metres. Below this size of hex, or of an eighth of a real place, rivers get no denser.
constexpr double kLeastRiverHex = 800;
/// A drawn river starts with the water of this many usual sources.
constexpr double kDrawnSources = 3;
/// A stream is left out if it is shorter than this share of its source catchment's side.
constexpr double kStubShare = 0.2;
/// Metres. Water does not leave a real hollow that is deeper; a shallower one is taken for a fault of the survey.
constexpr float kClosedBasin = 60;
/// Lakes of fewer cells get no outflow of their own.
constexpr std::size_t kLeastLakeCells = 4;
constexpr int kMostInletCells = 80;

Flow flowOver(const Tract& tract) {
  const Field& surface = tract.surface;
  Mask outlets = tabulate(surface.width(), surface.height(),
                          [&](int x, int y) { return static_cast<std::uint8_t>(tract.land.isSea(x, y)); });
  Flow flow = routeFlow(surface, outlets, tract.joins);
  if (!tract.isReal()) return flow;
  const auto deepest = static_cast<float>(kClosedBasin * tract.land.worldScale);
  const Field full = filled(surface, flow);
  bool closed = false;
  forEachArea(combine([=](float top, float ground) -> std::uint8_t { return top - ground > deepest; }, full, surface),
              [&](const Area& area) {
                outlets[*std::min_element(area.cells.begin(), area.cells.end(),
                                          [&](int one, int other) { return surface[one] < surface[other]; })] = 1;
                closed = true;
              });
  return closed ? routeFlow(surface, outlets, tract.joins) : flow;
}

/// In cells of humid land.
Field gatheredWater(const Tract& tract, const Flow& flow) {
  constexpr int kBlock = 8;
  const int width = tract.surface.width();
  const int height = tract.surface.height();
  const Field runoff = tabulate(width / kBlock + 1, height / kBlock + 1, [&](int x, int y) {
    const double moisture = tract.blend(Point{x + 0.5, y + 0.5} * (kBlock * tract.land.cell), moistureOf);
    return static_cast<float>(0.08 + 0.92 * moisture * std::sqrt(moisture));
  });
  Field water = tabulate(width, height, [&](int x, int y) { return runoff(x / kBlock, y / kBlock); });
  for (const int cell : flow.downstream)
    if (!flow.isOutlet(cell)) water[flow.receiver[cell]] += water[cell];
  return water;
}

/// The cells that a river drains at its source.
float sourceCells(const Tract& tract, double density) {
  const double scale = tract.land.worldScale;
  const double size = tract.isReal() ? std::max(tract.extent.x, tract.extent.y) / 8 : tract.scene.placement.hexSize;
  const double hex = std::clamp(size / scale, kLeastRiverHex, kUsualHex) * scale / tract.land.cell;
  const double usual = std::max(kSourceHexes * hex * hex, 4 * kLeastSourceCells);
  return static_cast<float>(std::max(usual * std::pow(kDensityRange, 1 - 2 * density), kLeastSourceCells));
}

std::vector<LakeCells> findLakeCells(const Tract& tract, const Flow& flow, const Field& water) {
  const Field& level = tract.land.waterLevel;
  std::vector<LakeCells> lakes;
  Mask seen(level.width(), level.height());
  for (int start = 0; start < level.size(); ++start) {
    if (level[start] == kDry || level[start] == 0 || seen[start] != 0) continue;
    LakeCells& lake = lakes.emplace_back(LakeCells{{start}});
    seen[start] = 1;
    for (std::size_t next = 0; next < lake.cells.size(); ++next) {
      const int cell = lake.cells[next];
      const int x = cell % level.width();
      const int y = cell / level.width();
      const bool leaves = flow.isOutlet(cell) || level[flow.receiver[cell]] != level[cell];
      if (leaves && (lake.outlet < 0 || water[cell] > water[lake.outlet])) lake.outlet = cell;
      for (const int other :
           {tract.cellAt(x - 1, y), tract.cellAt(x + 1, y), tract.cellAt(x, y - 1), tract.cellAt(x, y + 1)}) {
        if (seen[other] != 0 || level[other] != level[start]) continue;
        seen[other] = 1;
        lake.cells.push_back(other);
      }
    }
  }
  return lakes;
}

/// The way that the Drainage stage gave a drawn river, in metres.
Polyline drawnCourse(const Tract& tract, const SketchLine& line) {
  constexpr int kAnywhere = 1 << 28;
  const LandScene& scene = tract.scene;
  const Frame frame{.left = -kAnywhere,
                    .top = -kAnywhere,
                    .width = 2 * kAnywhere,
                    .height = 2 * kAnywhere,
                    .hexCells = scene.placement.hexSize / scene.nativeCell};
  SketchLine held = line;
  const Point last = scene.project->sketch.extent();
  for (Point& point : held.points)
    point = {std::clamp(point.x, -1.0, last.x + 1), std::clamp(point.y, -1.0, last.y + 1)};
  Polyline course = naturalPath(held, frame, kCoarseStep / 2.0, seedFor(scene.project->seed, SeedUse::Lines));
  for (Point& point : course) point = scene.placement.toTerrain(point / frame.hexCells);
  std::erase_if(course, [&](Point point) { return tract.inside(point, 1.5 * tract.land.cell) != point; });
  return course;
}

/// From a cell on the shore to the nearest that has only water around it, as other grids will draw the shore a little
/// differently. Empty if the cell is dry, or if none is near.
std::vector<int> wayToOpenWater(const Tract& tract, int shore) {
  if (!tract.isWet(shore)) return {};
  const int width = tract.surface.width();
  std::vector<std::pair<int, int>> found{{shore, -1}};  // a cell, and the entry that it was reached from
  for (int entry = 0; entry < std::min<int>(static_cast<int>(found.size()), kMostInletCells); ++entry) {
    const int cell = found[entry].first;
    int wet = 0;
    for (const int side : {1, 3, 5, 7, 0, 2, 6, 8}) {
      const int other = tract.cellAt(cell % width + side % 3 - 1, cell / width + side / 3 - 1);
      if (!tract.isWet(other) || tract.surface[other] != tract.surface[shore]) continue;
      ++wet;
      if (std::none_of(found.begin(), found.end(), [other](const auto& known) { return known.first == other; }))
        found.emplace_back(other, entry);
    }
    if (wet < 8) continue;
    std::vector<int> way;
    for (int back = entry; back > 0; back = found[back].second) way.push_back(found[back].first);
    return {way.rbegin(), way.rend()};
  }
  return {};
}

struct ChannelNode {
  int cell = 0;
  float water = 0;
  int next = -1;
  int mainDonor = -1;
  int order = 0;
  int equals = 0;  ///< donors of the main one's order
  bool live = false;
};

class ChannelFinder {
 public:
  ChannelFinder(const Tract& tract, const Flow& flow)
      : tract_(tract),
        flow_(flow),
        water_(gatheredWater(tract, flow)),
        least_(sourceCells(tract, std::clamp(tract.scene.project->landscape.rivers.density, 0.0, 1.0))) {}

  const Field& water() const { return water_; }

  void addOutflow(const LakeCells& lake) {
    if (lake.outlet >= 0 && lake.cells.size() >= kLeastLakeCells)
      addSpring(lake.outlet, std::max(1.01F * least_ - water_[lake.outlet], 0.0F));
  }

  /// From the top down, a spring rises wherever the water of those before has not come.
  void addDrawn(const SketchLine& line) {
    Polyline course = drawnCourse(tract_, line);
    const auto lowestNear = [this](Point place) {
      int lowest = tract_.cellAt(place);
      forNeighbours(lowest, 1, [&](int cell) {
        if (tract_.surface[cell] < tract_.surface[lowest]) lowest = cell;
      });
      return lowest;
    };
    std::vector<int> cells;
    for (const Point point : course) cells.push_back(lowestNear(point));
    std::stable_sort(cells.begin(), cells.end(),
                     [this](int one, int other) { return tract_.surface[one] > tract_.surface[other]; });
    const float spring = static_cast<float>(kDrawnSources) * sourceCells(tract_, 0.5);
    std::set<int> reached;
    for (const int start : cells) {
      bool watered = tract_.isWet(start);
      forNeighbours(start, 3, [&](int cell) { watered = watered || reached.contains(cell); });
      if (watered) continue;
      addSpring(start, reached.empty() ? spring : 0);
      for (int cell = start; reached.insert(cell).second;) cell = flow_.receiver[cell];
    }
  }

  std::vector<Stem> stems() {
    listNodes();
    const std::vector<int> sources = findSources();
    joinNeighbours();
    for (const int source : sources)
      for (int node = source; node >= 0 && !nodes_[node].live; node = nodes_[node].next) nodes_[node].live = true;
    orderNodes();
    return traceStems();
  }

 private:
  template <typename Visit>
  void forNeighbours(int cell, int reach, const Visit& visit) const {
    const int x = cell % water_.width();
    const int y = cell / water_.width();
    for (int down = -reach; down <= reach; ++down)
      for (int across = -reach; across <= reach; ++across) visit(tract_.cellAt(x + across, y + down));
  }

  bool isWet(int node) const { return tract_.isWet(nodes_[node].cell); }

  void addSpring(int start, float water) {
    springs_.push_back(start);
    for (int cell = start;; cell = flow_.receiver[cell]) {
      water_[cell] += water;
      if (water_[cell] < least_) fed_.insert(cell);
      if (flow_.isOutlet(cell)) break;
    }
  }

  /// By their water, so that each comes before its next.
  void listNodes() {
    nodeAt_ = Raster<int>(water_.width(), water_.height(), -1);
    for (const int cell : fed_) nodeAt_[cell] = 0;
    for (const int cell : flow_.downstream)
      if (water_[cell] >= least_ || nodeAt_[cell] == 0) nodes_.push_back({cell, water_[cell]});
    std::stable_sort(nodes_.begin(), nodes_.end(),
                     [](const ChannelNode& one, const ChannelNode& other) { return one.water < other.water; });
    for (int node = 0; node < std::ssize(nodes_); ++node) nodeAt_[nodes_[node].cell] = node;
    for (ChannelNode& node : nodes_)
      if (!flow_.isOutlet(node.cell)) node.next = nodeAt_[flow_.receiver[node.cell]];
  }

  std::vector<int> findSources() const {
    std::vector<int> largest(nodes_.size(), -1);
    for (int node = 0; node < std::ssize(nodes_); ++node)
      if (nodes_[node].next >= 0) largest[nodes_[node].next] = node;
    std::vector<int> sources;
    sources.reserve(springs_.size());
    for (const int cell : springs_) sources.push_back(nodeAt_[cell]);
    const int shortest = std::max(static_cast<int>(kStubShare * std::sqrt(least_)), 3);
    for (int source = 0; source < std::ssize(nodes_); ++source) {
      if (largest[source] >= 0) continue;
      int length = 0;
      for (int node = source; length < shortest && !isWet(node); node = nodes_[node].next, ++length)
        if (nodes_[node].next < 0 || largest[nodes_[node].next] != node) break;
      if (length == shortest) sources.push_back(source);
    }
    return sources;
  }

  /// On a level floor two rivers can run side by side in neighbouring cells. They are one.
  void joinNeighbours() {
    for (int index = 0; index < std::ssize(nodes_); ++index) {
      ChannelNode& node = nodes_[index];
      if (node.next < 0 || isWet(index) || isWet(node.next)) continue;
      forNeighbours(node.cell, 1, [&](int cell) {
        if (nodeAt_[cell] > node.next && !tract_.isWet(cell) && tract_.surface[cell] <= tract_.surface[node.cell])
          node.next = nodeAt_[cell];
      });
    }
  }

  /// Strahler's order rises where two streams of one order meet.
  void orderNodes() {
    for (int index = 0; index < std::ssize(nodes_); ++index) {
      ChannelNode& node = nodes_[index];
      if (!node.live) continue;
      node.order += node.equals == 1 ? 0 : 1;
      if (node.next < 0) continue;
      ChannelNode& next = nodes_[node.next];
      if (node.order < next.order) continue;
      next.equals = node.order == next.order ? next.equals + 1 : 1;
      next.order = node.order;
      next.mainDonor = index;
    }
  }

  std::vector<Stem> traceStems() const {
    const double cellArea = std::pow(tract_.land.cell / tract_.land.worldScale / 1000, 2);
    std::vector<Stem> stems;
    std::vector<std::pair<int, int>> places(nodes_.size(), {-1, 0});  // a stem, and a cell of it
    for (int last = static_cast<int>(nodes_.size()) - 1; last >= 0; --last) {
      const int next = nodes_[last].next;
      const bool mouth = next < 0 || isWet(next);
      if (!nodes_[last].live || places[last].first >= 0 || (mouth && isWet(last))) continue;
      if (!mouth && places[next].first < 0) continue;
      std::vector<int> own{last};
      while (!isWet(own.back()) && nodes_[own.back()].mainDonor >= 0) own.push_back(nodes_[own.back()].mainDonor);
      if (next < 0 && own.size() < 2) continue;
      Stem stem;
      const auto append = [&](int cell, int node) {
        stem.cells.push_back({cell, static_cast<float>(nodes_[node].water * cellArea), nodes_[node].order});
      };
      const std::vector<int> inLake = wayToOpenWater(tract_, nodes_[own.back()].cell);
      std::for_each(inLake.rbegin(), inLake.rend(), [&](int cell) { append(cell, own.back()); });
      std::for_each(own.rbegin(), own.rend(), [&](int node) {
        places[node] = {static_cast<int>(stems.size()), static_cast<int>(stem.cells.size())};
        append(nodes_[node].cell, node);
      });
      if (next >= 0) append(nodes_[next].cell, last);
      for (const int cell : wayToOpenWater(tract_, stem.cells.back().cell)) append(cell, last);
      if (!mouth) std::tie(stem.parent, stem.junction) = places[next];
      stems.push_back(std::move(stem));
    }
    return stems;
  }

  const Tract& tract_;
  const Flow& flow_;
  Field water_;
  float least_;
  std::vector<int> springs_;
  std::set<int> fed_;  ///< cells below a spring that have too little water to be channels otherwise
  std::vector<ChannelNode> nodes_;
  Raster<int> nodeAt_;
};

}  // namespace

Channels findChannels(const Tract& tract, const Progress& progress) {
  const Flow flow = flowOver(tract);
  progress.throwIfStopped();
  ChannelFinder finder(tract, flow);
  if (tract.hasSketch() && tract.scene.nativeCell > 0)
    for (const SketchLine& line : tract.scene.project->sketch.lines)
      if (line.kind == LineKind::River && line.points.size() > 1) finder.addDrawn(line);
  Channels channels{{}, findLakeCells(tract, flow, finder.water())};
  for (const LakeCells& lake : channels.lakes) finder.addOutflow(lake);
  progress.throwIfStopped();
  channels.stems = finder.stems();
  return channels;
}

}  // namespace talweg
