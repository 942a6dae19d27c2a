// The inputs of a far tile's vertex shaders.

#include "frame/frame.glsl"

// A FarVertex or a FarTree of core/map/far_tile.h.
layout(location = 0) in ivec4 vertex;

// w is FarTile::has_single_trees.
layout(location = 0) uniform ivec4 tile_origin;

// The eye-relative position of the vertex, or of the tree's foot, raised by `rise` blocks.
vec3 vertex_position(int rise) {
    ivec3 voxel = tile_origin.xyz + ivec3(vertex.x & 0xffff, (vertex.y << 16 >> 16) + rise, vertex.x >> 16 & 0xffff);
    return vec3(voxel - frame.eye_voxel) - frame.eye_fraction;
}
