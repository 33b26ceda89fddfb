varying vec4 colourAndHaze;
varying vec3 normal;
varying vec2 place;

void main() {
  vec4 light = texture2D(lightMap, place);
  // Walls face the low sun squarely and light each other, so their contrast is softened.
  float wall = 1.0 - abs(normal.z);
  vec3 lit = colourAndHaze.rgb * (daylight(normal, light.z, 1.0) * (1.0 - 0.55 * wall) + vec3(0.2, 0.19, 0.17) * wall);
  gl_FragColor = vec4(forScreen(veiled(lit, colourAndHaze.a)), 1.0);
}
