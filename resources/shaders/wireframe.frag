void main() {
  gl_FragColor = vec4(0.03, 0.04, 0.06, 0.22);
}
