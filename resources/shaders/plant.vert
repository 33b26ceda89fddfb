// Trees, bushes, tufts and boulders; see FeatureVertex. Each is a picture that faces the eye. A tree that is seen from
// steeply above gets a picture of its top.

varying vec2 onSprite;
varying vec4 colourAndHaze;
varying vec4 sunOnSprite;  // the sun to its right and in front of it, and the shares of sun and sky

void main() {
  vec3 foot = offsetOf(gl_Vertex.xyz);
  float pixels = gl_Vertex.w * focalLength / length(foot);
  float grown = smoothstep(0.8 * kSmallestPlant, 1.8 * kSmallestPlant, pixels);
  float height = gl_Vertex.w * grown;
  float halfWidth = gl_MultiTexCoord0.x * grown;
  float sprite = gl_MultiTexCoord0.y;
  vec2 corner = gl_MultiTexCoord0.zw;

  vec3 middle = foot + vec3(0.0, 0.0, 0.46 * height);
  vec3 sight = normalize(middle);
  float down = max(-sight.z, 0.0);
  vec3 right = normalize(vec3(sight.y, -sight.x, 0.0) + 0.3 * down * vec3(ahead.y, -ahead.x, 0.0));
  float tilt = smoothstep(0.3, 0.8, down);
  vec3 up = normalize(mix(vec3(0.0, 0.0, 1.0), cross(right, sight), tilt));
  float tall = mix(height, max(height * sqrt(1.0 - down * down), 2.0 * halfWidth * step(sprite, 1.5)), tilt);
  sprite += 2.0 * step(sprite, 1.5) * step(0.85, down);
  vec3 offset = middle + right * (corner.x * halfWidth) + up * ((corner.y - 0.5) * tall);

  float mirror = gl_Normal.x;
  onSprite = vec2((sprite + 0.5 + 0.495 * corner.x * mirror) / kSprites, 0.01 + 0.98 * corner.y);
  colourAndHaze = vec4(gl_Color.rgb * gl_Color.rgb, hazeAt(middle));
  vec4 light = texture2DLod(lightMap, onMap(gl_Vertex.xy), 0.0);
  // Plants shade each other on a slope that faces away from the sun, and near the ground.
  vec2 root = (light.xy * 255.0 - 128.0) / 127.0;
  vec3 slope = normalize(vec3(vec2(-root.x, root.y) * (length(root) * kSteepestSlope * exaggeration), 1.0));
  float sunShare = light.z * clamp(0.2 + 2.0 * dot(slope, sun), 0.0, 1.3) * mix(0.55, 1.1, corner.y);
  sunOnSprite = vec4(dot(sun, right) * mirror, -dot(sun, sight), sunShare, light.w * light.w);
  gl_Position = gl_ModelViewProjectionMatrix * vec4(offset, 1.0);
}
