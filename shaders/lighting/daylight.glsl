#include "frame/frame.glsl"

// Ambient and direct light on an unoccluded face. Translucent faces get wrap lighting.
struct Daylight {
    vec3 sky;
    vec3 sun;
};

// The share of direct light that a face takes.
float direct_share(vec3 normal, float translucency) {
#ifdef SUN_SHADING
    // With the sun behind the eye, only the contrast between tops and sides shows a step. So sides take less of
    // the sun than Lambert's law gives them.
    float n_dot_l = max(dot(normal, frame.to_light), 0.0);
#ifdef DEFERRED
    return mix(n_dot_l * (0.7 + 0.3 * max(normal.y, 0.0)), 0.25 + 0.6 * n_dot_l, translucency);
#else
    // Forward shading has no other cue. At noon, even a white side is under 0.8 of its top on the screen. A pixel
    // that covers several faces has their mean normal, which is shorter than one.
    float size = max(length(normal), 0.1);
    return n_dot_l * mix(0.66 * n_dot_l / size, 1.0, max(normal.y, 0.0) / size);
#endif
#else
    return 0.25 + 0.55 * max(normal.y, 0.0) + 0.15 * min(normal.y, 0.0) - 0.12 * abs(normal.x) - 0.05 * abs(normal.z);
#endif
}

Daylight daylight_on(vec3 normal, float translucency) {
    // Faces that do not point up also receive light bounced from the sunlit ground.
    vec3 bounce = frame.direct * vec3(0.2, 0.19, 0.14) * frame.to_light.y * min(1.0 - normal.y, 1.0);
    // Sides along x and along z differ, so that the corner between them shows in the shade.
    float sky_share = 0.76 + 0.24 * normal.y + 0.13 * abs(normal.x) - 0.12 * abs(normal.z);
    return Daylight(frame.ambient * sky_share + bounce, frame.direct * direct_share(normal, translucency));
}
