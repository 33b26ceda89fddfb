#include "render/plants/plants.h"

#include "core/raster/field_math.h"
#include "core/shading/materials.h"
#include "core/shading/palette.h"
#include "render/patterns/stamps.h"

namespace talweg::render {
namespace {

constexpr int kPlotPlants = 16;  // along a side
/// A plot is split while its plants are further apart than this, in pixels.
constexpr double kWidestGap = 18;
constexpr float kWideningPerLevel = 1.4F;

/// In the portrayed metres.
struct StoreySizes {
  double spacing;
  float height;
  int topLevel;
};

StoreySizes sizesOf(Storey storey) {
  constexpr std::array<StoreySizes, 3> kSizes{{{0.45, 0.3F, 2}, {4, 1.5F, 1}, {8, 20, 3}}};
  return kSizes[static_cast<std::size_t>(storey)];
}

/// detail() of light.glsl, so that trees end where the ground's shader ends the forest.
std::array<float, 4> detailAt(Point portrayed, double metres, Point axis) {
  const Point turned{axis.x * portrayed.x + axis.y * portrayed.y, axis.y * portrayed.x - axis.x * portrayed.y};
  const auto repeat = [metres](double along) {
    return static_cast<float>(along / metres - std::floor(along / metres));
  };
  return sampleTexels(detailPattern(), repeat(turned.x), repeat(turned.y));
}

/// The ground as ground.frag cuts it into patches.
struct Habitat {
  Material material;
  bool forest = false;
  bool rock = false;
  bool snow = false;
  float wild = 0;     ///< the share that is none of those, and no farmland
  float variety = 0;  ///< about 0, and alike for some hundred metres

  Habitat(const PreparedTerrain& prepared, Point place) {
    const Relief& relief = prepared.relief;
    material = Material::at(prepared.maps, place.x / relief.extent.x, place.y / relief.extent.y);
    const Point portrayed = place / relief.worldScale;
    variety = detailAt(portrayed, 17000, {0.8, 0.6})[0] - 0.5F;
    const auto rough = static_cast<float>(std::min(relief.cell / (60 * relief.worldScale), 1.0));
    const float grain = rough * (0.4F * variety + 0.6F * (detailAt(portrayed, 1700, {0.96, -0.28})[0] - 0.5F));
    float rest = 1;
    const auto takes = [&rest](float share, float noise) {
      const float part = std::min(share / std::max(rest, 0.01F), 1.0F);
      rest -= share;
      return part + noise * std::min(4 * part * (1 - part) + 0.1F, 1.0F) > 0.5F;
    };
    snow = takes(material.snow, 0.6F * grain);
    rock = takes(material.rock, -grain) && !snow;
    forest = takes(material.forest, grain) && !snow && !rock;
    wild = snow || rock || forest ? 0 : std::clamp(1 - material.farmland / std::max(rest, 0.01F), 0.0F, 1.0F);
  }

