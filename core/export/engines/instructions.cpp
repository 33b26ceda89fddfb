#include "core/export/engines/instructions.h"

#include <fmt/core.h>

#include "core/export/engines/sizes.h"
#include "core/export/layers/splat.h"

namespace talweg {
namespace {

/// With no more digits than an engine's float keeps, and no "-0".
std::string typed(double number) {
  return fmt::format("{:.7g}", number + 0.0);
}

class Instructions {
 public:
  Instructions(const ExportPlan& plan, const HeightMapping& mapping, const TerrainSource& source)
      : plan_(plan), mapping_(mapping), source_(source), tile_(plan.windowOf({})) {}

  std::string write() {
    summary();
    text_ += '\n';
    if (plan_.has(ExportLayer::Heights)) heights();
    if (plan_.has(ExportLayer::Mesh)) mesh();
    layers();
    origin();
    return text_;
  }

 private:
  void line(const std::string& text) { text_ += text + '\n'; }
  void field(const char* name, const std::string& value) { line(fmt::format("    {}: {}", name, value)); }
  void field(const char* name, double value) { field(name, typed(value)); }
  void field(const char* name, double x, double y) { field(name, typed(x) + ", " + typed(y)); }
  void field(const char* name, double x, double y, double z) {
    field(name, typed(x) + ", " + typed(y) + ", " + typed(z));
  }

  /// The first tile's.
  std::string fileOf(ExportLayer layer) const {
    for (const RasterLayer& raster : plan_.rasters)
      if (raster.layer == layer) return plan_.pathOf(raster, {}).filename();
    return "none";
  }

  void eachTile(const std::string& rule) {
    if (plan_.isTiled()) line("  " + rule);
  }

  void summary() {
    const OutputGrid& grid = plan_.grid;
    const bool plain = plan_.settings.engine == Engine::None;
    line(plain ? "Terrain from Talweg" : fmt::format("Terrain from Talweg, for {}", plan_.preset().title));
    line(fmt::format("{} x {} cells of {} m. Heights lie between {:.1f} and {:.1f} m. North is up in every picture.",
                     grid.width, grid.height, typed(grid.cell), source_.range().lowest, source_.range().highest));
    if (plan_.isTiled())
      line(fmt::format("{} x {} tiles, the first of {} x {} cells, with one height range. Neighbours {}.",
                       plan_.settings.tiles.width, plan_.settings.tiles.height, tile_.width, tile_.height,
                       plan_.tileRule == TileRule::SharedEdges ? "share their edge" : "share no cells"));
    if (plan_.wrap != Wrap::None)
      line(fmt::format("The map wraps {}: its first column {} its last.",
                       plan_.wrap == Wrap::Both ? "both ways" : "from east to west",
                       plan_.request.repeatsEdge ? "equals" : "follows"));
    for (const std::string& warning : mapping_.warnings) line("Warning: " + warning + '.');
  }

  void heights() {
    switch (plan_.settings.engine) {
      case Engine::Unity:
        return unity();
      case Engine::Unreal:
        return unreal();
      case Engine::Godot:
        return terrain3d();
      case Engine::HTerrain:
        return hterrain();
      case Engine::Roblox:
        return roblox();
      case Engine::CitiesSkylines:
      case Engine::CitiesSkylines2:
        return skylines();
      case Engine::WorldPainter:
        return worldPainter();
      case Engine::Blender:
        return displacement();
      case Engine::None:
        line(plan_.rasters.front().pixels == PixelType::Float
                 ? fmt::format("{} holds metres above the sea.", fileOf(ExportLayer::Heights))
                 : fmt::format("In {}, 0 is {} m and 65535 is {} m.", fileOf(ExportLayer::Heights),
                               typed(mapping_.bottom), typed(mapping_.top)));
    }
  }

  void unity() {
    const double width = (tile_.width - 1) * plan_.grid.cell * mapping_.across;
    line("Make a Terrain. In its Terrain Settings, press Import Raw and choose " + fileOf(ExportLayer::Heights));
    field("Depth", "Bit 16");
    field("Resolution", tile_.width);
    field("Byte Order", "Windows");
    field("Flip Vertically", "off");
    field("Terrain Size", width, (mapping_.top - mapping_.bottom) * 65536 / kTopHeightValue, width);
    line("In its Transform");
    field("Position", 0, mapping_.bottom, 0);
    eachTile(
        fmt::format("Make a Terrain for each height_X_Z.raw, at X times {0} and Z times {0}. Z counts from the south.\n"
                    "  The Terrain Toolbox's batch import of heights would leave seams.",
                    typed(width)));
    line("East is +X and north is +Z.");
    field("Sea level", mapping_.sea);
    if (!plan_.has(ExportLayer::Splat)) return;
    line("Add the terrain layers in the order below, and turn off sRGB and compression on each splat texture.");
    line("Then import the splatmaps in the Terrain Toolbox (package Terrain Tools), under Terrain Utilities.");
    field("Control Texture Resolution", tile_.width - 1);
  }

