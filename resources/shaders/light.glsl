// Shared by the fragment shaders. The maps are described in core/shading/surface_maps.h.

uniform sampler2D soilMap;
uniform sampler2D coverMap;
uniform sampler2D openMap;
uniform sampler2D detailMap;
uniform float mipmapBias;
uniform float shadeGain;  // an eye that is in the shade adapts to it

// The detail texture, about zero, repeated every `metres`. Its slopes are turned back to the world's axes.
vec4 detail(vec2 world, float metres, vec2 axis) {
  mat2 turn = mat2(axis.x, axis.y, -axis.y, axis.x);
  vec4 value = texture2D(detailMap, turn * world / (metres * worldScale), mipmapBias + 0.5) - 0.5;
  return vec4(value.x, value.yz * turn, value.w);
}

vec4 broadDetail(vec2 world) {
  return detail(world, 17000.0, vec2(0.8, 0.6));
}

vec4 fineDetail(vec2 world) {
  return detail(world, 1700.0, vec2(0.96, -0.28));
}

vec4 closeDetail(vec2 world) {
#ifdef CLOSE_UP
  return 0.6 * detail(world, 190.0, vec2(0.6, -0.8)) + 0.6 * detail(world, 17.0, vec2(0.28, 0.96));
#else
  return vec4(0.0);
#endif
}

// Rise over run, to the east and to the north.
vec2 gradientOf(vec4 light) {
  vec2 root = (light.xy * 255.0 - 128.0) / 127.0;
  return vec2(root.x, -root.y) * (length(root) * kSteepestSlope);
}

// Across the sun's direction, so that slopes in the shade keep their form.
const vec3 kBrightestSky = vec3(0.36, -0.42, 0.83);

vec3 skylight() {
  return kSkylight + shadeGain * vec3(0.3, 0.27, 0.2);
}

vec3 daylight(vec3 normal, float sunShare, float skyShare) {
  // Sunlit land throws a little warm light on the slopes that face it.
  float bounce = max(-dot(normal.xy, sun.xy), 0.0);
  return kSunlight * (max(dot(normal, sun), 0.0) * sunShare + 0.045 * bounce) +
         skylight() * (skyShare * (0.3 + 0.8 * max(dot(normal, kBrightestSky), 0.0)));
}

// `rise` is the sine of the angle above the horizon.
vec3 skyColour(float rise) {
  float clear = rise / (rise + 0.2);
  return mix(vec3(0.70, 0.80, 0.88), vec3(0.07, 0.28, 0.64), clear);
}

// `depth` is the cover map's.
vec3 water(vec3 offset, float depth, vec2 ripples, float sunShare) {
  vec3 body = mix(kShallowWater, kShelfWater, smoothstep(0.0, 0.4, depth));
  body = mix(body, kDeepWater, smoothstep(0.25, 1.0, depth));
  vec3 normal = normalize(vec3(ripples, 1.0));
  vec3 ray = normalize(offset);
  vec3 mirrored = reflect(ray, normal);
  float grazing = 1.0 - max(-dot(ray, normal), 0.0);
  float fresnel = 0.015 + 0.55 * grazing * grazing * grazing * grazing * grazing;  // Schlick 1994, damped by waves
  float miss = 1.0 - dot(mirrored, sun);
  float glitter = 1.0 / (1.0 + 60.0 * miss);
  return mix(body * (0.55 + 0.45 * sunShare), skyColour(abs(mirrored.z)), fresnel) +
         kSunlight * (0.3 * glitter * glitter * sunShare);
}

// How much of a ribbon shows: none beyond the map.
float onTheMap(vec2 place) {
  vec2 inset = min(place, 1.0 - place);
  return step(0.0, min(inset.x, inset.y));
}

// 1 within `halfWidth` of 0, with an edge one pixel wide.
float stripe(float value, float halfWidth) {
  float pixel = fwidth(value) + 1e-5;
  return clamp((halfWidth - abs(value)) / pixel + 0.5, 0.0, min(2.0 * halfWidth / pixel, 1.0));
}

vec2 ripplesOf(vec4 broad, vec4 fine, vec4 close) {
  return 0.12 * broad.yz + 0.12 * fine.yz + 0.35 * close.yz;
}

// Thin haze is blue, and thick haze nearly white.
vec3 veiled(vec3 colour, float haze) {
  return mix(colour, kHaze, haze * mix(vec3(0.5, 0.9, 1.25), vec3(1.0), haze));
}

// Rolls the highlights off, so that snow in the sun keeps its form.
vec3 forScreen(vec3 colour) {
  vec3 over = max(colour - 0.7, 0.0);
  return sqrt(max(colour - over + over * 0.3 / (over + 0.3), 0.0));
}
