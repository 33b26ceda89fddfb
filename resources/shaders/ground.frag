// Land and water are one surface; the soil map says where the shore is.

uniform sampler2D fieldMap;
uniform sampler2D softGroundMap;
uniform sampler2D hardGroundMap;
uniform float texel;  // metres, in the soil map
uniform float photographic;
uniform float contourInterval;
varying vec3 offset;

// Detail breaks up the edge of a material that covers `share` of the ground.
float patches(float share, float grain, float softness) {
  return smoothstep(0.5 - softness, 0.5 + softness, share + grain * min(4.0 * share * (1.0 - share) + 0.1, 1.0));
}

// A material's part of what the ones before it have left, which it then takes from `rest`.
float take(float share, inout float rest) {
  float part = min(share / max(rest, 0.01), 1.0);
  rest -= share;
  return part;
}

// The light and shade of four materials, about 1. A cliff gets them from the side, and they are placed from the eye,
// since a float cannot hold millimetres across a map.
vec4 groundPattern(sampler2D map, vec2 gradient, float metres) {
#ifdef ON_FOOT
  vec3 at = fract(eye / (metres * worldScale)) + offset / (metres * worldScale);
  vec2 steep = abs(gradient) * exaggeration;
  vec2 side = vec2(steep.x > steep.y ? at.y : at.x, at.z);
  return 2.0 * texture2D(map, max(steep.x, steep.y) > 1.1 ? side : at.xy, mipmapBias - 0.7);
#else
  return vec4(1.0);
#endif
}

vec3 slopeColour(float slope) {
  float steps = degrees(atan(slope)) / kSlopeStep;
  vec3 colour = mix(sqrt(kSlope0), sqrt(kSlope1), clamp(steps, 0.0, 1.0));
  colour = mix(colour, sqrt(kSlope2), clamp(steps - 1.0, 0.0, 1.0));
  colour = mix(colour, sqrt(kSlope3), clamp(steps - 2.0, 0.0, 1.0));
  colour = mix(colour, sqrt(kSlope4), clamp(steps - 3.0, 0.0, 1.0));
  return colour * colour;
}

// Lines at whole numbers, which fade where they crowd together.
float lines(float value, float pixelsWide) {
  float perPixel = length(vec2(dFdx(value), dFdy(value))) + 1e-6;
  float pixelsAway = abs(fract(value + 0.5) - 0.5) / perPixel;
  return clamp(0.5 * pixelsWide + 0.5 - pixelsAway, 0.0, 1.0) * (1.0 - smoothstep(0.2, 0.6, perPixel)) * step(1e-4, perPixel);
}

