#pragma once

#include <functional>

#include "core/jobs/progress.h"
#include "core/methods/learning/learner.h"
#include "core/raster/raster.h"
#include "core/raster/window.h"

// A convolutional generator makes an endless plane from an endless plane of noise, the latent.
namespace talweg::methods {

/// The side of the smallest square latent that gives `side` cells.
int latentSideFor(const Network& generator, int side);

/// Normal noise for each of the generator's inputs. It depends only on the seed and the position.
Inputs noiseFor(const Network& generator, const Window& latent, std::uint64_t seed, int batch = 1);

/// Puts what is not noise among the inputs for a window of the latent.
using Conditioner = std::function<void(Inputs&, const Window& latent)>;

/// Each channel of a window of the plane. A cell is the same in every window that has it, so windows join with no seam.
std::vector<Field> makeWindow(Learner& learner, const Network& generator, const Window& window, std::uint64_t seed,
                              const Progress& progress = {}, const Conditioner& condition = {});

}  // namespace talweg::methods
