#include "common/hash.glsl"
#include "objects/object.glsl"
#include "frame/view.glsl"
#include "world/block_tables.glsl"

// Vertex pulling: expands the 8-byte Quad of core/mesh/mesh.h, where vertex 4 * n + k is corner k of quad n.
// With PANELS, a quad may be part of a model or a liquid; with PLANTS, every quad is a model's.
layout(binding = 0) uniform usamplerBuffer quads;

// xyz is the section's minimum voxel, and w its slot in the light page.
#ifdef OBJECTS
#define section ivec4(model_section[0])
#else
layout(location = 0) in ivec4 section;
#endif

struct Corner {
    vec3 position;
    vec3 normal;
    // Where the voxel light is sampled, in section coordinates.
    vec3 light_coord;
    // The AABB of the quad's voxels, in section coordinates.
    vec3 box_min;
    vec3 box_max;
    // The unsigned unit vector along the normal's axis.
    vec3 normal_axis;
    // z is the texture array layer.
    vec3 tex_coord;
    // Of a cube: repeats every block, upright and unmirrored from outside.
    vec2 upright_uv;
    uint face_bits;
    // Where the variants of a cube's side start in the model table, or zero.
    uint variants;
    vec3 tint;
    // Negative if only bright texels glow.
    float emission;
    // True for liquids, and for blocks that sway.
    bool animated;
    // The corner's position in the quad: each component is zero or one.
    vec2 quad_uv;
    uint quad_id;
};

// The wind displacement at a position in this section. It is linear along each axis within the section, so a
// vertex at a T-junction stays on the longer edge and no crack opens.
vec3 sway(vec3 local_position) {
    vec4 borders = vec4((section.xxzz + ivec4(0, 32, 0, 32)) & 1023) * (tau * 7.0 / 1024.0);
    vec4 push = sin(borders - 1.3 * frame.seconds) + 0.5 * sin(borders * 3.0 - 2.1 * frame.seconds);
    vec2 mixed = mix(push.xz, push.yw, local_position.xz / 32.0);
    return vec3(mixed.x + 0.5 * mixed.y, 0, mixed.y) * 0.035 * frame.wind;
}

// The wind displacement of a plant, which bends from its base.
vec3 bend(ivec3 voxel, float height) {
    float phase = float((voxel.x * 3 + voxel.z * 2) & 1023) * (tau * 20.0 / 1024.0) - 2.0 * frame.seconds;
    return vec3(sin(phase) + 0.4 * sin(phase * 3.0) + 0.5, 0, 0.6 * cos(phase * 2.0)) * 0.07 * frame.wind *
           height;
}

// Sub-pixel snapping can leave pinholes at T-junctions. Returns how far to push each edge outward, in blocks,
// so that quads overlap by a small fraction of a pixel at any angle.
float t_junction_padding(vec3 position, vec3 normal) {
    float slant = max(abs(dot(view_direction(position), normal)), 0.02);
    return min(0.015 * frame.pixel_size * perspective_scale(abs(view_depth_of(position))) / slant, 0.05);
}

// Jitters a plant's position and height by a hash of its voxel, to hide the grid. Plants shrink into the
// ground as they approach their draw distance, which avoids popping.
vec3 plant_offset(ivec3 voxel, vec3 offset, bool jittered) {
    vec3 random = unpackUnorm4x8(hash_of(voxel.xz, 0u)).yzw * 0.4 - 0.2;
#ifdef OBJECTS
    float range = 0.0;
#else
    float range = length(vec3(voxel - frame.eye_voxel) - frame.eye_fraction) / frame.plant_distance;
#endif
    offset += jittered ? vec3(random.x, (random.y - 0.1) * offset.y, random.z) : vec3(0);
    return offset * vec3(1, saturate(5.0 - 5.0 * range), 1);
}

// Maps a width and a height into the plane perpendicular to `axis`.
vec3 in_face_plane(uint axis, vec2 size) {
    return axis == 0u ? vec3(0, size) : (axis == 1u ? vec3(size.x, 0, size.y) : vec3(size, 0));
}

// Lowers the top corners of a liquid's face to its surface. The face is also moved slightly into the voxel, so
// that a block standing in the liquid hides it where they coincide.
vec3 fluid_offset(vec3 offset, vec3 normal, uint heights) {
    offset.y *= float(bitfieldExtract(heights, int(offset.x * 4.0 + offset.z * 8.0), 4) + 1u) / 16.0;
    return offset - normal / 1024.0;
}

// Replaces the offset, normal and material of a cube's corner with those of a model's vertex.
void apply_model_vertex(uvec4 vertex, inout vec3 offset, inout Corner corner) {
    ivec4 bits = ivec4(vertex);
    offset = vec3(bits.x << 16 >> 16, bits.x >> 16, bits.y << 16 >> 16) / 4096.0;
    corner.normal = normalize(vec3(ivec3(bits.y) << ivec3(11, 6, 1) >> 27));
    corner.tex_coord.xy = vec2(bits.z << 16 >> 16, bits.z >> 16) / 8192.0;
    corner.face_bits = vertex.w;
}

