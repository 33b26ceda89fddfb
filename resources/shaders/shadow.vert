// The shadows of buildings, which lie on the ground.

varying vec2 place;
varying float clearness;

void main() {
  vec3 offset = offsetOf(gl_Vertex.xyz);
  place = onMap(gl_Vertex.xy);
  clearness = 1.0 - hazeAt(offset);
  gl_Position = gl_ModelViewProjectionMatrix * vec4(nearer(offset, 0.012, 0.05 * cell), 1.0);
}
