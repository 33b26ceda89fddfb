#include "core/geo/osm/osm.h"

// GCC does not see the text that libosmium stores after the end of its objects.
#pragma GCC diagnostic ignored "-Wstringop-overread"

#include <map>
#include <osmium/area/assembler.hpp>

#include "core/geo/map/shapes.h"
#include "core/geo/osm/extract.h"

namespace talweg {
namespace {

bool isLocated(const osmium::NodeRef& node) {
  return node.location().valid();
}

bool isWholeWay(const osmium::Way* way) {
  return way != nullptr && std::all_of(way->nodes().begin(), way->nodes().end(), isLocated);
}

/// Turns ways and relations into features on a grid.
class FeatureMaker {
 public:
  FeatureMaker(const Frame& grid, const OsmExtract& extract, OsmFeatures& result)
      : extract_(extract),
        result_(result),
        toMap_(Crs::wgs84(), grid.crs),
        corner_(grid.toMap({0, 0})),
        extent_(Point{1.0 * grid.width, 1.0 * grid.height} * grid.cell()),
        box_(grid.box()) {
    box_ = boxAround(box_.centre(), box_.size() * 1.01 + Point{600, 600});  // room for another datum
    config_.create_empty_areas = false;
  }

  void add(const osmium::Way& way) {
    if (way.tags().empty() || !reaches(way.envelope())) return;
    const Tags tags = tagsOf(way);
    Features& features = result_.features;
    if (const auto road = roadFrom(tags)) addLines(way, *road, features.roads);
    if (const auto waterway = waterwayFrom(tags)) addLines(way, *waterway, features.waterways);
    if (isCoastline(tags))
      for (Polyline& line : linesOf(way)) features.coastline.push_back(std::move(line));
    if (way.nodes().size() < 4 || !isAreaFeature(tags)) return;
    if (isWholeWay(&way)) {
      if (way.ends_have_same_location()) addArea(tags, assembled(osmium::area::Assembler(config_)(way, areas_)), true);
    } else if (way.is_closed()) {
      addArea(tags, polygonsFromPieces({onTerrain(way.nodes())}, {}, true), false);
    }
  }

  void add(const osmium::Relation& relation) {
    std::vector<const osmium::Way*> members;
    osmium::Box envelope;
    for (const osmium::RelationMember& member : relation.members()) {
      if (member.type() != osmium::item_type::way) continue;
      members.push_back(extract_.findWay(member.ref()));
      if (members.back() != nullptr) envelope.extend(members.back()->envelope());
    }
    if (!reaches(envelope)) return;
    if (std::all_of(members.begin(), members.end(), isWholeWay) && members.size() == relation.members().size())
      return addArea(tagsOf(relation), assembled(osmium::area::Assembler(config_)(relation, members, areas_)), true);

    std::array<std::vector<Polyline>, 2> pieces;
    for (const osmium::RelationMember& member : relation.members())
      if (const osmium::Way* way = member.type() == osmium::item_type::way ? extract_.findWay(member.ref()) : nullptr)
        pieces[std::string_view(member.role()) == "inner" ? 1 : 0].push_back(onTerrain(way->nodes()));
    addArea(tagsOf(relation), polygonsFromPieces(pieces[0], pieces[1], false),
            std::all_of(members.begin(), members.end(), isWholeWay));
  }

 private:
  bool reaches(const osmium::Box& envelope) const {
    if (!envelope.valid()) return false;
    const osmium::Location low = envelope.bottom_left();
    const osmium::Location high = envelope.top_right();
    const bool eastOfWest = high.lon() >= box_.west;
    const bool westOfEast = low.lon() <= box_.east;
    return high.lat() >= box_.south && low.lat() <= box_.north &&
           (box_.west <= box_.east ? eastOfWest && westOfEast : eastOfWest || westOfEast);
  }

  /// Nodes with no location are left out.
  template <typename Nodes>
  Polyline onTerrain(const Nodes& nodes) const {
    Polyline points;
    points.reserve(nodes.size());
    for (const osmium::NodeRef& node : nodes)
      if (isLocated(node)) points.push_back({node.lon(), node.lat()});
    toMap_.apply(points);
    std::erase_if(points, [](Point point) { return !isFinite(point); });
    for (Point& point : points) point = {point.x - corner_.x, corner_.y - point.y};
    return points;
  }

