#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <cstring>
#include <map>
#include <set>
#include <sstream>

#include "core/io/files.h"
#include "core/io/json.h"
#include "core/raster/noise.h"
#include "tests/core/export/export_readers.h"
#include "tests/support/folders.h"

using namespace talweg;
using namespace talweg::test;

namespace {

/// East, north and up.
using Corner = std::array<float, 3>;
using Facets = std::vector<std::array<Corner, 3>>;
using Edges = std::set<std::pair<Corner, Corner>>;

template <typename Value>
Value valueAt(const std::string& bytes, std::size_t at) {
  if (at + sizeof(Value) > bytes.size()) throw Error("the file is too short");
  Value value{};
  std::memcpy(&value, &bytes[at], sizeof value);
  return value;
}

Corner fromYUp(Corner position) {
  return {position[0], -position[2], position[1]};
}

Facets readGlb(const std::string& bytes) {
  REQUIRE(valueAt<std::uint32_t>(bytes, 8) == bytes.size());
  const std::size_t length = valueAt<std::uint32_t>(bytes, 12);
  REQUIRE(length % 4 + bytes.size() % 4 == 0);
  const JsonValue json = JsonValue::parse(bytes.substr(20, length), "glb");
  const auto whole = [](const JsonValue& of, const char* name) {
    return of.find(name) ? of[name].integer(0, 1 << 30) : 0;
  };
  const JsonValue primitive = json["meshes"].items()[0]["primitives"].items()[0];
  const JsonValue positions = json["accessors"].items().at(whole(primitive["attributes"], "POSITION"));
  const JsonValue indices = json["accessors"].items().at(whole(primitive, "indices"));
  const auto viewOf = [&](const JsonValue& accessor) {
    return json["bufferViews"].items().at(whole(accessor, "bufferView"));
  };
  const auto startOf = [&](const JsonValue& accessor) {
    return 28 + length + whole(viewOf(accessor), "byteOffset") + whole(accessor, "byteOffset");
  };
  const std::size_t firstIndex = startOf(indices);
  const std::size_t firstPosition = startOf(positions);
  const std::size_t stride = whole(viewOf(positions), "byteStride");
  Facets facets(whole(indices, "count") / 3);
  for (std::size_t index = 0; index < 3 * facets.size(); ++index)
    facets[index / 3][index % 3] =
        fromYUp(valueAt<Corner>(bytes, firstPosition + stride * valueAt<std::uint32_t>(bytes, firstIndex + 4 * index)));
  return facets;
}

Facets readObj(const std::string& text) {
  std::vector<Corner> corners;
  Facets facets;
  std::istringstream lines(text);
  for (std::string key, rest; lines >> key; std::getline(lines, rest)) {
    if (Corner at{}; key == "v" && lines >> at[0] >> at[1] >> at[2]) corners.push_back(fromYUp(at));
    if (std::array<std::string, 3> words; key == "f" && lines >> words[0] >> words[1] >> words[2])
      facets.push_back({corners.at(std::stoi(words[0]) - 1), corners.at(std::stoi(words[1]) - 1),
                        corners.at(std::stoi(words[2]) - 1)});
  }
  return facets;
}

Facets readFacets(const std::filesystem::path& path) {
  const std::string bytes = readFile(path);
  if (path.extension() == ".glb") return readGlb(bytes);
  if (path.extension() == ".obj") return readObj(bytes);
  Facets facets(valueAt<std::uint32_t>(bytes, 80));
  REQUIRE(bytes.size() == 84 + 50 * facets.size());
  for (std::size_t index = 0; index < facets.size(); ++index)
    facets[index] = valueAt<std::array<Corner, 3>>(bytes, 96 + 50 * index);
  return facets;
}

/// Those that no facet runs along the other way.
Edges openEdgesOf(const Facets& facets) {
  Edges open;
  for (const auto& facet : facets)
    for (int corner = 0; corner < 3; ++corner)
      if (open.erase({facet[(corner + 1) % 3], facet[corner]}) == 0 &&
          !open.insert({facet[corner], facet[(corner + 1) % 3]}).second)
        throw Error("two facets run the same way along an edge");
  return open;
}

/// Infinite if a cell lies under no facet that faces up.
double largestError(const Facets& facets, const Terrain& land) {
  Field errors(land.heights.width(), land.heights.height(), HUGE_VALF);
  for (const auto& facet : facets) {
    std::array<Point, 3> at;
    for (int corner = 0; corner < 3; ++corner)
      at[corner] = Point{facet[corner][0], -facet[corner][1]} / land.cell +
                   Point{errors.width() - 1.0, errors.height() - 1.0} / 2;
    const auto area = [](Point a, Point b, Point c) { return (c.x - a.x) * (b.y - a.y) - (b.x - a.x) * (c.y - a.y); };
    const double whole = area(at[0], at[1], at[2]);
    const auto [west, east] = std::minmax({at[0].x, at[1].x, at[2].x});
    const auto [north, south] = std::minmax({at[0].y, at[1].y, at[2].y});
    for (int y = std::lround(north); whole > 0 && y <= std::lround(south); ++y)
      for (int x = std::lround(west); x <= std::lround(east); ++x) {
        const Point cell{1.0 * x, 1.0 * y};
        const double a = area(cell, at[1], at[2]) / whole;
        const double b = area(at[0], cell, at[2]) / whole;
        if (a < -1e-9 || b < -1e-9 || a + b > 1 + 1e-9) continue;
        errors(x, y) = std::abs(a * facet[0][2] + b * facet[1][2] + (1 - a - b) * facet[2][2] - land.heights(x, y));
      }
  }
  return *std::max_element(errors.begin(), errors.end());
}

Terrain bumpyLand(int width, int height) {
  Terrain land = lopsidedLand(width, height, 8);
  const Field bumps = smoothNoise(3, {width, height}, 6);
  for (int index = 0; index < bumps.size(); ++index) land.heights[index] += 6 * bumps[index];
  return land;
}

}  // namespace

