#pragma once

#include <memory>

#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"

namespace talweg::render {

struct PreparedTerrain;

/// Does the slow part of showing a terrain: materials, shadows, occlusion, water and features. It needs no OpenGL and
/// is meant for a worker thread. The result never changes, and keeps `terrain` alive. Throws Cancelled when stopped.
/// A preview, which has no cover, keeps that of `earlier` where it is the same map and the ground has hardly changed.
std::shared_ptr<const PreparedTerrain> prepare(std::shared_ptr<const Terrain> terrain, const Progress& progress = {},
                                               const PreparedTerrain* earlier = nullptr);

}  // namespace talweg::render