  /// A missing node breaks the line: nothing says where it ran.
  std::vector<Polyline> linesOf(const osmium::Way& way) {
    std::vector<Polyline> lines;
    const osmium::NodeRef* const end = way.nodes().end();
    for (const osmium::NodeRef* first = way.nodes().begin(); first != end;) {
      const osmium::NodeRef* const last = std::find_if_not(first, end, isLocated);
      clipLine(onTerrain(std::span(first, last)), extent_, lines);
      first = std::find_if(last, end, isLocated);
    }
    if (!lines.empty() && !isWholeWay(&way)) ++result_.incomplete;
    return lines;
  }

  template <typename Feature>
  void addLines(const osmium::Way& way, const Feature& feature, std::vector<Feature>& list) {
    for (Polyline& line : linesOf(way)) list.emplace_back(feature).points = std::move(line);
  }

  std::vector<Polygon> assembled(bool succeeded) {
    std::vector<Polygon> parts;
    if (succeeded)
      for (const osmium::Area& area : areas_.select<osmium::Area>())
        for (const osmium::OuterRing& outer : area.outer_rings()) {
          parts.push_back({onTerrain(outer), {}});
          for (const osmium::InnerRing& inner : area.inner_rings(outer)) parts.back().holes.push_back(onTerrain(inner));
        }
    areas_.clear();
    return parts;
  }

  void addArea(const Tags& tags, std::vector<Polygon> parts, bool whole) {
    if (parts.empty()) ++result_.broken;
    parts = clipPolygons(std::move(parts), extent_);
    if (parts.empty()) return;
    if (!whole) ++result_.incomplete;
    Features& features = result_.features;
    if (const auto lake = lakeFrom(tags)) features.lakes.emplace_back(*lake).parts = parts;
    if (const auto use = landUseFrom(tags)) features.landUse.emplace_back(*use).parts = parts;
    if (const auto building = buildingFrom(tags)) features.buildings.emplace_back(*building).parts = std::move(parts);
  }

  const OsmExtract& extract_;
  OsmFeatures& result_;
  Projector toMap_;
  Point corner_;
  Point extent_;
  GeoBox box_;
  osmium::area::AssemblerConfig config_;
  osmium::memory::Buffer areas_{1 << 16};
};

OsmFeatures makeFeatures(const Frame& grid, const OsmExtract& extract, std::span<const osmium::Way* const> ways,
                         std::span<const osmium::Relation* const> relations, const Progress& progress) {
  OsmFeatures result;
  FeatureMaker maker(grid, extract, result);
  for (std::size_t index = 0; index < ways.size(); ++index) {
    if (index % 4096 == 0)
      progress.report("features", 0.8 + 0.2 * static_cast<double>(index) / static_cast<double>(ways.size()));
    maker.add(*ways[index]);
  }
  for (const osmium::Relation* relation : relations) {
    progress.throwIfStopped();
    maker.add(*relation);
  }
  return result;
}

void append(OsmFeatures& all, OsmFeatures more) {
  const auto move = [&](auto list) {
    std::move((more.features.*list).begin(), (more.features.*list).end(), std::back_inserter(all.features.*list));
  };
  move(&Features::waterways);
  move(&Features::lakes);
  move(&Features::roads);
  move(&Features::buildings);
  move(&Features::landUse);
  move(&Features::coastline);
  all.incomplete += more.incomplete;
  all.broken += more.broken;
}

void sortLargestFirst(std::vector<LandUse>& uses) {
  std::multimap<double, LandUse, std::greater<>> bySize;
  for (LandUse& use : uses) {
    double size = 0;
    for (const Polygon& part : use.parts) size += ringArea(part.outer);
    bySize.emplace(size, std::move(use));
  }
  uses.clear();
  for (auto& [size, use] : bySize) uses.push_back(std::move(use));
}

}  // namespace

OsmFeatures readOsm(std::span<const std::filesystem::path> files, const Frame& grid, const Progress& progress,
                    std::size_t budget) {
  const OsmExtract extract(files, grid.box(), budget, progress);
  // Two threads share the work.
  const std::span<const osmium::Way* const> ways = extract.ways();
  const std::size_t half = ways.size() / 2;
  std::future<OsmFeatures> newer = startWith(grid, [&](const Frame& own) {
    return makeFeatures(own, extract, ways.subspan(half), extract.relations(), {{}, progress.stop});
  });
  OsmFeatures result = makeFeatures(grid, extract, ways.first(half), {}, progress);
  append(result, newer.get());
  if (const osmium::Box& bounds = extract.bounds(); bounds.valid())
    result.covered = {bounds.bottom_left().lon(), bounds.bottom_left().lat(), bounds.top_right().lon(),
                      bounds.top_right().lat()};
  sortLargestFirst(result.features.landUse);
  return result;
}

}  // namespace talweg
