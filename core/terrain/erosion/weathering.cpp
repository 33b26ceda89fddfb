#include "core/terrain/erosion/weathering.h"

namespace talweg {

Field weather(Field& heights, double cell, const ThermalSettings& sliding, const GroundWindow& window,
              const GullySettings& gullies, const Progress& progress) {
  Field sediment = heights;
  erodeThermally(heights, cell, sliding, progress);
  for (int index = 0; index < heights.size(); ++index)
    sediment[index] = heights[index] > sediment[index] ? heights[index] - sediment[index] : 0;
  const Field fans = cutGullies(heights, cell, window, gullies, progress);
  for (int index = 0; index < fans.size(); ++index) sediment[index] += fans[index];
  return sediment;
}

}  // namespace talweg
