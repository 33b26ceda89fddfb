// Buildings, bridges and banks; see FeatureVertex.

varying vec4 colourAndHaze;
varying vec3 normal;
varying vec2 place;
varying vec4 face;  // the finish, the portrayed metres across and up, and how near it is

void main() {
  vec3 offset = offsetOf(gl_Vertex.xyz) + vec3(0.0, 0.0, gl_Vertex.w);
  normal = dot(gl_Normal, offset) > 0.0 && gl_Normal.z == 0.0 ? -gl_Normal : gl_Normal;
  colourAndHaze = vec4(gl_Color.rgb * gl_Color.rgb, hazeAt(offset));
  face = vec4(gl_MultiTexCoord0.yzw, 1.0 - smoothstep(0.8, 4.0, length(offset) / (focalLength * worldScale)));
  place = onMap(gl_Vertex.xy);
  gl_Position = gl_ModelViewProjectionMatrix * vec4(nearer(offset, 0.002, 0.0), 1.0);
}
