// Rivers and roads; see FeatureVertex. One that would be thinner than a pixel is widened, and fades instead.

varying vec4 colour;
varying vec2 place;
varying vec2 hazeAndShore;

void main() {
  vec3 middle = offsetOf(gl_Vertex.xyz) + vec3(0.0, 0.0, gl_Vertex.w);
  float pixel = length(middle) / focalLength;
  vec3 aside = vec3(gl_Normal.xy, gl_Normal.z * exaggeration);
  float foreshortening = max(length(cross(aside, normalize(middle))), 0.5);
  float halfWidth = max(gl_MultiTexCoord0.x, 0.6 * pixel / foreshortening);
  vec3 offset = middle + aside * halfWidth;
  colour = vec4(gl_Color.rgb * gl_Color.rgb, smoothstep(kFaintestStroke, 1.0, gl_MultiTexCoord0.y / pixel));
  place = onMap(eye.xy + offset.xy);
  hazeAndShore = vec2(hazeAt(offset), gl_MultiTexCoord0.z);
  gl_Position = gl_ModelViewProjectionMatrix * vec4(nearer(offset, 0.012, 0.05 * cell + halfWidth), 1.0);
}
