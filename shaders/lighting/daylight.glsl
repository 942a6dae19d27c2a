#include "frame/frame.glsl"

// Ambient and direct light on an unoccluded face. Translucent faces get wrap lighting.
struct Daylight {
    vec3 sky;
    vec3 sun;
};

// The share of direct light that a face takes.
float direct_share(vec3 normal, float translucency) {
#ifdef SUN_SHADING
    // A pixel that covers several faces has their mean normal, which is shorter than one.
    float size = max(length(normal), 0.1);
    float n_dot_l = max(dot(normal, frame.to_light), 0.0);
#ifdef SHADOWS
    return mix(n_dot_l * (0.85 + 0.15 * normal.y), 0.25 + 0.65 * n_dot_l, translucency);
#else
    // Without shadows, only the contrast between tops and sides shows a step. So sides take less of a glancing sun
    // than Lambert's law gives them: at noon, even a white one is under 80 % of its top on the screen.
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
    float sky_share = 0.76 + 0.24 * normal.y + 0.05 * abs(normal.x) - 0.12 * abs(normal.z);
    return Daylight(frame.ambient * sky_share + bounce, frame.direct * direct_share(normal, translucency));
}
