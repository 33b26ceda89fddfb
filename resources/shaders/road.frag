varying vec4 colour;
varying vec2 place;
varying vec3 offset;
varying vec4 course;
varying vec2 hazeAndNearness;

void main() {
  vec4 light = texture2D(lightMap, place, mipmapBias);
  float across = course.x * course.z;
  float grain = texture2D(detailMap, vec2(course.y, across) / 14.0, mipmapBias).x - 0.5;
  float toEdge = course.z - abs(across);
  float ruts = stripe(abs(course.x) - 0.45, 0.18);

  vec3 gravel = colour.rgb * (0.62 + 0.16 * ruts + 0.5 * grain);
  vec3 asphalt = kAsphalt * (1.0 + 0.07 * ruts + 0.3 * grain);
  float marks = stripe(toEdge - 0.55, 0.06) + stripe(across, 0.06) * step(fract(course.y / 10.0), 0.4);
  asphalt = mix(asphalt, vec3(0.7), marks * step(0.75, course.w));
  asphalt = mix(asphalt, vec3(0.26, 0.24, 0.19) * (1.0 + grain), stripe(toEdge + 0.3 * grain, 0.3));
  vec3 albedo = mix(colour.rgb, mix(gravel, asphalt, step(0.25, course.w)), hazeAndNearness.y);

  vec3 lit = albedo * daylight(vec3(0.0, 0.0, 1.0), light.z, light.w);
  gl_FragColor = vec4(forScreen(veiled(lit, hazeAndNearness.x)), colour.a * onTheMap(place));
}