Corner fetch_corner() {
    uvec2 quad = texelFetch(quads, gl_VertexID >> 2).xy;
    uint facing = quad.x >> 25 & 7u;
    uint axis = facing >> 1;
    bool positive = (facing & 1u) != 0u;
    vec3 normal_axis = vec3(equal(uvec3(axis), uvec3(0, 1, 2)));
    ivec3 voxel = ivec3(uvec3(quad.x) >> uvec3(0, 5, 10) & 31u);

    ivec2 strip = ivec2(gl_VertexID, gl_VertexID >> 1) & 1;
#ifdef OBJECTS
    strip = determinant(mat3(object_matrix())) < 0.0 ? strip.yx : strip;
#endif
    // The cross product of width and height points along +x, -y and +z. The other three facings swap their
    // corners to keep the winding order.
    vec2 side = vec2(positive == (axis == 1u) ? strip.yx : strip);
    vec2 size = vec2((uvec2(quad.x) >> uvec2(15, 20) & 31u) + 1u);
    vec3 offset = in_face_plane(axis, side * size) + normal_axis * float(positive);

    Corner corner;
    corner.normal = positive ? normal_axis : -normal_axis;
#ifdef PANELS
    bool is_fluid = quad.x >> 31 != 0u;
    bool is_model = quad.y > 0xffffu && !is_fluid;
    offset = is_fluid ? fluid_offset(offset, corner.normal, quad.y >> 16) : offset;
#else
    const bool is_model = false;
#endif
    uvec4 block = texelFetch(block_table, int(quad.y & 0xffffu) * block_table_stride + (is_model ? 6 : int(facing)));
    corner.face_bits = block.x;
    corner.variants = block.z;
    corner.upright_uv =
        axis == 1u ? offset.xz : vec2(offset.x * corner.normal.z - offset.z * corner.normal.x, -offset.y);
    corner.tex_coord.xy = oriented_uv(corner.upright_uv, block.x);
    if (is_model) {
        apply_model_vertex(texelFetch(model_table, int(block.z + ((quad.y >> 16) - 1u) * 4u) + strip.x + 2 * strip.y),
                           offset, corner);
    }
    uint face = corner.face_bits;
    corner.tex_coord.z = float(face & layer_bits);
    vec4 tint = unpackUnorm4x8(block.y);
    corner.tint = tint_kind(face) == 0u ? vec3(1) : tint.rgb;
    corner.emission = (face & emissive_bit) != 0u ? 1.0 : ((face & bright_glow_bit) != 0u ? -tint.a : tint.a);
    corner.animated = (face & animated_bit) != 0u;
    corner.box_min = vec3(voxel);
    corner.box_max = vec3(voxel) + in_face_plane(axis, size) + normal_axis;
    corner.normal_axis = normal_axis;
    corner.quad_uv = side;
    corner.quad_id = quad.x;

#if defined(PLANTS)
    // A plant is lit like the ground below it.
    corner.normal = vec3(0, 1, 0);
    corner.light_coord = vec3(voxel) + 0.5;
    offset = plant_offset(section.xyz + voxel, offset, (face & jittered_bit) != 0u);
#elif defined(PANELS)
    // A model may overhang its voxel, but the section's light does not reach that far.
    bool unshaded = (face & unshaded_bit) != 0u;
    vec3 lit_at = (is_model ? clamp(offset, 0.0, 1.0) : offset) + 0.5 * corner.normal;
    corner.light_coord = vec3(voxel) + (unshaded ? vec3(0.5) : lit_at);
    corner.normal = unshaded ? vec3(0, 1, 0) : corner.normal;
#else
    corner.light_coord = vec3(voxel) + offset + 0.5 * corner.normal;
#endif
#if defined(WIND) && defined(PLANTS)
    offset += corner.animated ? bend(section.xyz + voxel, offset.y) : vec3(0);
#elif defined(WIND) && defined(LEAVES)
    offset += corner.animated ? sway(vec3(voxel) + offset) : vec3(0);
#endif
#ifdef OBJECTS
    mat4x3 matrix = object_matrix();
    precise vec3 position = matrix * vec4(vec3(section.xyz + voxel) + offset, 1);
    corner.normal = normalize(mat3(matrix) * corner.normal);
    mat3 axes = mat3(matrix) / length(matrix[0]);
#else
    // The exactly representable terms are summed first, so a vertex shared by two sections is identical in
    // both.
    precise vec3 position = (vec3(section.xyz - frame.eye_voxel + voxel) + offset) - frame.eye_fraction;
    mat3 axes = mat3(1);
#endif
    corner.position = position;
#ifdef GROW_QUADS
    corner.position +=
        axes * in_face_plane(axis, (side * 2.0 - 1.0) * t_junction_padding(position, corner.normal));
#endif
    return corner;
}

// Returns the light page texel at which the section starts. w scales the sampled light, and is zero for a
// completely dark section.
vec4 find_light_slot() {
    int slot = max(section.w, 0);
    int stack = (slot >> 5) / light_stacks.z;
    int layer = int((slot >> 5) % uint(light_stacks.z)) - (slot & 31);
    ivec2 corner = ivec2(stack % uint(light_stacks.x), stack / light_stacks.x) * light_size;
    return vec4(corner + 1, layer + 1, section.w >= 0);
}
