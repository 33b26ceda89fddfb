// Each preset's files are placed by that engine's own rules, with only the numbers in import.txt.
#include <fmt/core.h>

#include <bit>
#include <catch2/catch.hpp>

#include "core/export/engines/sizes.h"
#include "core/io/files.h"
#include "tests/core/export/export_readers.h"
#include "tests/support/folders.h"

using namespace talweg;
using namespace talweg::test;
using Catch::Contains;

namespace {

/// In metres, with `up` from the engine's sea level.
struct WorldPoint {
  double east;
  double north;
  double up;
};

class ImportedWorld {
 public:
  ImportedWorld(Engine engine, Terrain terrain, GridSize tileCount, bool clips = false)
      : land(std::move(terrain)), tiles(tileCount) {
    const GridSize size{land.heights.width(), land.heights.height()};
    report =
        exportAsItIs(land, {.output = folder.path(), .engine = engine, .size = size, .tiles = tiles, .clips = clips});
  }

  double typed(const std::string& label, int index = 0) const { return numbersToType(folder.path(), label).at(index); }

  std::filesystem::path file(const std::string& name, int x, int y, const char* extension) const {
    return folder /
           (tiles.width * tiles.height == 1 ? name + extension : fmt::format("{}_x{}_y{}{}", name, x, y, extension));
  }

  void eachTile(const std::function<void(int, int)>& import) const {
    for (int y = 0; y < tiles.height; ++y)
      for (int x = 0; x < tiles.width; ++x) import(x, y);
  }

  /// Of a large file, some columns and rows with the first and the last.
  void add(const Field& values, const std::function<WorldPoint(int, int, double)>& place) {
    const int stride = 1 + values.width() / 70;
    for (int y = 0; y < values.height() - 1 + stride; y += stride)
      for (int x = 0; x < values.width() - 1 + stride; x += stride)
        points_.push_back(
            place(std::min(x, values.width() - 1), std::min(y, values.height() - 1), values.clamped(x, y)));
  }

  /// `step` is the metres of one value. Points past the east and south edges may be `padding`.
  void check(double step, int padding = 0) const {
    double west = HUGE_VAL;
    double north = -HUGE_VAL;
    for (const WorldPoint& point : points_) {
      west = std::min(west, point.east);
      north = std::max(north, point.north);
    }
    Point farthest;
    double offGrid = 0;
    double worst = 0;
    for (const WorldPoint& point : points_) {
      const Point cell = Point{point.east - west, north - point.north} / land.cell;
      farthest = {std::max(farthest.x, cell.x), std::max(farthest.y, cell.y)};
      offGrid = std::max(offGrid, (cell - Point{std::round(cell.x), std::round(cell.y)}).length());
      worst = std::max(worst, std::abs(point.up - land.heights.clamped(std::lround(cell.x), std::lround(cell.y))));
    }
    CHECK(farthest.x == Approx(land.heights.width() - 1 + padding).margin(0.01));
    CHECK(farthest.y == Approx(land.heights.height() - 1 + padding).margin(0.01));
    CHECK(offGrid < 0.01);
    CHECK(worst <= step);
  }

  /// One step of 16 bits that are spread over the land, with a little room for numbers that are easy to type.
  double fullStep() const {
    const auto [lowest, highest] = std::minmax_element(land.heights.begin(), land.heights.end());
    return 1.002 * (*highest - *lowest) / 65535;
  }

  Terrain land;
  GridSize tiles;
  ScratchFolder folder;
  ExportReport report;

 private:
  std::vector<WorldPoint> points_;
};

int coverOf(const Terrain& land, int x, int y, std::initializer_list<CoverClass> kinds) {
  int sum = 0;
  for (const CoverClass kind : kinds) sum += land.cover(x, y)[layerOf(kind)];
  return sum;
}

void requireTotalOf255(const std::vector<Field>& weights) {
  Field total = weights.front();
  for (std::size_t layer = 1; layer < weights.size(); ++layer)
    for (int index = 0; index < total.size(); ++index) total[index] += weights[layer][index];
  REQUIRE((total == Field(total.width(), total.height(), 255)));
}

/// Both games have a fixed cell and a sea level that is typed.
void importIntoSkylines(ImportedWorld& world, double cell, double metresInValue) {
  const double across = world.typed("Metres across");
  const double up = world.typed("Metres up");
  const double sea = world.typed("Sea level");
  world.add(readBand(world.folder / "height.png"), [=](int x, int y, double value) {
    return WorldPoint{x * cell * across, -y * cell * across, (value * metresInValue - sea) * up};
  });
  world.check(metresInValue * up);
}

}  // namespace

