#pragma once

#include <filesystem>
#include <osmium/memory/buffer.hpp>
#include <osmium/osm.hpp>
#include <span>
#include <vector>

#include "core/geo/map/box.h"
#include "core/geo/osm/tags.h"
#include "core/jobs/progress.h"

namespace talweg {

/// The ways and multipolygons of OpenStreetMap files that a box needs, with their nodes' locations.
///
/// Small files are kept whole, in one pass. Once `budget` bytes are held, only what has a node near the box is kept,
/// and further passes fetch the rest of those objects. So memory follows the box.
class OsmExtract {
 public:
  OsmExtract(std::span<const std::filesystem::path> files, const GeoBox& box, std::size_t budget,
             const Progress& progress);

  /// In the order of their ids, each once. A node that the files lack has an invalid location.
  const std::vector<const osmium::Way*>& ways() const { return sortedWays_; }
  const std::vector<const osmium::Relation*>& relations() const { return sortedRelations_; }
  const osmium::Way* findWay(osmium::object_id_type id) const;
  /// The box around all nodes of the files.
  const osmium::Box& bounds() const { return bounds_; }

 private:
  using NodeEntry = std::pair<osmium::object_id_type, osmium::Location>;
  using Visitor = std::function<void(const osmium::OSMObject&)>;

  void pass(osmium::osm_entity_bits::type kinds, const Visitor& visit) const;
  void take(const osmium::OSMObject& object);
  void prune();
  void complete();
  bool isNear(osmium::Location location) const;
  bool touches(const osmium::Way& way);
  bool touches(const osmium::Relation& relation);
  osmium::Location locate(osmium::object_id_type id);
  void sortWays();

  std::span<const std::filesystem::path> files_;
  GeoBox near_;
  std::size_t budget_;
  const Progress& progress_;
  osmium::Box bounds_;
  std::vector<NodeEntry> nodes_;
  osmium::memory::Buffer ways_{1 << 16};
  osmium::memory::Buffer relations_{1 << 16};
  std::vector<const osmium::Way*> sortedWays_;
  std::vector<const osmium::Relation*> sortedRelations_;
  std::size_t lastFound_ = 0;
  osmium::item_type latest_ = osmium::item_type::node;
  bool nodesSorted_ = true;
  bool waysSorted_ = true;
  bool inOrder_ = true;  ///< whether nodes came before ways, and ways before relations
  bool pruned_ = false;
};

inline Tags tagsOf(const osmium::OSMObject& object) {
  return [&tags = object.tags()](const char* key) -> std::string_view { return tags.get_value_by_key(key, ""); };
}

}  // namespace talweg
