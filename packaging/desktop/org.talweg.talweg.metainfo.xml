<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.talweg.talweg</id>
  <name>Talweg</name>
  <summary>Realistic terrain from a hex sketch</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Paint a rough map in hexes, and see at once, in 3D, terrain that could be a real place, with rivers that reach the
      sea, forests, roads and towns. Export it for Unity, Unreal, Godot, Roblox, Cities: Skylines or Blender.
    </p>
    <p>Talweg also imports real regions by their bounding box, and learns their look in minutes without a GPU.</p>
  </description>
  <launchable type="desktop-id">talweg.desktop</launchable>
  <provides>
    <binary>talweg</binary>
    <mediatype>application/x-talweg-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