TEST_CASE("Unity's Import Raw gives the land, in tiles that share their edges", "[export]") {
  const GridSize tiles = GENERATE(GridSize{1, 1}, GridSize{3, 2});
  const double cell = GENERATE(31.7, 4000.0);  // too wide for a Unity terrain
  ImportedWorld world(Engine::Unity, lopsidedLand(32 * tiles.width + 1, 32 * tiles.height + 1, cell), tiles);
  const double width = world.typed("Terrain Size", 0);
  const double height = world.typed("Terrain Size", 1);
  const double bottom = world.typed("Position", 1) - world.typed("Sea level");
  const double scale = width / (32 * cell);
  CHECK(width <= 100'000);
  CHECK(world.report.warnings.empty() == (scale == Approx(1)));
  CHECK(world.typed("Resolution") == 33);
  world.eachTile([&](int tileX, int tileZ) {
    const std::string place = tiles.width == 1 ? "" : fmt::format("_{}_{}", tileX, tileZ);
    world.add(readSquareRaw(world.folder / ("height" + place + ".raw")), [=](int x, int z, double value) {
      return WorldPoint{(tileX + x / 32.0) * width / scale, (tileZ + z / 32.0) * width / scale,
                        (bottom + value / 65536 * height) / scale};
    });
    std::vector<Field> weights;
    weights.reserve(8);
    for (int layer = 0; layer < 8; ++layer)
      weights.push_back(readBand(world.folder / fmt::format("splat{}{}.png", layer / 4, place), 1 + layer % 4));
    requireTotalOf255(weights);
    REQUIRE(weights[0].width() == 32);
    // The first and last pixels lie on the tile's edges.
    for (int pixel = 0; pixel < 32; ++pixel) {
      const int along = static_cast<int>(std::lround(pixel * 32.0 / 31));
      CHECK(weights[6](pixel, 31 - pixel) ==
            coverOf(world.land, 32 * tileX + along, 32 * (tiles.height - tileZ) - along, {CoverClass::Snow}));
    }
  });
  CHECK_THAT(readFile(world.folder / "import.txt"), Contains("splat1 B: snow"));
  world.check(world.fullStep());
}

TEST_CASE("Unreal's importer gives the land, from tiles that share nothing", "[export]") {
  const auto [side, count, padding] = GENERATE(table<int, int, int>({{127, 1, 0}, {190, 2, 0}, {127, 2, 1}}));
  ImportedWorld world(Engine::Unreal, lopsidedLand(side, side, 12.34), {count, count});
  CHECK(world.typed("Number of Components") * world.typed("Sections Per Component") * world.typed("Section Size") + 1 ==
        side);
  const double across = world.typed("Scale", 0);
  const double up = world.typed("Scale", 2);
  const double location = world.typed("Location", 2) - world.typed("Sea level");
  world.eachTile([&, tile = (side + padding) / count](int tileX, int tileY) {
    const Field values = readBand(world.file("height", tileX, tileY, ".png"));
    REQUIRE((values.width() == tile && values.height() == tile));
    world.add(values, [=](int x, int y, double value) {
      return WorldPoint{(tileX * tile + x) * across / 100, -(tileY * tile + y) * across / 100,
                        (location + (value - 32768) / 128 * up) / 100};
    });
    std::vector<Field> weights;
    for (const char* name : {"grass", "farmland", "forest", "rock", "scree", "sand", "snow", "built-up"})
      weights.push_back(readBand(world.file(std::string("weight_") + name, tileX, tileY, ".png")));
    requireTotalOf255(weights);
    CHECK(weights[2](5, 9) == coverOf(world.land, tileX * tile + 5, tileY * tile + 9, {CoverClass::Forest}));
  });
  world.check(world.fullStep(), padding);
  // Unreal takes any x, y, u or v before a number for a tile's index.
  for (const std::string& name : world.folder.names())
    CHECK_THAT(name, Catch::Matches(count == 1 ? "[-_a-z.]+" : "import.txt|[-_a-z]+_x[01]_y[01].png"));
}

TEST_CASE("Terrain3D's importer gives the land, and its two strongest textures", "[export]") {
  const GridSize tiles = GENERATE(GridSize{1, 1}, GridSize{3, 2});
  const double cell = tiles.width == 1 ? 7.5 : 250;  // wider than its vertices may lie apart
  ImportedWorld world(Engine::Godot, lopsidedLand(64 * tiles.width, 64 * tiles.height, cell), tiles);
  const double spacing = world.typed("Vertex Spacing");
  const double scale = world.typed("Import Scale");
  const double offset = world.typed("Height Offset") - world.typed("Sea level");
  const Point first{world.typed("Import Position", 0), world.typed("Import Position", 1)};
  CHECK(spacing <= 100);
  CHECK(std::fmod(first.x, world.typed("Region Size")) == 0);
  const double shrunk = spacing / cell;
  world.eachTile([&](int tileX, int tileY) {
    const Field heights = readExr(world.file("height", tileX, tileY, ".exr"), 'R');
    CHECK((heights == readExr(world.file("height", tileX, tileY, ".exr"), 'B')));
    world.add(heights, [=](int x, int z, double value) {
      return WorldPoint{(first.x + 64 * tileX + x) * spacing / shrunk, -(first.y + 64 * tileY + z) * spacing / shrunk,
                        (value * scale + offset) / shrunk};
    });
    const Field control = readExr(world.file("control", tileX, tileY, ".exr"), 'R');
    for (int x = 0; x < 64; ++x) {
      const auto bits = std::bit_cast<std::uint32_t>(control(x, 63 - x));
      const CoverWeights& cover = world.land.cover(64 * tileX + x, 64 * tileY + 63 - x);
      REQUIRE(cover.at(bits >> 27U) >= 150);
      REQUIRE(cover.at(bits >> 22U & 31U) == 60);
      REQUIRE((bits >> 14U & 255U) == Approx(255.0 * 60 / (60 + cover[bits >> 27U])).margin(0.5));
      REQUIRE((bits & 0x3FFFU) == 0);  // no holes
    }
    CHECK((readBand(world.file("colour", tileX, tileY, ".png"), 4) == Field(64, 64, 128)));
  });
  world.check(world.fullStep());
}

TEST_CASE("HTerrain's importer gives the land, with one splatmap", "[export]") {
  const GridSize tiles = GENERATE(GridSize{1, 1}, GridSize{2, 3});
  ImportedWorld world(Engine::HTerrain, lopsidedLand(64 * tiles.width + 1, 64 * tiles.height + 1, 9.25), tiles);
  const std::vector<double> scale = numbersToType(world.folder.path(), "Map Scale");
  const double sea = world.typed("Sea level");
  world.eachTile([&](int tileX, int tileY) {
    world.add(readExr(world.file("height", tileX, tileY, ".exr"), 'R'), [&](int x, int z, double value) {
      return WorldPoint{(64 * tileX + x) * scale[0], -(64 * tileY + z) * scale[2], value * scale[1] - sea};
    });
    const auto splat = world.file("splat0", tileX, tileY, ".png");
    requireTotalOf255({readBand(splat, 1), readBand(splat, 2), readBand(splat, 3), readBand(splat, 4)});
    for (int x = 0; x < 11; ++x)
      CHECK(readBand(splat, 3)(x, 64) ==
            coverOf(world.land, 64 * tileX + x, 64 * tileY + 64, {CoverClass::Sand, CoverClass::Water}));
    CHECK((readBand(world.file("colour", tileX, tileY, ".png"), 4) == Field(65, 65, 255)));
  });
  world.check(world.fullStep());
}

TEST_CASE("Roblox's importer gives the land, and its materials by their keys", "[export]") {
  const GridSize tiles = GENERATE(GridSize{1, 1}, GridSize{3, 2});
  const double cell = tiles.width == 1 ? 40 : 5;  // too high for 1024 studs
  ImportedWorld world(Engine::Roblox, lopsidedLand(50 * tiles.width, 30 * tiles.height, cell), tiles);
  const std::vector<double> size = numbersToType(world.folder.path(), "Size");
  const std::vector<double> middle = numbersToType(world.folder.path(), "Position");
  const double across = world.typed("Metres across");
  const double up = world.typed("Metres up");
  const double sea = world.typed("Sea level");
  CHECK(size[1] <= 1024);
  CHECK((up == Approx(across)) == (cell == 40));
  CHECK(world.report.warnings.empty() == (cell == 40));
  world.eachTile([&](int tileX, int tileY) {
    world.add(readBand(world.file("height", tileX, tileY, ".png")), [&](int x, int y, double value) {
      return WorldPoint{(middle[0] + (tileX + x / 50.0) * size[0]) * across,
                        -(middle[2] + (tileY + y / 30.0) * size[2]) * across,
                        (middle[1] + (value / 65535 - 0.5) * size[1] - sea) * up};
    });
  });
  world.check(size[1] / 65535 * up);
  const auto keys = world.file("materials", 0, 0, ".png");
  const auto keyAt = [&keys](int x) {
    return 65536 * readBand(keys, 1)(x, 0) + 256 * readBand(keys, 2)(x, 0) + readBand(keys, 3)(x, 0);
  };
  CHECK(keyAt(layerOf(CoverClass::Grass)) == 0x6A7F3F);
  CHECK(keyAt(layerOf(CoverClass::Rock)) == 0x666C6F);
  CHECK(keyAt(layerOf(CoverClass::Snow)) == 0xC3C7DA);
}

TEST_CASE("Cities Skylines gives the land, and says what did not fit", "[export]") {
  SECTION("a wide map is shrunk with its slopes") {
    ImportedWorld world(Engine::CitiesSkylines, lopsidedLand(1081, 1081, 80, false), {1, 1});
    CHECK(world.report.warnings.empty());
    CHECK(world.typed("Metres up") == 5);
    CHECK(world.typed("Sea level") == 40);
    CHECK(std::filesystem::exists(world.folder / "roads.png"));
    CHECK_THAT(readFile(world.folder / "import.txt"), Contains("roads.png") && Contains("water.png"));
    importIntoSkylines(world, 16, 1.0 / 64);
  }
  SECTION("a high one is flattened") {
    ImportedWorld world(Engine::CitiesSkylines, lopsidedLand(1081, 1081, 16, false), {1, 1});
    REQUIRE(world.report.warnings.size() == 1);
    CHECK_THAT(world.report.warnings[0], Contains("room for 1024") && Contains("flattened to 39%"));
    CHECK_THAT(readFile(world.folder / "import.txt"), Contains("flattened"));
    importIntoSkylines(world, 16, 1.0 / 64);
  }
  SECTION("or clipped") {
    const ImportedWorld world(Engine::CitiesSkylines, lopsidedLand(1081, 1081, 16, false), {1, 1}, true);
    const auto outside = std::count_if(world.land.heights.begin(), world.land.heights.end(), [](double height) {
      return (height + 40) * 64 < -0.5 || (height + 40) * 64 > 65535.5;
    });
    CHECK_THAT(world.report.warnings.at(1), Contains(fmt::format("{} cells lie outside -40.0 to 984.0 m", outside)));
  }
}

TEST_CASE("Cities Skylines II gives the land", "[export]") {
  ImportedWorld world(Engine::CitiesSkylines2, lopsidedLand(4096, 4096, 3.5, false), {1, 1});
  CHECK(world.typed("Sea level") == 511.7);
  CHECK(world.typed("Metres up") == 1);
  importIntoSkylines(world, 3.5, world.typed("Height Scale") / 65535);
}

TEST_CASE("WorldPainter's mappings give the land within the build limits", "[export]") {
  const GridSize tiles = GENERATE(GridSize{1, 1}, GridSize{2, 2});
  ImportedWorld world(Engine::WorldPainter, lopsidedLand(80, 60, tiles.width == 1 ? 30 : 2), tiles);
  const std::vector<double> low = numbersToType(world.folder.path(), "Low mapping");
  const std::vector<double> high = numbersToType(world.folder.path(), "High mapping");
  const double water = world.typed("Water level");
  const double across = world.typed("Metres across");
  const double up = world.typed("Metres up");
  for (const double level : {low[1], high[1], water})
    CHECK((level == std::round(level) && level >= -64 && level <= 319));
  CHECK((water == 62) == world.report.warnings.empty());
  const double blocksInValue = (high[1] - low[1]) / (high[0] - low[0]);
  world.eachTile([&](int tileX, int tileY) {
    world.add(readBand(world.file("height", tileX, tileY, ".png")), [&](int x, int y, double value) {
      return WorldPoint{(40 * tileX + x) * across, -(30 * tileY + y) * across,
                        (low[1] + (value - low[0]) * blocksInValue - water) * up};
    });
  });
  world.check(blocksInValue * up);
}

TEST_CASE("Blender's displacement gives the land", "[export]") {
  ImportedWorld world(Engine::Blender, lopsidedLand(45, 33, 20), {1, 1});
  const std::vector<double> size = numbersToType(world.folder.path(), "Grid size");
  const double strength = world.typed("Strength");
  const double midlevel = world.typed("Midlevel");
  world.add(readExr(world.folder / "height.exr", 'Y'), [&](int x, int y, double value) {
    return WorldPoint{x / 44.0 * size[0], (1 - y / 32.0) * size[1], (value - midlevel) * strength};
  });
  world.check(0);
}

TEST_CASE("an illegal size names the nearest legal ones", "[export]") {
  const auto [engine, side, tiles, expected] = GENERATE(table<Engine, int, int, std::string>(
      {{Engine::Unity, 1024, 1, "513 or 1025"},
       {Engine::Unity, 4000, 2, "2049 or 4097"},
       {Engine::Unity, 8193, 1, "4097. More needs more tiles"},
       {Engine::Unreal, 1025, 1, "1021 or 1072. Nearest recommended: 1009 or 2017"},
       {Engine::Godot, 1025, 1, "1024 or 1088"},
       {Engine::HTerrain, 33, 1, "65"},
       {Engine::Roblox, 5000, 1, "4096"},
       {Engine::CitiesSkylines, 1024, 1, "1081"},
       {Engine::CitiesSkylines2, 4097, 1, "4096"},
       {Engine::None, 16386, 1, "2x2 tiles"}}));
  const ExportSettings settings{.output = "a.png", .engine = engine, .size = {{side, side}}, .tiles = {tiles, tiles}};
  CHECK_THROWS_WITH(checkExportSettings(settings), Contains(expected));
}

TEST_CASE("the sizes on offer have the land's shape, unless the engine takes only squares", "[export]") {
  const auto largest = [](Engine engine, GridSize shape) {
    const GridSize size = usualSizes(presetOf(engine), {1, 1}, shape).back();
    return std::pair(size.width, size.height);
  };
  CHECK(largest(Engine::Roblox, {600, 300}) == std::pair(4096, 2048));
  CHECK(largest(Engine::Roblox, {896, 887}) == std::pair(4096, 4096));
  CHECK(largest(Engine::Unity, {600, 300}) == std::pair(4097, 4097));
}

TEST_CASE("every size that is picked or offered is legal", "[export]") {
  for (std::size_t engine = 1; engine < kEngineNames.size(); ++engine) {
    const EnginePreset& preset = presetOf(static_cast<Engine>(engine));
    for (const GridSize tiles : {GridSize{1, 1}, {2, 2}, {3, 1}, {4, 7}}) {
      if (preset.tiles == TileRule::NoTiles && tiles.width > 1) continue;
      std::vector<GridSize> sizes;
      for (const GridSize wanted : {GridSize{40, 40}, {896, 887}, {1201, 820}, {300, 9000}, {30'000, 20'000}}) {
        sizes.push_back(legalSizeFor(preset, wanted, tiles, wanted.width % 2 == 1));
        for (const GridSize offered : usualSizes(preset, tiles, wanted)) sizes.push_back(offered);
      }
      for (const GridSize size : sizes) {
        INFO(preset.title << ": " << size.width << " x " << size.height << " in " << tiles.width);
        CHECK_NOTHROW(requireLegalSize(preset, size, tiles));
      }
    }
  }
  CHECK(legalSizeFor(presetOf(Engine::Unity), {896, 887}, {1, 1}, false).width == 1025);
  CHECK(legalSizeFor(presetOf(Engine::Unreal), {896, 887}, {1, 1}, false).width == 1009);
  CHECK(legalSizeFor(presetOf(Engine::Unreal), {896, 887}, {2, 2}, false).width % 2 == 0);
}
