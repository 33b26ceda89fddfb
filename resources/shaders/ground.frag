// Land and water are one surface; the soil map says where the shore is.

uniform float texel;  // metres, in the soil map
uniform float photographic;
uniform float contourInterval;
varying vec3 offset;

// Detail breaks up the edge of a material that covers `share` of the ground.
float patches(float share, float grain, float softness) {
  return smoothstep(0.5 - softness, 0.5 + softness, share + grain * min(4.0 * share * (1.0 - share) + 0.1, 1.0));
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
  vec4 light = texture2D(lightMap, place, mipmapBias);
  vec4 broad = broadDetail(world.xy);
  vec4 fine = fineDetail(world.xy);
  vec4 close = closeDetail(world.xy);
  float pixel = length(offset) / focalLength;  // metres

  // Fine cells and mapped shores are true as they are, so they are roughened less.
  float rough = min(cell / (60.0 * worldScale), 1.0);
  float roughShore = min(texel / (60.0 * worldScale), 1.0);
  float grain = rough * (broad.x + 0.8 * fine.x) + 0.3 * close.x;
  float softness = 0.06 + 0.36 * smoothstep(0.0, 90.0 * worldScale, pixel);
  float forest = patches(cover.x, grain + 0.5 * fine.w, softness);
  float rock = patches(cover.y, -grain, softness + 0.1);
  float snow = patches(cover.z, 0.6 * grain - 0.5 * dot(broad.yz, sun.xy), 0.6 * softness);
  vec3 albedo = soil.rgb * soil.rgb * (1.0 + 0.25 * broad.x + 0.35 * fine.x + 0.9 * close.x);
  albedo = mix(albedo, kForest * (1.0 + 0.6 * broad.x + 1.3 * fine.w + 0.9 * close.w), forest);
  albedo = mix(albedo, kRock * (1.0 + 0.8 * broad.x + 0.9 * fine.x + close.x), rock);
  albedo = mix(albedo, kSnow, snow);

  // Gentle slopes are steepened for the light, or lowlands would look flat.
  vec2 gradient = gradientOf(light);
  float slope = length(gradient);
  float craggy = (0.1 + 0.5 * min(slope, 1.0) + 0.7 * rock) * (1.0 - 0.6 * snow) * (1.0 - photographic);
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
  vec3 sea = water(offset, mix(cover.w, 1.0, outside), ripplesOf(broad, fine, close), max(light.z, outside));
  float surf = 1.0 - smoothstep(0.0, min(45.0 * worldScale / texel, 0.7), shore * (1.0 + 2.0 * fine.x + 2.0 * close.x));
  sea = mix(sea, vec3(0.7, 0.8, 0.8) * (0.55 + 0.45 * light.z), 0.4 * surf * roughShore);

  gl_FragColor = vec4(forScreen(veiled(mix(land, sea, wet), hazeAt(offset))), 1.0);
}
