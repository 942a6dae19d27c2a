#include "frame.glsl"

// The sky without its sun, which is also what distant ground fades into.
vec3 sky_colour(vec3 direction) {
    float low = 1.0 - abs(direction.y);
    float band = low * low * low;
    vec3 far_end = direction.y > 0.0 ? frame.zenith : mix(frame.horizon, frame.zenith, 0.3) * 0.55;
    float sunward = dot(direction, frame.to_sun) * 0.5 + 0.5;
    float wide = sunward * sunward * sunward * sunward;
    float tight = wide * wide * wide * wide;
    return mix(far_end, frame.horizon, band) + frame.halo * (wide * band * 0.5 + tight * tight * 0.5);
}

// The colour of deep water under the open sky.
vec3 water_colour() {
    return vec3(0.015, 0.13, 0.26) * (frame.ambient + frame.direct * frame.to_light.y);
}

// The share of what lies behind `thickness` blocks of water that it hides.
float water_opacity(float thickness) {
    return 1.0 - exp2(-0.16 * thickness);
}

// How much the air hides something: a light haze, and then all of it where the loaded world ends.
float fog_share(vec3 position) {
    float range = length(position.xz) * frame.inverse_reach;
    float edge = saturate(range * 3.5 - 2.5);
    return mix(0.16 * min(range * range, 1.0), 1.0, edge * edge * (3.0 - 2.0 * edge));
}

vec3 apply_fog(vec3 colour, vec3 position) {
    float range = length(position);
    vec3 in_air = mix(colour, sky_colour(position / range), fog_share(position));
    return mix(in_air, water_colour(), frame.submerged * water_opacity(range * 0.4));
}
