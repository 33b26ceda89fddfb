"""Run by Blender: imports each mesh that is named after `--`, and prints a line of what it finds."""
import sys

import bpy
import numpy

numpy.bool = bool  # Blender 3.4's glTF importer still uses the name that NumPy 1.24 dropped

IMPORTERS = {
    "glb": lambda path: bpy.ops.import_scene.gltf(filepath=path),
    "obj": lambda path: bpy.ops.wm.obj_import(filepath=path),
    "stl": lambda path: bpy.ops.wm.stl_import(filepath=path),
}


def bluest_corner(thing, points):
    """Where the texture is most blue, by the mesh's own coordinates. The origin if it has none."""
    if not thing.data.materials:
        return (0, 0)
    image = next(node.image for node in thing.data.materials[0].node_tree.nodes if node.type == "TEX_IMAGE")
    width, height = image.size
    pixels = numpy.array(image.pixels).reshape(height, width, 4)

    def blueness(loop):
        u, v = thing.data.uv_layers[0].data[loop.index].uv
        red, _, blue, _ = pixels[int(v * height), int(u * width)]
        return blue - red

    return points[max(thing.data.loops, key=blueness).vertex_index][:2]


for path in sys.argv[sys.argv.index("--") + 1 :]:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    IMPORTERS[path[-3:]](path)
    (thing,) = bpy.context.scene.objects
    points = numpy.array([thing.matrix_world @ vertex.co for vertex in thing.data.vertices])
    size = points.max(axis=0) - points.min(axis=0)
    summit = points[points[:, 2].argmax()]
    upward = sum(face.area * max((thing.matrix_world.to_3x3() @ face.normal).z, 0) for face in thing.data.polygons)
    print("measured", *size[:2], *summit, upward, *bluest_corner(thing, points))
