uniform sampler2D spriteMap;
varying vec2 onSprite;
varying vec4 colourAndHaze;
varying vec4 sunOnSprite;

void main() {
  vec4 sprite = texture2D(spriteMap, onSprite, mipmapBias);
  if (sprite.a < 0.4) discard;
  float facing = 2.0 * sprite.r - 1.0;
  float sunlit = max(0.36 + 0.6 * facing * sunOnSprite.x + 0.22 * sunOnSprite.y, 0.04);
  vec3 albedo = mix(colourAndHaze.rgb, vec3(0.11, 0.08, 0.055), sprite.b) * (2.0 * sprite.g);
  vec3 lit = albedo * (kSunlight * (sunlit * sunOnSprite.z) + skylight() * (0.95 * sunOnSprite.w));
  gl_FragColor = vec4(forScreen(veiled(lit, colourAndHaze.a)), 1.0);
}
