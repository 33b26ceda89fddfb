#include "core/geo/osm/extract.h"

#include <algorithm>
#include <fstream>
#include <osmium/io/bzip2_compression.hpp>
#include <osmium/io/gzip_compression.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>

#include "core/geo/map/raster_file.h"
#include "core/geo/osm/remark.h"

namespace talweg {
namespace {

using osmium::item_type;
using OsmId = osmium::object_id_type;
namespace entities = osmium::osm_entity_bits;

/// Metres. A way with no node this near can still cross the box, but few run so far between two nodes.
constexpr double kNear = 3000;

/// By the first bytes, not the name. The path is absolute, because libosmium would fetch a name like "http:...".
osmium::io::File osmFileAt(const std::filesystem::path& path) {
  requireContent(path);
  std::string start(32, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  const char* format = "osm";
  if (start.find("OSMHeader") != std::string::npos) format = "pbf";
  if (start.starts_with("\x1f\x8b")) format = "osm.gz";
  if (start.starts_with("BZh")) format = "osm.bz2";
  if (const auto remark = overpassRemark(path))
    throw FileError(path, "is the answer to a query that failed: " + *remark);
  return osmium::io::File(std::filesystem::absolute(path), format);
}

template <typename Object>
std::vector<const Object*> sortedById(const osmium::memory::Buffer& buffer) {
  std::vector<const Object*> objects;
  for (const Object& object : buffer.select<Object>()) objects.push_back(&object);
  std::stable_sort(objects.begin(), objects.end(), [](auto* one, auto* other) { return one->id() < other->id(); });
  objects.erase(
      std::unique(objects.begin(), objects.end(), [](auto* one, auto* other) { return one->id() == other->id(); }),
      objects.end());
  return objects;
}

void keepObject(osmium::memory::Buffer& buffer, const osmium::OSMObject& object) {
  buffer.add_item(object);
  buffer.commit();
}

}  // namespace

OsmExtract::OsmExtract(std::span<const std::filesystem::path> files, const GeoBox& box, std::size_t budget,
                       const Progress& progress)
    : files_(files),
      near_(boxAround(box.centre(), box.size() * 1.1 + Point{2 * kNear, 2 * kNear})),
      budget_(budget),
      progress_(progress) {
  pass(entities::nwr, [this](const osmium::OSMObject& object) { take(object); });
  if (pruned_) complete();
  for (osmium::Way& way : ways_.select<osmium::Way>())
    for (osmium::NodeRef& node : way.nodes())
      if (!node.location().valid()) node.set_location(locate(node.ref()));
  sortWays();
  sortedRelations_ = sortedById<osmium::Relation>(relations_);
  nodes_ = std::vector<NodeEntry>();
}

void OsmExtract::pass(entities::type kinds, const Visitor& visit) const {
  for (const std::filesystem::path& path : files_) {
    try {
      osmium::thread::Pool pool(2, 4);  // its own, so that no thread outlives the reading
      osmium::io::Reader reader(osmFileAt(path), kinds, osmium::io::read_meta::no, pool);
      while (const osmium::memory::Buffer buffer = reader.read()) {
        progress_.report("features",
                         0.8 * static_cast<double>(reader.offset()) / static_cast<double>(reader.file_size()));
        for (const osmium::OSMObject& object : buffer.select<osmium::OSMObject>())
          if (object.visible()) visit(object);
      }
      reader.close();
    } catch (const Error&) {
      throw;
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& failure) {  // libosmium's and protozero's errors share no other base
      throw FileError(path, std::string("is truncated, damaged or not OpenStreetMap data: ") + failure.what());
    }
  }
}

void OsmExtract::take(const osmium::OSMObject& object) {
  inOrder_ = inOrder_ && object.type() >= latest_;
  latest_ = object.type();
  if (object.type() == item_type::node) {
    const osmium::Location location = static_cast<const osmium::Node&>(object).location();
    if (!location.valid()) return;
    bounds_.extend(location);
    if (pruned_ && !isNear(location)) return;
    nodesSorted_ = nodesSorted_ && (nodes_.empty() || nodes_.back().first < object.id());
    nodes_.emplace_back(object.id(), location);
  } else if (pruned_ && !inOrder_) {
    return;  // complete() reads these again, when all nodes are known
  } else if (object.type() == item_type::way) {
    if (pruned_ && !touches(static_cast<const osmium::Way&>(object))) return;
    keepObject(ways_, object);
    waysSorted_ = false;
  } else if (object.tags().has_tag("type", "multipolygon") && isAreaFeature(tagsOf(object))) {
    if (!pruned_ || touches(static_cast<const osmium::Relation&>(object))) keepObject(relations_, object);
  }
  if (!pruned_ && nodes_.size() * sizeof(NodeEntry) + ways_.committed() + relations_.committed() > budget_) prune();
}

void OsmExtract::prune() {
  pruned_ = true;
  std::erase_if(nodes_, [this](const NodeEntry& node) { return !isNear(node.second); });
  const osmium::memory::Buffer ways = std::exchange(ways_, osmium::memory::Buffer(1 << 16));
  for (const osmium::Way& way : ways.select<osmium::Way>())
    if (touches(way)) keepObject(ways_, way);
  waysSorted_ = false;
  const osmium::memory::Buffer relations = std::exchange(relations_, osmium::memory::Buffer(1 << 16));
  for (const osmium::Relation& relation : relations.select<osmium::Relation>())
    if (touches(relation)) keepObject(relations_, relation);
}

void OsmExtract::complete() {
  if (!inOrder_) {
    for (const entities::type kind : {entities::way, entities::relation})
      pass(kind, [this](const osmium::OSMObject& object) {
        inOrder_ = true;
        latest_ = object.type();
        take(object);
      });
  }
  std::vector<OsmId> wanted;
  const auto fetch = [&](entities::type kind, const Visitor& keep) {
    if (wanted.empty()) return;
    std::sort(wanted.begin(), wanted.end());
    pass(kind, [&](const osmium::OSMObject& object) {
      if (std::binary_search(wanted.begin(), wanted.end(), object.id())) keep(object);
    });
    wanted.clear();
  };
  sortWays();
  for (const osmium::Relation& relation : relations_.select<osmium::Relation>())
    for (const osmium::RelationMember& member : relation.members())
      if (member.type() == item_type::way && findWay(member.ref()) == nullptr) wanted.push_back(member.ref());
  fetch(entities::way, [this](const osmium::OSMObject& way) { keepObject(ways_, way); });

  for (const osmium::Way& way : ways_.select<osmium::Way>())
    for (const osmium::NodeRef& node : way.nodes())
      if (!node.location().valid() && !locate(node.ref()).valid()) wanted.push_back(node.ref());
  fetch(entities::node, [this](const osmium::OSMObject& node) {
    nodes_.emplace_back(node.id(), static_cast<const osmium::Node&>(node).location());
    nodesSorted_ = false;
  });
}

bool OsmExtract::isNear(osmium::Location location) const {
  return location.valid() && near_.contains({location.lon_without_check(), location.lat_without_check()});
}

bool OsmExtract::touches(const osmium::Way& way) {
  return std::any_of(way.nodes().begin(), way.nodes().end(), [this](const osmium::NodeRef& node) {
    return isNear(node.location()) || locate(node.ref()).valid();
  });
}

bool OsmExtract::touches(const osmium::Relation& relation) {
  if (!waysSorted_) sortWays();
  return std::any_of(relation.members().begin(), relation.members().end(),
                     [this](const osmium::RelationMember& member) {
                       return member.type() == item_type::way && findWay(member.ref()) != nullptr;
                     });
}

osmium::Location OsmExtract::locate(OsmId id) {
  if (!std::exchange(nodesSorted_, true)) std::sort(nodes_.begin(), nodes_.end());
  if (++lastFound_ >= nodes_.size() || nodes_[lastFound_].first != id) {  // a way's nodes often follow one another
    const auto before = [](const NodeEntry& node, OsmId other) { return node.first < other; };
    lastFound_ = static_cast<std::size_t>(std::lower_bound(nodes_.begin(), nodes_.end(), id, before) - nodes_.begin());
  }
  return lastFound_ < nodes_.size() && nodes_[lastFound_].first == id ? nodes_[lastFound_].second : osmium::Location();
}

void OsmExtract::sortWays() {
  sortedWays_ = sortedById<osmium::Way>(ways_);
  waysSorted_ = true;
}

const osmium::Way* OsmExtract::findWay(OsmId id) const {
  const auto found = std::lower_bound(sortedWays_.begin(), sortedWays_.end(), id,
                                      [](const osmium::Way* way, OsmId other) { return way->id() < other; });
  return found != sortedWays_.end() && (*found)->id() == id ? *found : nullptr;
}

}  // namespace talweg
