varying vec3 offset;

void main() {
  offset = offsetOf(gl_Vertex.xyz);
  gl_Position = gl_ModelViewProjectionMatrix * vec4(offset, 1.0);
}
