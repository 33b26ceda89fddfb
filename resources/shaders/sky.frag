// All that is not the map: the sky, and below the horizon the open sea or the floor that the block stands on.

varying vec3 direction;

void main() {
  vec3 ray = normalize(direction);
  float drop = max(eye.z - base * exaggeration, 0.01);
  float rise = (ray.z * horizon + drop * max(dot(ray, ahead), 0.0)) / length(vec2(horizon, drop));
  vec3 offset = ray * (drop / max(-ray.z, 1e-5));
  vec2 world = eye.xy + offset.xy;

#ifdef OPEN_SEA
  vec3 below = water(offset, 1.0, ripplesOf(broadDetail(world), fineDetail(world), closeDetail(world)), 1.0);
  float sharpness = 250.0;
#else
  float size = length(extent);
  vec2 middle = vec2(extent.x, -extent.y) / 2.0;
  float beside = length(max(abs(world - middle) - extent / 2.0, 0.0)) / size;
  float behind = length(max(abs(world + 0.02 * size * sun.xy - middle) - extent / 2.0, 0.0)) / size;
  vec3 below = vec3(0.36, 0.43, 0.49) * (1.0 - 0.45 / (1.0 + 60.0 * beside)) * (0.6 + 0.4 * smoothstep(0.0, 0.03, behind));
  float sharpness = 6.0;
#endif

  float fromSun = 1.0 - dot(ray, sun);
  vec3 sky = skyColour(max(rise, 0.0) * (1.0 + 4.0 * drop / horizon)) +
             kSunlight * (0.3 / (1.0 + 90.0 * fromSun) + 3.0 * (1.0 - smoothstep(0.00006, 0.00016, fromSun)));
  vec3 colour = mix(sky, veiled(below, hazeAt(offset)), smoothstep(0.0, 1.0, -rise * sharpness));
  gl_FragColor = vec4(forScreen(colour), 1.0);
}