  void unreal() {
    const GridSize size{plan_.grid.width, plan_.grid.height};
    const int step = stepOf(plan_.preset().sizes, size, plan_.settings.tiles);
    const int sections = step % 2 == 0 ? 2 : 1;
    const double scale = (mapping_.top - mapping_.bottom) * 128 / kTopHeightValue;
    line("In Landscape mode, choose Manage, New, Import from File");
    field("Heightmap File", fileOf(ExportLayer::Heights));
    field("Flip Y Axis", "off");
    field("Location", 0, 0, mapping_.bottom + 256 * scale);
    field("Scale", 100 * plan_.grid.cell, 100 * plan_.grid.cell, scale);
    field("Section Size", fmt::format("{0}x{0} Quads", step / sections));
    field("Sections Per Component", fmt::format("{0}x{0}", sections));
    field("Number of Components", fmt::format("{}, {}", size.width / step, size.height / step));
    field("Overall Resolution", size.width, size.height);
    eachTile("Answer Yes when Unreal offers to import the tiled image.");
    if (size.width % plan_.settings.tiles.width != 0 || size.height % plan_.settings.tiles.height != 0)
      eachTile("The last tiles are padded past the east and south edges, so type the components; do not fit to data.");
    line("East is +X and north is -Y. Lengths are in centimetres.");
    field("Sea level", mapping_.sea);
    if (!plan_.has(ExportLayer::Weights)) return;
    line("Give the landscape's material the layers below, each with a weight-blended Layer Info and its file.");
    field("Layer Alphamap Type", "Additive");
  }

  void terrain3d() {
    const int region = stepOf(plan_.preset().sizes, {plan_.grid.width, plan_.grid.height}, plan_.settings.tiles);
    const auto firstVertex = [region](int side) { return -(side / region / 2) * region; };
    line("Open addons/terrain_3d/tools/importer.tscn. On the Importer, set these, then Run Import and Save to Disk");
    field("Region Size", region);
    field("Vertex Spacing", plan_.grid.cell * mapping_.across);
    field("Height File Name", fileOf(ExportLayer::Heights));
    field("Control File Name", fileOf(ExportLayer::Splat));
    field("Color File Name", fileOf(ExportLayer::Colour));
    field("Import Position", firstVertex(plan_.grid.width), firstVertex(plan_.grid.height));
    field("Import Scale", mapping_.up);
    field("Height Offset", 0.0);
    eachTile(fmt::format("Import each tile in turn. Add x times {} and y times {} to the Import Position.", tile_.width,
                         tile_.height));
    line("Give your own Terrain3D the same Vertex Spacing. East is +X and north is -Z.");
    field("Sea level", mapping_.sea);
    if (plan_.has(ExportLayer::Colour))
      line("The colour map multiplies the textures: leave it out if they have colours.");
  }

  void hterrain() {
    line("Make an HTerrain with a data directory. In the Terrain menu, choose Import maps");
    field("Heightmap", fileOf(ExportLayer::Heights));
    field("Splatmap", fileOf(ExportLayer::Splat));
    field("Colormap", fileOf(ExportLayer::Colour));
    line("Min Height and Max Height do not count for an EXR. On the HTerrain");
    field("Map Scale", plan_.grid.cell, 1, plan_.grid.cell);
    eachTile(fmt::format("Make an HTerrain for each tile, at X = x times {0} and Z = y times {0}.",
                         typed((tile_.width - 1) * plan_.grid.cell)));
    line("East is +X and north is -Z.");
    field("Sea level", mapping_.sea);
    if (plan_.has(ExportLayer::Colour))
      line("The colour map multiplies the textures: leave it out if they have colours.");
  }

  void roblox() {
    line("In the Terrain Editor, choose Create, Import");
    field("Heightmap", fileOf(ExportLayer::Heights));
    field("Colormap", fileOf(ExportLayer::Splat));
    field("Size", 4 * tile_.width, mapping_.top - mapping_.bottom, 4 * tile_.height);
    field("Position", 2 * (tile_.width - plan_.grid.width), (mapping_.top + mapping_.bottom) / 2,
          2 * (tile_.height - plan_.grid.height));
    eachTile(fmt::format("Import each tile in turn. Add x times {} to X and y times {} to Z.", 4 * tile_.width,
                         4 * tile_.height));
    line("Then fill the sea with Edit, Sea Level, in a region whose top is at");
    field("Sea level", mapping_.sea);
    scaleOfWorld("stud");
  }

  void skylines() {
    const bool second = plan_.settings.engine == Engine::CitiesSkylines2;
    line(fmt::format("Copy {} to {}, and import it in the map editor", fileOf(ExportLayer::Heights),
                     second ? R"(%USERPROFILE%\AppData\LocalLow\Colossal Order\Cities Skylines II\Heightmaps)"
                            : R"(%LOCALAPPDATA%\Colossal Order\Cities_Skylines\Addons\MapEditor\Heightmaps)"));
    if (second) field("Height Scale", mapping_.top);
    field("Sea level", mapping_.sea);
    if (mapping_.sea < 0) line("The land was lowered to fit and has no sea: set the sea level as low as it goes.");
    scaleOfWorld("metre of the game");
    if (plan_.has(ExportLayer::Roads))
      line(
          fmt::format("The game imports no roads. {} shows them on the heightmap's grid: lay it over the whole map\n"
                      "with an image overlay mod, and build along it.",
                      fileOf(ExportLayer::Roads)));
    if (plan_.has(ExportLayer::Water))
      line(fmt::format("{} shows where to place water sources.", fileOf(ExportLayer::Water)));
  }

