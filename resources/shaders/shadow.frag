varying vec2 place;
varying float clearness;

void main() {
  gl_FragColor = vec4(0.02, 0.05, 0.11, 0.36 * clearness * texture2D(lightMap, place).z);
}
