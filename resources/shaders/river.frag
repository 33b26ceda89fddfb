varying vec4 colour;
varying vec2 place;
varying vec3 offset;
varying vec4 course;
varying vec2 hazeAndNearness;

void main() {
  vec4 light = texture2D(lightMap, place, mipmapBias);
  float dry = 1.0 - smoothstep(0.48, 0.56, texture2D(soilMap, place, mipmapBias).a);
  vec3 lighting = daylight(vec3(0.0, 0.0, 1.0), light.z, light.w);
  vec3 lit = colour.rgb * lighting;
  float opacity = colour.a * dry * onTheMap(place);
#ifdef CLOSE_UP
  // Ripples are drawn out along the current, and the bed shows through by the banks.
  vec4 current = texture2D(detailMap, vec2(course.y / 140.0, course.x * course.z / 70.0), mipmapBias) - 0.5;
  vec4 close = closeDetail(eye.xy + offset.xy);
  float inward = (1.0 - abs(course.x)) * course.z + min(0.4 * course.z, 1.5) * (current.x - 0.3);
  vec3 near = water(offset, 0.8, 0.2 * current.yz + 0.2 * close.yz, light.z) * vec3(0.9, 0.9, 0.75) + vec3(0.028, 0.05, 0.03);
  near = mix(near, kRiverBed * lighting * (1.0 + close.x), 0.75 / (1.0 + 0.5 * inward * inward));
  lit = mix(lit, near, hazeAndNearness.y);
  opacity *= mix(1.0, smoothstep(0.0, 0.25, inward), hazeAndNearness.y);
#endif
  gl_FragColor = vec4(forScreen(veiled(lit, hazeAndNearness.x)), opacity);
}
