varying vec4 colourAndHaze;
varying vec3 normal;
varying vec2 place;
varying vec4 face;

float hasFinish(float finish) {
  return step(abs(face.x - finish), 0.5);
}

void main() {
  vec4 light = texture2D(lightMap, place);
  vec2 bay = abs(fract(face.yz / 3.0) * 3.0 - vec2(1.5, 1.6));
  float window = stripe(bay.x, 0.5) * stripe(bay.y, 0.62) * (1.0 - stripe(bay.x, 0.035)) * step(0.0, face.z);
  float courses = stripe(abs(fract(face.z * 3.0) - 0.5), 0.12);
  vec3 albedo = colourAndHaze.rgb * (1.0 - hasFinish(1.0) * 0.45 * step(face.z, 0.3) - hasFinish(2.0) * 0.3 * courses);
  albedo = mix(albedo, vec3(0.04, 0.06, 0.09), hasFinish(1.0) * window * face.w);
  albedo = mix(albedo, kAsphalt, hasFinish(3.0) * face.w);
  // A parapet's rail and posts, over the shaded beam.
  float posts = stripe(abs(fract(face.y / 2.0) - 0.5), 0.06);
  albedo *= 1.0 - hasFinish(4.0) * (0.35 * step(face.z, -0.15) + 0.45 * stripe(face.z - 0.4, 0.3) * (1.0 - posts));
#ifdef BANK
  vec3 soil = texture2D(soilMap, place).rgb;
  vec2 world = vec2(place.x, -place.y) * extent;
  albedo = mix(albedo, soil * soil, 0.5) * (1.0 + detail(world, 60.0, vec2(0.6, -0.8)).x + 0.8 * detail(world, 9.0, vec2(0.8, 0.6)).x);
#endif
  // Walls face the low sun squarely and light each other, so their contrast is softened.
  float wall = step(abs(normal.z), 0.1);
  vec3 lit = albedo * (daylight(normal, light.z, 1.0) * (1.0 - 0.55 * wall) + vec3(0.24, 0.23, 0.22) * wall);
  gl_FragColor = vec4(forScreen(veiled(lit, colourAndHaze.a)), 1.0);
}
