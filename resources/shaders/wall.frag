// The cut along the map's edge: water, then soil, then beds of rock.

varying vec3 offset;
varying vec3 normal;
varying vec2 tops;

void main() {
  vec3 world = eye + offset;
  float height = world.z / exaggeration;
  float size = length(extent);
  float along = (world.x + world.y) / size;
  float buried = (tops.x - height) / size;
  float bed = (height - 0.15 * tops.x) / size + 0.0012 * sin(19.0 * along) + 0.0005 * sin(47.0 * along);
  float grain = texture2D(detailMap, vec2(0.06 * along, 5.0 * bed), mipmapBias).x;

  vec3 colour = mix(vec3(0.15, 0.105, 0.075), vec3(0.34, 0.27, 0.2), grain);
  colour = mix(vec3(0.07, 0.045, 0.028), colour, smoothstep(0.0003, 0.0012, buried));
  float sunk = (tops.y - height) / size;
  colour = mix(mix(kShelfWater, kDeepWater, smoothstep(0.0, 0.004, sunk)), colour, step(0.0, buried));
  colour *= 0.75 + 0.35 * dot(normal, sun);
  gl_FragColor = vec4(forScreen(veiled(colour, hazeAt(offset))), 1.0);
}
