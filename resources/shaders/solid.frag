varying vec4 colourAndHaze;
varying vec3 normal;
varying vec2 place;

void main() {
  vec4 light = texture2D(lightMap, place);
  vec3 lit = colourAndHaze.rgb * daylight(normal, light.z, 1.0);
  gl_FragColor = vec4(forScreen(veiled(lit, colourAndHaze.a)), 1.0);
}
