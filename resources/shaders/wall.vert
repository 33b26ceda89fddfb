varying vec3 offset;
varying vec3 normal;
varying vec2 tops;  // the heights of the ground and of the surface

void main() {
  offset = offsetOf(gl_Vertex.xyz);
  normal = gl_Normal;
  tops = gl_MultiTexCoord0.xy;
  gl_Position = gl_ModelViewProjectionMatrix * vec4(offset, 1.0);
}