void main() {
  vec3 world = eye + offset;
  vec2 place = onMap(world.xy);
  vec4 soil = texture2D(soilMap, place, mipmapBias);
  vec4 cover = texture2D(coverMap, place, mipmapBias);
  vec4 open = texture2D(openMap, place, mipmapBias);
  vec4 light = texture2D(lightMap, place, mipmapBias);
  vec4 broad = broadDetail(world.xy);
  vec4 fine = fineDetail(world.xy);
  vec4 close = closeDetail(world.xy);
  vec4 field = texture2D(fieldMap, world.xy / (3900.0 * worldScale), mipmapBias);
  vec2 gradient = gradientOf(light);
  vec4 soft = groundPattern(softGroundMap, gradient, 3.7);
  vec4 hard = groundPattern(hardGroundMap, gradient, 9.0);
  float pixel = length(offset) / focalLength;  // metres

  // Fine cells and mapped shores are true as they are, so they are roughened less.
  float rough = min(cell / (60.0 * worldScale), 1.0);
  float roughShore = min(texel / (60.0 * worldScale), 1.0);
  float grain = rough * (0.4 * broad.x + 0.6 * fine.x) + 0.15 * close.x;  // render/plants does the same
  float softness = 0.04 + 0.38 * smoothstep(0.0, 90.0 * worldScale, pixel);
  float rest = 1.0;
  float snow = patches(take(cover.z, rest), 0.6 * grain, 0.6 * softness);
  float rock = patches(take(cover.y, rest), -grain, softness + 0.04);
  float forest = patches(take(cover.x, rest), grain, softness);
  float farmland = patches(take(open.x, rest), 0.5 - field.a, softness);
  vec3 bare = open.yzw / max(max(rest, open.y + open.z + open.w), 0.02);  // sand, scree and scrub
  float grass = 1.0 - bare.x - bare.y - bare.z;

  // The soil map holds the mean colour of a cell. Each material departs from it as it does in the palette, so that the
  // patches of a cell add up to its colour.
  vec3 wild = grass * kGrassPaint + bare.x * kSandPaint + bare.y * kScreePaint + bare.z * kScrubPaint;
  vec3 mean = max(rest, 0.0) * wild + open.x * kFarmlandPaint + cover.x * kForestPaint + cover.y * kRockPaint + cover.z * kSnowPaint;
  vec3 crop = kFarmlandPaint * (0.88 + 0.24 * field.r) * mix(vec3(0.86, 0.96, 0.9), vec3(1.13, 1.02, 1.12), field.g);
  crop = mix(crop, 0.7 * kGrassPaint, 0.7 * field.b);
  vec3 paint = mix(mix(mix(mix(wild, crop, farmland), kForestPaint, forest), kRockPaint, rock), kSnowPaint, snow);
  vec3 albedo = min(soil.rgb * mix(paint / max(mean, 0.05), vec3(1.0), photographic), 0.96);

  float mottle = 0.2 * broad.x + 0.35 * fine.x + 0.7 * close.x;
  float underTrees = 0.6 + 0.4 * smoothstep(2.0, 7.0, pixel / worldScale);  // where they are drawn, this is their shade
  float bushes = bare.z * (0.9 * fine.w + 0.7 * close.w);
  float shade = (grass * soft.x + bare.x * hard.z + bare.y * hard.y + bare.z * soft.w) * (1.0 + (1.0 - 0.6 * bare.x) * mottle - bushes);
  shade = mix(shade, soft.z * (1.0 + 0.4 * mottle), farmland);
  shade = mix(shade, soft.y * underTrees * (1.0 + 0.5 * broad.x + 1.3 * fine.w + 0.6 * close.w), forest);
  shade = mix(shade, hard.x * (0.3 + 0.7 * soft.w) * (0.9 + 0.6 * broad.x + 0.9 * fine.x + close.x), rock);
  shade = mix(shade, hard.w, snow);
  albedo *= albedo * max(shade, 0.1);
#ifdef ON_FOOT
  // From under the trees, the forest is its floor.
  float floorOfForest = forest * (1.0 - rock) * (1.0 - snow) * (1.0 - smoothstep(0.1, 0.5, pixel / worldScale));
  albedo = mix(albedo, soft.y * mix(vec3(0.05, 0.075, 0.025), vec3(0.11, 0.075, 0.04), clamp(0.2 + 0.4 * soft.y + 2.0 * close.x, 0.0, 1.0)), floorOfForest);
#endif

  // Gentle slopes are steepened for the light, or lowlands would look flat.
  float slope = length(gradient);
  float craggy = (0.1 + 0.5 * min(slope, 1.0) + 0.7 * rock) * (1.0 - 0.6 * snow) * (1.0 - photographic) * (1.0 - 0.7 * farmland * (1.0 - forest));
  vec2 bumps = craggy * (2.0 * rough * broad.yz + 1.5 * fine.yz + close.yz) + (0.5 * forest * rough) * (broad.yz + fine.yz);
  vec3 normal = normalize(vec3(-gradient * (exaggeration * (1.0 + 0.1 / (slope + 0.1))) - bumps, 1.0));
  vec3 lighting = daylight(normal, light.z, light.w * light.w);
  vec3 land = albedo * mix(lighting, vec3(1.15), 0.5 * photographic);
#ifdef SLOPE
  land = slopeColour(slope) * (0.7 + 0.3 * min(lighting.g, 1.0));
#endif
#ifdef CONTOURS
  float level = world.z / (exaggeration * contourInterval);
  land = mix(land, vec3(0.05, 0.02, 0.005), max(0.6 * lines(level, 1.0), 0.9 * lines(level / 5.0, 1.7)));
#endif

  float shore = (soil.a - 0.5) * 2.0 * kShoreRange + 0.5 * broad.x * roughShore + 0.15 * fine.x;  // texels
  float wet = clamp(0.5 + shore / (fwidth(shore) + 0.01), 0.0, 1.0);
  // The sea beyond the map is deep, so the map's own deepens to meet it.
  vec2 inset = min(place, 1.0 - place);
  float outside = openSea * (1.0 - smoothstep(0.0, 0.05, inset.x) * smoothstep(0.0, 0.05, inset.y));
  outside *= step(abs(world.z), 0.5 + 0.01 * pixel);  // but not a lake's
  float depth = mix(cover.w, 1.0, outside);
  // A shadow needs a floor to fall on, so it has faded before the map ends.
  vec3 sea = water(offset, depth, ripplesOf(broad, fine, close), mix(light.z, 1.0, depth));
  float surf = 1.0 - smoothstep(0.0, min(45.0 * worldScale / texel, 0.7), shore * (1.0 + 2.0 * fine.x + 2.0 * close.x));
  sea = mix(sea, vec3(0.7, 0.8, 0.8) * (0.55 + 0.45 * light.z), 0.4 * surf * roughShore);

  gl_FragColor = vec4(forScreen(veiled(mix(land, sea, wet), hazeAt(offset))), 1.0);
}
