// Shared by every shader. World space is metres east, north and up; an offset is a world position less the eye's.
// Colours are linear, with a gamma of 2.

uniform vec3 eye;
uniform vec3 ahead;  // the heading, level
uniform vec3 sun;
uniform vec2 extent;
uniform float exaggeration;
uniform float focalLength;
uniform float horizon;  // metres ahead at which the sea or the floor ends
uniform float base;     // the height of that sea or floor
uniform float openSea;
uniform float cell;
uniform float worldScale;
uniform sampler2D lightMap;

const vec3 kSunlight = vec3(1.76, 1.56, 1.22);
const vec3 kSkylight = vec3(0.31, 0.42, 0.60);
const vec3 kHaze = vec3(0.60, 0.72, 0.83);

vec3 offsetOf(vec3 position) {
  return vec3(position.xy, position.z * exaggeration) - eye;
}

vec2 onMap(vec2 world) {
  return vec2(world.x, -world.y) / extent;
}

// The share of haze in what is seen. Air thins with height, so a high eye looks through little of it; and it thickens
// towards the horizon, wherever that has been put.
float hazeAt(vec3 offset) {
  float altitude = max(eye.z - base * exaggeration, 0.0) / worldScale;
  float air = length(offset) / (worldScale * 65000.0 * (1.0 + altitude / 2500.0));
  float far = clamp(dot(offset, ahead) / horizon, 0.0, 1.0);
  far *= far;
  return 1.0 - (1.0 - 0.8 * far * far) / (1.0 + air + air * air);
}

// Draws a thing over the ground that it lies on, whatever the ground's level of detail, without moving it on screen.
vec3 nearer(vec3 offset, float share, float metres) {
  return offset * (1.0 - share - min(metres / length(offset), 0.3));
}
