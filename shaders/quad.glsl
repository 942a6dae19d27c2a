#include "frame.glsl"

// Expands the 8 bytes of core/mesh/mesh.h's Quad: vertex 4 * n + k is corner k of quad n.
layout(binding = 0) uniform usamplerBuffer quads;
layout(binding = 1) uniform usamplerBuffer block_table;

// The section's lowest voxel, and its slot in the light page.
layout(location = 0) in ivec4 section;

const int light_size = 34;
const ivec3 light_slots = ivec3(4, 4, 16);

struct Corner {
    vec3 in_section;
    vec3 position;
    vec3 normal;
    // Repeats with each block, upright and unmirrored as seen from outside. The third value is the layer.
    vec3 texture_place;
    vec3 tint;
    float glow;
    bool liquid;
};

Corner fetch_corner() {
    uvec2 quad = texelFetch(quads, gl_VertexID >> 2).xy;
    uint facing = quad.x >> 25 & 7u;
    uint axis = facing >> 1;
    bool positive = (facing & 1u) != 0u;
    vec3 outward = vec3(equal(uvec3(axis), uvec3(0, 1, 2)));

    // Width by height points along +x, -y and +z. The other three facings take their corners mirrored.
    ivec2 side = ivec2(gl_VertexID, gl_VertexID >> 1) & 1;
    side = positive == (axis == 1u) ? side.yx : side;
    vec2 reach = vec2(side) * vec2((uvec2(quad.x) >> uvec2(15, 20) & 31u) + 1u);
    vec3 offset = axis == 0u ? vec3(0, reach) : (axis == 1u ? vec3(reach.x, 0, reach.y) : vec3(reach, 0));

    Corner corner;
    corner.in_section = vec3(uvec3(quad.x) >> uvec3(0, 5, 10) & 31u) + offset + outward * float(positive);
    // The whole numbers are added first, so that a corner which two sections share is the same in both.
    precise vec3 position = (vec3(section.xyz - frame.eye_voxel) + corner.in_section) - frame.eye_fraction;
    corner.position = position;
    corner.normal = positive ? outward : -outward;

    uvec4 block = texelFetch(block_table, int(quad.y));
    uint pair = axis == 0u ? block.x : (axis == 1u ? block.y : block.z);
    uint face = positive ? pair >> 16 : pair;
    vec3 at = corner.in_section;
    vec2 on_wall = vec2(at.x * corner.normal.z - at.z * corner.normal.x, -at.y);
    corner.texture_place = vec3(axis == 1u ? at.xz : on_wall, face & 0x7fffu);
    vec4 tint = unpackUnorm4x8(block.w);
    corner.tint = tint.rgb;
    corner.glow = tint.a;
    corner.liquid = (face & 0x8000u) != 0u;
    return corner;
}

// Where the light page holds the light half a voxel in front of a corner. The fourth value scales what is
// found there, and is zero for a section in complete darkness.
vec4 light_place(Corner corner) {
    ivec3 slot = ivec3(section.w, section.w >> 2, section.w >> 4) & (light_slots - 1);
    vec3 texel = vec3(slot * light_size + 1) + (corner.in_section + 0.5 * corner.normal).xzy;
    return vec4(texel / vec3(light_slots * light_size), section.w >= 0);
}
