#include "common/hash.glsl"
#include "frame/surface.glsl"
#include "world/block_tables.glsl"

#define FACE in
#include "world/face.glsl"

layout(binding = 2) uniform sampler2DArray block_textures;
layout(binding = 3) uniform sampler3D light_page;
#ifdef BIOMES
layout(binding = 16) uniform sampler2DArray biome_tints;
#endif

// Of the voxel under this fragment. The hash is that of Appearance::variant_at.
uint voxel_hash() {
    uvec3 voxel = uvec3(ivec3(floor(light_coord - normal.xyz)) & 31);
    return hash_of(voxel.y << 10 | voxel.z << 5 | voxel.x);
}

#ifdef VARIED_FACES
// The face bits of the voxel under this fragment. Choosing them here lets a block's variants share a merged
// quad.
uint varied_face() {
    uint slot = voxel_hash() >> 26;
    return face_material.y == 0u ? face_material.x : texelFetch(model_table, int(face_material.y + slot)).x;
}
#endif

vec2 face_uv() {
#if defined(WIND) && defined(LEAVES)
    // Leaves flutter by moving their texture coordinates, which cannot open cracks.
    vec3 phase = wrapped_position(position) * (tau * 5120.0 / 16384.0) + frame.seconds * vec3(2.9, 2.3, 3.4);
    return tex_coord + sin(phase.xz + phase.y) * 0.025 * frame.wind * normal.w;
#else
    return tex_coord;
#endif
}

// Samples the face's texture with explicit derivatives.
vec4 face_texel_at(vec2 uv, vec2 ddx, vec2 ddy) {
#ifdef VARIED_FACES
    uint face = varied_face();
    uv = oriented_uv(uv, face);
    ddx = oriented_uv(ddx, face);
    ddy = oriented_uv(ddy, face);
#else
    uint face = face_material.x;
#endif
#ifdef SHARP_TEXTURES
    // Antialiased nearest filtering: the bilinear blend is confined to the pixel that a texel edge crosses.
    vec2 size = textureSize(block_textures, 0).xy;
    vec2 edge = round(uv * size);
    vec2 per_pixel = clamp((abs(ddx) + abs(ddy)) * size, 1e-4, 1.0);
    uv = (edge + clamp((uv * size - edge) / per_pixel, -0.5, 0.5)) / size;
#endif
    return textureGrad(block_textures, vec3(uv, face & layer_bits), ddx, ddy);
}

// Takes derivatives, so it must be called in uniform control flow.
vec4 face_texel() {
    vec2 uv = face_uv();
#if defined(SHARP_TEXTURES) || defined(VARIED_FACES)
    return face_texel_at(uv, dFdx(uv), dFdy(uv));
#else
    return texture(block_textures, vec3(uv, face_material.x & layer_bits));
#endif
}

// Applies the wireframe or aggregation debug view to `albedo`.
vec3 apply_debug_view(vec3 albedo) {
#if defined(DEBUG_VIEW_WIREFRAME)
    vec3 edge_distances = abs(vec3(0.5 - abs(quad_uv - 0.5), quad_uv.x + quad_uv.y - 1.0));
    vec3 pixels = edge_distances / (fwidth(vec3(quad_uv, quad_uv.x + quad_uv.y)) + 1e-6);
    return mix(vec3(0.01), albedo * 0.5 + 0.3, saturate(min(min(pixels.x, pixels.y), pixels.z + 0.4)));
#elif defined(DEBUG_VIEW_AGGREGATION)
    return to_linear(quad_colour);
#else
    return albedo;
#endif
}

vec4 face_light() {
    vec3 coord = light_coord;
#if SAMPLES > 1
    coord = clamp(coord, light_coord_min, light_coord_max);
#endif
    // Snaps to well inside one of the filter's 256 steps, so that the result does not depend on the atlas
    // slot.
    coord = (floor(coord * 256.0 + 0.5) + 0.25) / 256.0;
    return textureLod(light_page,
                      (light_slot.xyz + coord.xzy) / vec3(light_stacks.xy * light_size, light_stacks.z), 0)
               .bgra *
           light_slot.w;
}

vec3 face_tint(vec4 texel) {
    vec3 colour = tint.rgb;
#ifdef BIOMES
    // The texture repeats every 4096 blocks (render/world/biome_tints.cpp).
    float biome_layer = float(tint_kind(face_material.x)) - 2.0;
    if (biome_layer >= 0.0) {
        colour = textureLod(biome_tints, vec3(wrapped_position(position).xz / 4096.0, biome_layer), 0).rgb;
    }
#endif
#ifdef PANELS
    return colour;
#else
    // The alpha of an opaque cube's texture is its emissive map or, if it does not glow, the mask of its tint.
    return tint.a == 0.0 ? mix(vec3(1), colour, texel.a) : colour;
#endif
}

float face_emission(vec4 texel) {
    return tint.a < 0.0 ? -tint.a * smoothstep(0.6, 0.95, max(max(texel.r, texel.g), texel.b)) : tint.a * texel.a;
}

Surface face_surface(vec4 texel) {
    vec4 light = face_light();
#ifdef OBJECTS
    // Models are lit under an open sky, so their baked daylight acts as occlusion of the light probes.
    light = vec4(max(light.rgb, probe_light.rgb * light.a), probe_light.a * light.a);
#endif
    return Surface(position, normal.xyz, apply_debug_view(to_linear(texel.rgb * face_tint(texel))),
                   face_emission(texel), light, 0.0);
}
