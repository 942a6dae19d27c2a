// Far terrain: box faces with WALLS, and otherwise a height field that the virtual texture colours.

#include "lighting/atmosphere.glsl"
#include "lighting/water.glsl"
#include "far/tile.glsl"

#define FAR out
#include "far/far_face.glsl"

void main() {
    vec3 position = vertex_position(-(vertex.y >> 16));
    gl_Position = frame.clip_from_relative * vec4(position, 1);
    position_and_skirt = vec4(position, vertex.y >> 16);
#ifdef WALLS
    int facing = vertex.z >> 24 & 7;
    wall_normal = vec3(equal(ivec3(facing >> 1), ivec3(0, 1, 2))) * float((facing & 1) * 2 - 1);
    wall_look = uvec2(vertex.zw);
#else
    canopy_weight = float(1 - tile_origin.w);
#endif
#if !defined(DEFERRED) && !defined(FEEDBACK)
    AerialPerspective aerial = aerial_perspective(position);
    vertex_aerial = vec4(aerial.inscatter, aerial.transmittance.g);
    vertex_reflection = far_water_reflection(position);
#endif
}
