// Rivers and roads; see FeatureVertex. One that would be thinner than a pixel is widened, and fades instead.

varying vec4 colour;
varying vec2 place;
varying vec3 offset;
varying vec4 course;  // the side, from -1 to 1; the portrayed metres along, and of half the width; the paving
varying vec2 hazeAndNearness;

void main() {
  vec3 middle = offsetOf(gl_Vertex.xyz) + vec3(0.0, 0.0, gl_Vertex.w);
  float pixel = length(middle) / focalLength;
  vec3 aside = vec3(gl_Normal.xy, gl_Normal.z * exaggeration);
  float foreshortening = max(length(cross(aside, normalize(middle))), 0.5);
  float halfWidth = max(gl_MultiTexCoord0.x, 0.6 * pixel / foreshortening);
  offset = middle + aside * halfWidth;
  colour = vec4(gl_Color.rgb * gl_Color.rgb, smoothstep(kFaintestStroke, 1.0, gl_MultiTexCoord0.y / pixel));
  place = onMap(eye.xy + offset.xy);
  course = vec4(gl_MultiTexCoord0.z, vec2(gl_MultiTexCoord0.w, halfWidth) / worldScale, gl_Color.a);
  // From afar it has the colour that a map would give it, and from near its own.
  hazeAndNearness = vec2(hazeAt(offset), 1.0 - smoothstep(0.8, 4.0, pixel / worldScale));
  gl_Position = gl_ModelViewProjectionMatrix * vec4(nearer(offset, 0.012, 0.05 * cell + halfWidth), 1.0);
}
