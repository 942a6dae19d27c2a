#include "sky.glsl"
#include "view.glsl"

// The colour of deep water around the eye.
vec3 water_colour() {
    vec3 light = frame.ambient + frame.direct * frame.to_light.y;
    return vec3(0.012, 0.17, 0.27) * light * mix(0.05, 1.0, frame.openness);
}

// The same in one direction: brighter toward the surface and the sun.
vec3 water_colour(vec3 direction) {
    float sunward = max(dot(direction, frame.to_light), 0.0);
    return water_colour() * (1.0 + 0.75 * direction.y + sunward * sunward * sunward);
}

// Falls from one to zero where the loaded world ends, so that it fades into the sky.
float presence_at(vec3 position) {
    return 1.0 - smoothstep(0.78, 1.0, length(position.xz) * frame.inverse_reach);
}

// What air or water does to `colour` on its way to the eye. `day` is the daylight where it starts.
vec3 through_air(vec3 colour, vec3 position, float day) {
#if defined(SUBMERGED)
    float range = length(position);
    return mix(water_colour(direction_to(position)), colour, exp2(-range * vec3(0.13, 0.055, 0.048)));
#elif defined(ATMOSPHERE)
    // Air thins with height, and is bright only where daylight reaches it.
    float range = length(position);
    float thinning = 1.0 / (1.0 + max(fixed_place(position * 0.5).y - 62.0, 0.0) * 0.004);
    float thickness = range * range / (range + 160.0) * frame.haze * thinning;
    vec3 haze = sky_colour(position / range) * saturate(frame.openness + day * 4.0);
    return mix(haze, colour, exp2(-thickness * vec3(0.8, 1.0, 1.35)));
#else
    return colour;
#endif
}
