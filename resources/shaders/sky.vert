varying vec3 direction;

void main() {
  mat4 lens = gl_ProjectionMatrix;
  vec3 seen = vec3((gl_Vertex.xy + lens[2].xy) / vec2(lens[0].x, lens[1].y), -1.0);
  direction = seen * mat3(gl_ModelViewMatrix);
  gl_Position = vec4(gl_Vertex.xy, 1.0, 1.0);
}
