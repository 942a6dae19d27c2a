// Samples the virtual texture of render/far/virtual_texture.cpp. Positions are eye-relative x and z.

#include "frame/frame.glsl"

layout(binding = 13) uniform usampler2D page_table;
layout(binding = 14) uniform sampler2D page_colours;
layout(binding = 15) uniform sampler2D page_reliefs;
layout(binding = 17) uniform sampler2D page_sides;

// As in core/map.
const int page_shift = 6;
const int page_side = 66;
const int page_window = 32;
const float top_page_level = 10.0;
const float slope_scale = 40.0;

// Returns the mip level (LOD) for a pixel with these derivatives, raised until the page table's window covers
// `position`.
float page_level(vec2 position, vec2 ddx, vec2 ddy) {
    // At grazing angles, slight aliasing is preferred to heavy blur.
    const float max_anisotropy = 4.0;
    vec2 sides = vec2(dot(ddx, ddx), dot(ddy, ddy));
    float area = max(min(sides.x, sides.y), max(sides.x, sides.y) / (max_anisotropy * max_anisotropy));
    float range = max(abs(position.x), abs(position.y)) / float((page_window / 2 - 4) << (page_shift - 1));
    return clamp(0.5 * log2(max(area, range * range)), 0.0, top_page_level - 0.001);
}

ivec2 block_at(vec2 position) {
    return frame.eye_voxel.xz + ivec2(floor(position + frame.eye_fraction.xz));
}

ivec2 page_entry(ivec2 block, int level) {
    return block >> (level + page_shift) & (page_window - 1);
}

// The page table lookup. Returns the atlas uv in the page of `level`, or in its finest resident ancestor. z
// is the level of the page that was used.
vec3 atlas_uv(vec2 position, int level) {
    ivec2 block = block_at(position);
    ivec2 entry =
        ivec2(texelFetch(page_table, page_entry(block, level) + ivec2(0, level * page_window), 0).xy);
    vec2 in_page =
        vec2(block & ((1 << (entry.y + page_shift)) - 1)) + fract(position + frame.eye_fraction.xz);
    float size = float(textureSize(page_colours, 0).x);
    float slots = size / page_side;
    float row = floor((entry.x + 0.5) / slots);
    vec2 corner = vec2(entry.x - row * slots, row) * page_side + 1.0;
    return vec3((corner + in_page / float(1 << entry.y)) / size, entry.y);
}

struct TerrainSample {
    // Alpha is the water coverage.
    vec4 colour;
    // The colour of the sides of steps. Alpha is the coverage by forest.
    vec4 side;
    vec2 slope;
    // The level of the finer of the two pages.
    float level;
};

TerrainSample sample_virtual_texture(vec2 position) {
    float level = page_level(position, dFdx(position), dFdy(position));
#ifndef DEFERRED
    // Forward shading skips trilinear filtering, which is a third of the cost on a software renderer.
    vec3 fine = atlas_uv(position, int(level));
    vec4 colour = textureLod(page_colours, fine.xy, 0);
    vec2 relief = textureLod(page_reliefs, fine.xy, 0).xy;
#else
    vec3 fine = atlas_uv(position, int(level));
    vec3 coarse = atlas_uv(position, int(level) + 1);
    vec4 colour =
        mix(textureLod(page_colours, fine.xy, 0), textureLod(page_colours, coarse.xy, 0), fract(level));
    vec2 relief =
        mix(textureLod(page_reliefs, fine.xy, 0).xy, textureLod(page_reliefs, coarse.xy, 0).xy, fract(level));
#endif
    return TerrainSample(colour, textureLod(page_sides, fine.xy, 0),
                         (relief * 255.0 - 128.0) / slope_scale, fine.z);
}
