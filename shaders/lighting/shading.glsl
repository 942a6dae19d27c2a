#include "lighting/atmosphere.glsl"
#include "lighting/daylight.glsl"
#include "lighting/shadows.glsl"
#include "frame/surface.glsl"
#include "lighting/water.glsl"

// A constant ambient term, so that unlit caves can still be edited.
const vec3 min_ambient = vec3(0.010, 0.011, 0.014);
const float emission_strength = 1.7;

// Maps the daylight level to an intensity. Solid voxels are dark, so the filtered level halves in an inner
// corner, which acts as ambient occlusion.
float daylight_of(Surface surface) {
    float level = surface.light.a;
    return level * level * (2.6 - 1.6 * level);
}

// Returns the fraction of direct sunlight or moonlight that reaches a surface.
float sun_visibility(Surface surface) {
#ifdef SHADOWS
    // Masking by voxel daylight stops shadow map errors from leaking light into caves.
    return sample_shadow_maps(surface.position, surface.normal, daylight_of(surface)) *
           saturate(surface.light.a * 3.5);
#else
    // Without shadow maps, a small loss of daylight stands for the shade of a tree or an eave.
    return daylight_of(surface) * (0.4 + 0.6 * saturate(surface.light.a * 4.5 - 3.5));
#endif
}

// Animated underwater caustics, as a factor on direct light.
float caustics(vec3 position) {
#if defined(SUBMERGED) && defined(WAVES)
    vec3 world = wrapped_position(position);
    vec2 noise_uv = (world.xz + world.y * 0.3) / 64.0;
    float difference = textureLod(noise_texture, noise_uv + frame.seconds * 0.007, 0).a -
                textureLod(noise_texture, noise_uv.yx - frame.seconds * 0.009, 0).a;
    float line = saturate(1.0 - abs(difference) * 7.0);
    return 0.6 + 2.2 * line * line * line;
#else
    return 1.0;
#endif
}

// `occlusion` is ambient occlusion. It also takes up to half of the direct light, which would otherwise drown it
// by day.
vec3 shade(Surface surface, Daylight daylight, float sunlit, float occlusion) {
    float day = daylight_of(surface);
    vec3 level = surface.light.rgb;
    // Lamps are dimmed in daylight, to mimic the eye's adaptation.
    vec3 lamps = (level * level * (level * 0.9 + 0.4) * occlusion + surface.emission * emission_strength) *
                 (1.0 - 0.8 * frame.day * day);
    return surface.albedo * (lamps + (day * daylight.sky + min_ambient) * occlusion +
                             daylight.sun * sunlit * (0.5 + 0.5 * occlusion) * caustics(surface.position));
}
