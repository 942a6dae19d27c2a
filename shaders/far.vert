#include "atmosphere.glsl"
#include "water.glsl"

// core/map/far_tile.h's FarVertex.
layout(location = 0) in ivec4 vertex;

layout(location = 0) uniform ivec4 tile_origin;
// The first column of `near_marks`, and how far the near ground reaches.
layout(location = 1) uniform ivec4 near_ground;
layout(binding = 12) uniform sampler2D near_marks;

out vec3 position;
out float gl_CullDistance[1];
#ifndef FEEDBACK
// Two on the surface, and falling where the ground sinks.
out float day;
// A wall's; the normal is zero for ground.
flat out vec3 wall_normal;
flat out vec4 wall_colour;
#ifndef DEFERRED
out vec3 air_colour;
out vec3 air_clearness;
out vec4 gleam;
#endif
#endif

const int marks_side = 128;
const int ground_bottom = -64;

bool is_near(ivec2 block) {
    ivec2 column = (block >> 5) - near_ground.xy;
    bool is_marked = texelFetch(near_marks, column & (marks_side - 1), 0).r > 0.5;
    bool is_reached = length(vec2(block - frame.eye_voxel.xz)) < float(near_ground.z);
    return all(lessThan(uvec2(column), uvec2(marks_side))) ? is_marked : is_reached;
}

void main() {
    ivec3 place = tile_origin.xyz + ivec3(vertex.x & 0xffff, vertex.y << 16 >> 16, vertex.x >> 16 & 0xffff);
    ivec2 anchor = tile_origin.xz + (ivec2(vertex.z, vertex.z >> 16) & 0xffff);
    // Inside the near ground, a triangle is dropped. One on its border hangs down and closes the gap.
    bool sunk = is_near(anchor) && is_near(anchor - 1) && is_near(anchor - ivec2(1, 0)) && is_near(anchor - ivec2(0, 1));
    int height = place.y;
    place.y = sunk ? min(height, ground_bottom) : height;
    gl_CullDistance[0] = sunk ? -1.0 : 1.0;
    position = vec3(place - frame.eye_voxel) - frame.eye_fraction;
    gl_Position = frame.clip_from_relative * vec4(position, 1);
#ifndef FEEDBACK
    int facing = (vertex.y >> 16) - 1;
    day = 2.0 - float(height - place.y) / 24.0;
    wall_normal = vec3(equal(ivec3(facing >> 1), ivec3(0, 1, 2))) * float((facing & 1) * 2 - 1);
    wall_colour = unpackUnorm4x8(uint(vertex.w));
#ifndef DEFERRED
    Air air = air_before(position);
    air_colour = air.colour;
    air_clearness = air.clearness;
    gleam = gleam_of_water(position);
#endif
#endif
}
