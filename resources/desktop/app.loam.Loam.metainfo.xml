<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.loam.Loam</id>
  <name>Loam</name>
  <summary>Sculpt and build in endless voxel worlds</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Loam is an editor and viewer for endless voxel worlds. Fly over generated terrain, sculpt and build with
      the mouse, and move worlds in and out of MagicaVoxel, Minecraft and Luanti, with export to glTF. Every edit is saved as
      you make it, and undo survives a restart.
    </p>
  </description>
  <launchable type="desktop-id">loam.desktop</launchable>
  <provides>
    <binary>loam</binary>
    <mediatype>application/x-loam</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
