varying vec4 colour;
varying vec2 place;
varying vec2 hazeAndShore;

void main() {
  vec4 light = texture2D(lightMap, place, mipmapBias);
  float dry = 1.0 - smoothstep(0.48, 0.56, texture2D(soilMap, place, mipmapBias).a);
  vec3 lit = colour.rgb * daylight(vec3(0.0, 0.0, 1.0), light.z, light.w);
  vec2 inset = min(place, 1.0 - place);
  float opacity = colour.a * mix(1.0, dry, hazeAndShore.y) * step(0.0, min(inset.x, inset.y));
  gl_FragColor = vec4(forScreen(veiled(lit, hazeAndShore.x)), opacity);
}
