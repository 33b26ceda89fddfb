#include "core/export/engines/height_mapping.h"

#include <fmt/core.h>

#include <utility>

namespace talweg {
namespace {

/// An engine whose cell is fixed. All is in its units.
struct FixedWorld {
  double cell;
  double floor;
  double ceiling;
  double usualSea;
  double grain;  ///< the sea is moved by multiples of this
  const char* unit;
};

constexpr FixedWorld kRobloxWorld{4, -508, 508, 0, 4, "studs"};
constexpr FixedWorld kSkylinesWorld{16, 0, kTopHeightValue / 64, 40, 1, "m"};
constexpr FixedWorld kSkylines2World{3.5, 0, 4096, 511.7, 1, "m"};
constexpr FixedWorld kMinecraftWorld{1, -60, 319, 62, 1, "blocks"};  // bedrock lies below -60

double roundedUp(double number, double grain) {
  return std::ceil(number / grain) * grain;
}

double roundedDown(double number, double grain) {
  return std::floor(number / grain) * grain;
}

/// The land keeps its slopes and the engine's sea level if it can, then only its slopes.
HeightMapping fitInto(const FixedWorld& world, const ExportPlan& plan, HeightRange range) {
  HeightMapping mapping{.across = world.cell / plan.grid.cell, .bottom = world.floor, .top = world.ceiling};
  mapping.up = mapping.across;
  const auto lowestSea = [&] { return roundedUp(world.floor - mapping.up * range.lowest, world.grain); };
  const auto highestSea = [&] { return roundedDown(world.ceiling - mapping.up * range.highest, world.grain); };
  if (lowestSea() <= highestSea()) {
    mapping.sea = std::clamp(world.usualSea, lowestSea(), highestSea());
    return mapping;
  }
  const double room = world.ceiling - world.floor;
  const double relief = range.highest - range.lowest;
  std::string warning = fmt::format(
      "heights from {:.0f} to {:.0f} m need {:.0f} {} at the game's scale, and {} has room for {:.0f}: ", range.lowest,
      range.highest, std::ceil(relief * mapping.up), world.unit, plan.preset().title, room);
  if (plan.settings.clips) {
    mapping.sea = range.lowest > 0 ? lowestSea() : world.usualSea;
    warning += "what does not fit is cut off";
  } else {
    mapping.up = (room - world.grain) / relief;
    mapping.sea = lowestSea();
    warning += fmt::format("the land was flattened to {:.0f}% of its steepness", 100 * mapping.up / mapping.across);
  }
  mapping.warnings.push_back(warning);
  return mapping;
}

/// Spends all 16 bits on the land, where the user types the range.
void narrowTo(HeightRange range, double grain, HeightMapping& mapping) {
  const double bottom = roundedDown(mapping.sea + mapping.up * range.lowest, grain);
  mapping.bottom = std::clamp(bottom, mapping.bottom, mapping.top - grain);
  mapping.top =
      std::clamp(roundedUp(mapping.sea + mapping.up * range.highest, grain), mapping.bottom + grain, mapping.top);
}

HeightMapping forRoblox(const ExportPlan& plan, HeightRange range) {
  HeightMapping mapping = fitInto(kRobloxWorld, plan, range);
  narrowTo(range, kRobloxWorld.grain, mapping);
  // The region can stand anywhere, so the sea goes back to 0. Its middle is typed, and should lie on the voxel grid.
  const double height = roundedUp(mapping.top - mapping.bottom, 2 * kRobloxWorld.grain);
  mapping.bottom -= std::exchange(mapping.sea, 0);
  mapping.top = mapping.bottom + height;
  return mapping;
}

void rescaleEvenly(double scale, const std::string& cause, HeightMapping& mapping) {
  if (scale == 1) return;
  mapping.across = mapping.up = scale;
  mapping.warnings.push_back(
      fmt::format("{}, so the numbers to type make the land {:.4g} times its size", cause, scale));
}

HeightMapping forUnity(const ExportPlan& plan, HeightRange range) {
  constexpr double kWidest = 100'000;
  constexpr double kTallest = 10'000 - 3;  // with room for rounding
  HeightMapping mapping;
  const double width = (plan.windowOf({}).width - 1) * plan.grid.cell;
  const double most = std::min({1.0, kWidest / width, kTallest / std::max(range.highest - range.lowest, 1.F)});
  rescaleEvenly(std::exp2(std::floor(std::log2(most))), "a Unity terrain is at most 100 km wide and 10 km high",
                mapping);
  // Unity divides by 65536, so the terrain's full height is one step beyond the last value.
  mapping.bottom = std::floor(mapping.up * range.lowest);
  const double height = std::floor((mapping.up * range.highest - mapping.bottom) * 65536 / kTopHeightValue) + 1;
  mapping.top = mapping.bottom + height * kTopHeightValue / 65536;
  return mapping;
}

/// In centimetres: Z = location + (value - 32768) / 128 * scale.
HeightMapping forUnreal(HeightRange range) {
  const double location = std::round(50.0 * (range.lowest + range.highest));
  const double scale = roundedUp((50.0 * (range.highest - range.lowest) + 1) * 128 / 32767, 0.01);
  return {100, 100, 0, location - 256 * scale, location + 32767 * scale / 128};
}

}  // namespace

bool hasFixedScale(Engine engine) {
  return engine == Engine::Roblox || engine == Engine::CitiesSkylines || engine == Engine::CitiesSkylines2 ||
         engine == Engine::WorldPainter;
}

HeightMapping mapHeights(const ExportPlan& plan, HeightRange range) {
  range = plan.settings.range.value_or(range);
  HeightMapping mapping{.bottom = range.lowest,
                        .top = range.highest > range.lowest ? range.highest : range.lowest + 1.0};
  switch (plan.settings.engine) {
    case Engine::Unity:
      return forUnity(plan, range);
    case Engine::Unreal:
      return forUnreal(range);
    case Engine::Godot:
      rescaleEvenly(std::clamp(plan.grid.cell, 0.25, 100.0) / plan.grid.cell,
                    "Terrain3D's vertices lie 0.25 to 100 m apart", mapping);
      return mapping;
    case Engine::Roblox:
      return forRoblox(plan, range);
    case Engine::CitiesSkylines:
      return fitInto(kSkylinesWorld, plan, range);
    case Engine::CitiesSkylines2:
      return fitInto(kSkylines2World, plan, range);
    case Engine::WorldPainter:
      mapping = fitInto(kMinecraftWorld, plan, range);
      narrowTo(range, kMinecraftWorld.grain, mapping);
      return mapping;
    default:
      return mapping;
  }
}

}  // namespace talweg