  void worldPainter() {
    line("Choose File, Import new world, From height map, and open " + fileOf(ExportLayer::Heights));
    field("Scale", "100%");
    field("Build limits", -64, 319);
    field("Low mapping", 0, mapping_.bottom);
    field("High mapping", kTopHeightValue, mapping_.top);
    field("Water level", mapping_.sea);
    line("Each mapping is from the image, then to Minecraft.");
    if (mapping_.sea < -64) line("The land was lowered to fit and has no sea: set the water level to -64.");
    eachTile(fmt::format("Import the other tiles into the same dimension, at offsets of x times {} and y times {}.",
                         tile_.width, tile_.height));
    scaleOfWorld("block");
    if (plan_.has(ExportLayer::Weights)) line("Import each weight picture as a mask, for a terrain type or a layer.");
  }

  void displacement() {
    line(fmt::format("{} holds metres. To displace a grid with it, as Non-Color with Extension set to Extend",
                     fileOf(ExportLayer::Heights)));
    field("Grid size", (tile_.width - 1) * plan_.grid.cell, (tile_.height - 1) * plan_.grid.cell);
    field("Midlevel", 0.0);
    field("Strength", 1);
    field("Clamp (in the texture's Colors)", "off");
  }

  void scaleOfWorld(const char* unit) {
    line(fmt::format("A {} stands for", unit));
    field("Metres across", 1 / mapping_.across);
    field("Metres up", 1 / mapping_.up);
  }

  void mesh() {
    if (plan_.has(ExportLayer::Heights)) line("");
    const std::string name = plan_.meshPath({}, 0).filename();
    line(fmt::format("{} is in metres, with the middle of the map at the origin and the sea at height 0.", name));
    line(plan_.meshFormat == ExportFormat::Stl
             ? "East is +X, north is +Y and up is +Z. It is closed by walls and a base."
             : "East is +X, north is -Z and up is +Y; Blender turns north to +Y.");
    field("Greatest error in metres", plan_.meshError);
    if (plan_.settings.meshLevels > 1) line("Each further level of detail has twice the error.");
    eachTile("The tiles are in place as they are, and meet with no crack at any level of detail.");
    if (plan_.settings.engine != Engine::Blender) return;
    line("Choose File, Import. To see it all, open the sidebar (N) and set under View");
    field("Clip End", std::ceil(5 * std::max(plan_.grid.width, plan_.grid.height) * plan_.grid.cell));
  }

  void layers() {
    if (plan_.has(ExportLayer::Normals))
      line(plan_.normals == NormalStyle::DirectX ? "The normal map is DirectX's: green points south."
                                                 : "The normal map is OpenGL's: green points north.");
    if (plan_.has(ExportLayer::Features))
      line(plan_.onEarth ? "The GeoJSON files are in longitude and latitude."
           : source_.overview().georeference
               ? "The GeoJSON files are in the source's own metres."
               : "The GeoJSON files are in metres east and north of the south-west corner.");
    const SplatLayout layout = plan_.preset().splat;
    const bool splat = plan_.has(ExportLayer::Splat);
    if (!plan_.has(ExportLayer::Weights) && (!splat || layout == SplatLayout::ColourKey)) return;
    line("\nThe ground's layers, whose weights total 255 in every cell");
    const std::vector<SplatLayer> merged = mergeCover(plan_.splatLayers);
    for (std::size_t index = 0; index < merged.size(); ++index) {
      std::string where = fmt::format("Layer {}", index + 1);
      if (splat && layout == SplatLayout::RgbaSets) where += fmt::format(", splat{} {}", index / 4, "RGBA"[index % 4]);
      if (splat && layout == SplatLayout::ControlMap) where = fmt::format("Texture ID {}", index);
      std::string covers;
      for (const int cover : merged[index].covers)
        covers += (covers.empty() ? "" : ", ") + std::string(kCoverNames[cover]);
      field(where.c_str(), covers);
    }
  }

  void origin() {
    const Terrain& land = source_.overview();
    if (const auto& place = land.georeference) {
      line("\nWhere it lies");
      field("North-west corner", fmt::format("{:.3f}, {:.3f}", place->west, place->north));
      field("Coordinate system", place->crs.empty() ? "unknown" : place->crs);
    }
    if (!land.credits.empty()) line("\nCredits");
    for (const std::string& credit : land.credits) line("    " + credit);
  }

  const ExportPlan& plan_;
  const HeightMapping& mapping_;
  const TerrainSource& source_;
  Window tile_;
  std::string text_;
};

}  // namespace

std::string importInstructions(const ExportPlan& plan, const HeightMapping& mapping, const TerrainSource& source) {
  return Instructions(plan, mapping, source).write();
}

}  // namespace talweg
