// Far terrain as a caster of shadows: its ground and walls, or with TREES its trees.

#include "far/impostor_corner.glsl"

// The bias, in blocks.
layout(location = 1) uniform vec4 bias;
layout(location = 2) uniform mat4 cascade_from_relative;

void main() {
#ifdef TREES
    // The triangle lies behind the middle of the crown, which is then lit on the side of the sun.
    vec3 position = impostor_corner(impostor_axes(-frame.to_light));
    position -= frame.to_light * 0.6 * outline.x;
#else
    vec3 position = vertex_position(-(vertex.y >> 16)) - (frame.to_light + vec3(0, 1, 0)) * bias.x;
    // Water casts no shadow on its bed. Only the ground's vertices have no look of a wall.
    position.y -= vertex.z == 0 ? 32.0 * unpackUnorm4x8(uint(vertex.w)).a : 0.0;
    place = vec2(0);
    outline = vec4(0);
    tree_seed = 0u;
#endif
    gl_Position = cascade_from_relative * vec4(position, 1);
}