TEST_CASE("a mesh keeps within its error at every cell, and each level of detail is lighter", "[export]") {
  // The first has two blocks side by side, and the second two strips.
  const auto [extension, width, height] =
      GENERATE(table<std::string, int, int>({{".glb", 270, 30}, {".obj", 16, 600}}));
  const Terrain land = bumpyLand(width, height);
  const ScratchFolder folder;
  exportAsItIs(land, {.output = folder / ("a" + extension), .meshError = 1.5, .meshLevels = 3});
  std::size_t heavier = land.heights.size();
  for (int level = 0; level < 3; ++level) {
    const Facets facets = readFacets(folder / ((level == 0 ? "a" : fmt::format("a_lod{}", level)) + extension));
    const double allowed = 1.5 * (1 << level);
    CHECK(largestError(facets, land) == Approx(0.9 * allowed).margin(0.1 * allowed));
    CHECK(facets.size() < heavier);
    heavier = facets.size();
  }
}

TEST_CASE("a plane is two triangles, and no error keeps every cell", "[export]") {
  const ScratchFolder folder;
  Terrain land = lopsidedLand(30, 20, 1);
  for (int index = 0; index < land.heights.size(); ++index) land.heights[index] = static_cast<float>(index);
  exportAsItIs(land, {.output = folder / "a.glb", .meshError = 0});
  CHECK(readFacets(folder / "a.glb").size() == 2);
  land = bumpyLand(30, 20);
  exportAsItIs(land, {.output = folder / "a.glb", .meshError = 0});
  CHECK(largestError(readFacets(folder / "a.glb"), land) < 1e-9);
  land.heights(4, 4) = NAN;
  CHECK_THROWS_WITH(exportAsItIs(land, {.output = folder / "a.stl"}), Catch::Contains("no height"));
}

TEST_CASE("tiles meet with no crack, whatever their levels of detail", "[export]") {
  const Terrain land = bumpyLand(540, 24);
  const ScratchFolder folder;
  exportAsItIs(land, {.output = folder / "a.glb",
                      .tiles = {2, 2},
                      .meshError = 2,
                      .meshLevels = 3,
                      .sharedEdges = GENERATE(false, true)});
  Facets all;
  for (const char* name : {"a_x0_y0.glb", "a_lod2_x1_y0.glb", "a_lod1_x0_y1.glb", "a_x1_y1.glb"}) {
    const Facets tile = readFacets(folder / name);
    all.insert(all.end(), tile.begin(), tile.end());
  }
  CHECK(largestError(all, land) <= 8);
  double rim = 0;
  for (const auto& [from, to] : openEdgesOf(all)) rim += std::hypot(to[0] - from[0], to[1] - from[1]);
  CHECK(rim == Approx(2 * (539 + 23) * land.cell));
}

TEST_CASE("an STL is closed, and holds the land's volume", "[export]") {
  const Terrain land = bumpyLand(270, 21);
  const ScratchFolder folder;
  exportAsItIs(land, {.output = folder / "a.stl", .meshError = 2});
  const Facets facets = readFacets(folder / "a.stl");
  CHECK(openEdgesOf(facets).empty());
  CHECK(largestError(facets, land) <= 2);
  double volume = 0;
  float base = HUGE_VALF;
  for (const auto& [a, b, c] : facets) {
    volume += ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) * (a[2] + b[2] + c[2]) / 6.0;
    base = std::min(base, a[2]);
  }
  double sum = 0;
  for (int y = 0; y < 20; ++y)
    for (int x = 0; x < 269; ++x) sum += (land.heights(x, y) + land.heights(x + 1, y + 1)) / 2 - base;
  CHECK(base < *std::min_element(land.heights.begin(), land.heights.end()));
  CHECK(volume / (269 * 20 * 64) == Approx(sum / (269 * 20)).margin(2));
}
