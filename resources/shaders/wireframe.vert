void main() {
  gl_Position = gl_ModelViewProjectionMatrix * vec4(nearer(offsetOf(gl_Vertex.xyz), 0.006, 0.0), 1.0);
}
