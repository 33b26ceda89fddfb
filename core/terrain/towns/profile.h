#pragma once

#include "core/terrain/towns/obstacles.h"
#include "core/terrain/towns/road_net.h"

namespace talweg {

enum class Span : std::uint8_t { Ground, Bridge, Tunnel };

/// A piece for each run of the spans of a road's segments.
std::vector<Road> cutBySpan(const Road& road, const std::vector<Span>& spans);

/// The legs as roads whose levels keep to the ground as well as `grade` allows, agree at junctions and clear the water.
/// What stands high is a bridge, and what lies deep is a tunnel.
std::vector<Road> levelRoads(const Lattice& lattice, const std::vector<RoadLeg>& legs, const Obstacles& rivers,
                             double grade);

/// Makes a bridge of each segment of road that one of these rivers crosses. The levels stay.
void bridgeOver(const std::vector<Waterway>& rivers, std::vector<Road>& roads);

/// Lays a real place's roads on its smoothed ground, and its bridges and tunnels straight from end to end.
void levelMappedRoads(const Tract& tract, std::vector<Road>& roads);

}  // namespace talweg