  /// A colour of the palette, shifted towards how this place differs from the palette.
  Tint local(Rgb colour, float share) const {
    const Tint usual = material.paletteColour();
    const auto shift = [share](float own, float palette) {
      return 1 + share * (std::clamp(own / std::max(palette, 0.05F), 0.5F, 1.7F) - 1);
    };
    return Tint::of(colour) * Tint{shift(material.colour.red, usual.red), shift(material.colour.green, usual.green),
                                   shift(material.colour.blue, usual.blue)};
  }
};

// Each of these sizes a plant in the portrayed metres, or says that none grows here.

bool growTree(Plant& plant, const Habitat& habitat, float altitude, Dice& dice) {
  if (!habitat.forest || dice() > 0.9F) return false;
  const bool conifer = dice() < smoothStep(150, 1200, altitude + 1500 * habitat.variety);
  plant.sprite = conifer ? Sprite::Conifer : Sprite::Broadleaf;
  plant.height = (conifer ? dice(16, 29) : dice(13, 23)) * (1 - 0.3F * smoothStep(1200, 2200, altitude));
  plant.width = plant.height * (conifer ? dice(0.42F, 0.54F) : dice(0.65F, 0.9F));
  const Tint leaves = habitat.local(conifer ? Rgb{60, 86, 54} : Rgb{74, 100, 52}, 0.5F);
  plant.colour = (leaves * Tint{dice(0.94F, 1.16F), 1, dice(0.9F, 1)} * dice(0.85F, 1.15F)).rgb();
  return true;
}

bool growShrub(Plant& plant, const Habitat& habitat, Dice& dice) {
  const Material& material = habitat.material;
  const float lot = dice();
  const float size = dice() * dice();
  if (lot < (habitat.rock ? 0.1F : 0.25F * habitat.wild * material.scree)) {
    plant.sprite = Sprite::Boulder;
    plant.height = 0.3F + 1.5F * size;
    plant.width = plant.height * dice(1.6F, 2.6F);
    plant.colour = (habitat.local(palette::kRock, 1) * dice(0.85F, 1.15F)).rgb();
    return true;
  }
  plant.sprite = Sprite::Bush;
  plant.height = 0.7F + 2.2F * size;
  plant.width = plant.height * dice(1.5F, 2.3F);
  plant.colour = (habitat.local({80, 100, 58}, 0.5F) * dice(0.8F, 1.15F)).rgb();
  return 1 - lot < (habitat.forest ? 0.12F : 0.5F * habitat.wild * material.scrub);
}

bool growGrass(Plant& plant, const Habitat& habitat, Dice& dice) {
  const Material& material = habitat.material;
  const float green = std::max(1 - 1.3F * (material.sand + material.scree) - 0.7F * material.scrub, 0.0F);
  if (dice() > 0.8F * habitat.wild * green) return false;
  plant.sprite = Sprite::Tuft;
  plant.height = 0.14F + 0.4F * dice() * dice();
  plant.width = dice(0.4F, 0.8F);
  plant.colour = (habitat.local(palette::kGrass, 1) * Tint{dice(0.92F, 1.12F), 1, 0.92F} * dice(0.88F, 1.1F)).rgb();
  return true;
}

Box boxOf(const Plot& plot, const Relief& relief, const View& view) {
  const StoreySizes sizes = sizesOf(plot.storey);
  const double side = std::ldexp(kPlotPlants * sizes.spacing * relief.worldScale, plot.key.level);
  const Point corner{plot.key.x * side, plot.key.y * side};
  double low = std::numeric_limits<double>::max();
  double high = std::numeric_limits<double>::lowest();
  for (const Point share : {Point{0, 0}, {1, 0}, {0, 1}, {1, 1}, {0.5, 0.5}}) {
    const double height = sampleOver(relief.surface, relief.extent, corner + share * side) * view.exaggeration;
    low = std::min(low, height);
    high = std::max(high, height);
  }
  // The ground between the samples, and crowns that overhang.
  const double margin = 0.1 * side;
  const double slack = 0.25 * (high - low) + 0.03 * relief.cell * view.exaggeration;
  return {{corner.x - margin, -corner.y - side - margin, low - slack},
          {corner.x + side + margin, -corner.y + margin, high + slack + 1.5 * sizes.height * relief.worldScale}};
}

}  // namespace

std::vector<Plot> plotsInSight(const Relief& relief, const View& view) {
  std::vector<std::pair<double, Plot>> found;
  for (const Storey storey : {Storey::Grass, Storey::Shrubs, Storey::Trees}) {
    const StoreySizes sizes = sizesOf(storey);
    const double reach = sizes.height * relief.worldScale * view.focalLength() / kSmallestPlant;
    const double side = std::ldexp(kPlotPlants * sizes.spacing * relief.worldScale, sizes.topLevel);
    const auto plotAt = [side](double metres, double extent) {
      return static_cast<int>(std::min(std::clamp(metres, 0.0, extent) / side, 1e7));
    };
    std::vector<TileKey> waiting;
    for (int y = plotAt(-view.eye.y() - reach, relief.extent.y); y <= plotAt(-view.eye.y() + reach, relief.extent.y);
         ++y)
      for (int x = plotAt(view.eye.x() - reach, relief.extent.x); x <= plotAt(view.eye.x() + reach, relief.extent.x);
           ++x)
        waiting.push_back({sizes.topLevel, x, y});
    while (!waiting.empty()) {
      const Plot plot{storey, waiting.back()};
      waiting.pop_back();
      const Box box = boxOf(plot, relief, view);
      const double distance = box.distanceTo(view.eye);
      if (distance > reach || !view.maySee(box)) continue;
      const TileKey key = plot.key;
      if (key.level == 0 ||
          std::ldexp(sizes.spacing * relief.worldScale, key.level) * view.focalLength() < kWidestGap * distance) {
        found.emplace_back(distance, plot);
        continue;
      }
      for (int child = 0; child < 4; ++child)
        waiting.push_back({key.level - 1, 2 * key.x + child % 2, 2 * key.y + child / 2});
    }
  }
  std::sort(found.begin(), found.end());
  std::vector<Plot> plots;
  plots.reserve(found.size());
  for (const auto& entry : found) plots.push_back(entry.second);
  return plots;
}

std::vector<Plant> plantsOf(const Plot& plot, const PreparedTerrain& prepared, const Clearings& clearings) {
  const Relief& relief = prepared.relief;
  const auto scale = static_cast<float>(relief.worldScale);
  const auto storeySeed = static_cast<std::uint64_t>(plot.storey);
  std::vector<Plant> plants;
  for (int index = 0; index < kPlotPlants * kPlotPlants; ++index) {
    int x = plot.key.x * kPlotPlants + index % kPlotPlants;
    int y = plot.key.y * kPlotPlants + index / kPlotPlants;
    for (int level = plot.key.level; level > 0; --level) {  // it is one of the finer plants, so it stays in place
      const std::uint64_t choice = hashAt(10 + level, x, y);
      x = 2 * x + static_cast<int>(choice % 2);
      y = 2 * y + static_cast<int>(choice / 2 % 2);
    }
    Dice dice(hashAt(storeySeed, x, y));
    Plant plant{Point{x + double{dice()}, y + double{dice()}} * (sizesOf(plot.storey).spacing * scale)};
    if (!relief.contains(plant.place)) continue;
    const float shore =
        sampleTexels(prepared.maps.soil, plant.place.x / relief.extent.x, plant.place.y / relief.extent.y)[3];
    if (shore > 0.5F - 0.3F / (2 * kShoreRange)) continue;
    const Habitat habitat(prepared, plant.place);
    const float altitude = sampleOver(relief.surface, relief.extent, plant.place) / scale;
    if (!(plot.storey == Storey::Trees    ? growTree(plant, habitat, altitude, dice)
          : plot.storey == Storey::Shrubs ? growShrub(plant, habitat, dice)
                                          : growGrass(plant, habitat, dice)))
      continue;
    plant.width *= std::pow(kWideningPerLevel, static_cast<float>(plot.key.level));
    if (clearings.comeWithin(plant.place, std::min(0.5 * plant.width, Clearings::kWidestMargin) * scale)) continue;
    plant.ground = relief.surfaceAt(plant.place);
    plant.height *= scale;
    plant.width *= scale;
    plants.push_back(plant);
  }
  return plants;
}

FeatureBatch plantMesh(const std::vector<Plant>& plants) {
  FeatureBatch batch;
  for (const Plant& plant : plants) {
    const auto first = static_cast<std::uint32_t>(batch.vertices.size());
    const float mirror = plant.colour.green % 2 == 0 ? 1 : -1;
    for (const Point corner : {Point{-1, 0}, {1, 0}, {1, 1}, {-1, 1}})
      batch.vertices.push_back({osg::Vec4f(plant.place.x, -plant.place.y, plant.ground, plant.height),
                                {mirror, 0, 0},
                                osg::Vec4f(plant.width / 2, static_cast<float>(plant.sprite), corner.x, corner.y),
                                {plant.colour.red, plant.colour.green, plant.colour.blue, 255}});
    for (const std::uint32_t corner : {0, 1, 2, 0, 2, 3}) batch.indices.push_back(first + corner);
  }
  return batch;
}

}  // namespace talweg::render
