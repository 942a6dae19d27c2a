#include "colour.glsl"
#include "frame.glsl"

#define FACE in
#include "face.glsl"

layout(binding = 2) uniform sampler2DArray block_textures;
layout(binding = 3) uniform sampler3D light_page;

// A little light everywhere, so that one can work in a cave.
const vec3 least_light = vec3(0.010, 0.011, 0.014);

vec4 face_albedo() {
    vec4 texel = texture(block_textures, texture_place);
    return vec4(to_linear(texel.rgb * tint.rgb), texel.a);
}

// Red, green, blue and daylight, each from 0 to 1. Solid voxels are dark, so filtering shades inner corners.
vec4 face_light() {
    vec4 level = textureLod(light_page, light_at.xyz, 0).abgr * light_at.w;
    return level * level * vec4(level.rgb * 0.9 + 0.4, 1);
}

vec3 shade(vec3 albedo, vec4 light) {
    float glow = tint.a * smoothstep(0.25, 0.6, max(albedo.r, max(albedo.g, albedo.b)));
    // Lamps count for less in daylight, as they do to the eye.
    vec3 lamps = (light.rgb + glow) * (1.0 - 0.8 * frame.day * light.a);
    return albedo * (lamps + light.a * daylight + least_light);
}
