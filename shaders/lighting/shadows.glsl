#include "frame/colour.glsl"

const int max_cascades = 6;

// Cascaded shadow maps; render/passes/shadows.cpp fills this block.
layout(std140, binding = 1) uniform Cascades {
    mat4 light_from_relative;
    // A light-space position times w, plus xyz, is in [-1, 1] inside a cascade. Those after `last` repeat it.
    vec4 transforms[max_cascades];
    float texel;
    float softness;
    int last;
} cascades;

layout(binding = 7) uniform sampler2DArrayShadow shadow_maps;

// Returns the unshadowed fraction at `position`, fading to `fallback` beyond the last cascade.
float sample_shadow_maps(vec3 position, vec3 normal, float fallback) {
    vec3 light_space = mat3(cascades.light_from_relative) * position;
    // Dithers the transition between cascades over a band.
    float border = 0.97 - 0.06 * interleaved_gradient_noise(gl_FragCoord.xy);
    vec3 centre = vec3(0);
    int layer = 0;
    for (int index = max_cascades - 1; index >= 0; --index) {
        vec3 in_cascade = light_space * cascades.transforms[index].w + cascades.transforms[index].xyz;
        bool inside = index >= cascades.last || max_component(abs(in_cascade)) < border;
        centre = inside ? in_cascade : centre;
        layer = inside ? index : layer;
    }
    float fading = layer == cascades.last ? smoothstep(0.85, 0.97, max_component(abs(centre))) : 0.0;
    centre = centre * 0.5 + 0.5;

    // A normal offset that matches the filter radius prevents shadow acne.
    float pcf_radius = cascades.softness * cascades.texel;
    centre += mat3(cascades.light_from_relative) * normal * (1.5 * cascades.texel + 1.2 * pcf_radius);
    // Percentage-closer filtering (PCF; Reeves, Salesin and Cook, 1987) with four taps on a rotated grid.
    float lit = 0.0;
    for (int tap = 0; tap < 4; ++tap) {
        vec2 corner = vec2(tap & 1, tap >> 1) * 2.0 - 1.0;
        vec2 offset = (corner * 0.7 + vec2(-corner.y, corner.x) * 0.25) * pcf_radius;
        // Callers are in non-uniform control flow, where implicit derivatives are undefined, and core GLSL has
        // no textureLod for this sampler type.
        lit += 0.25 * textureGrad(shadow_maps, vec4(centre.xy + offset, layer, centre.z), vec2(0), vec2(0));
    }
    return mix(lit, fallback, fading);
}
