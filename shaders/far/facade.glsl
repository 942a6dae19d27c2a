// The storeys and windows of a far building. core/map/far_facade.h has the layout of `look`.

#include "common/hash.glsl"
#include "common/pulse.glsl"
#include "frame/colour.glsl"

bool is_facade(uvec2 look) {
    return bitfieldExtract(look.x, 27, 3) != 0u;
}

vec3 unpack_rgb565(uint bits) {
    return to_linear(vec3(uvec3(bits) >> uvec3(0, 5, 11) & uvec3(31, 63, 31)) / vec3(31, 63, 31));
}

// Returns the albedo, with the emission in alpha. `place` is the distance along the wall and below its top, and
// `footprint` is the size of a pixel in the same units.
vec4 facade_colour(uvec2 look, vec2 place, vec2 footprint) {
    // Glass shows a dim room.
    const float room_brightness = 0.4;
    const vec3 lamp_colour = vec3(0.75, 0.52, 0.25);
    vec2 period = max(vec2(bitfieldExtract(look.x, 16, 3), bitfieldExtract(look.x, 27, 3)), 1.0);
    float pier = float(bitfieldExtract(look.x, 19, 2));
    float sill = float(look.x >> 30);
    footprint = max(footprint, 0.01);
    float trim = filtered_pulse(place.y, footprint.y, period.y, 0.0, 1.0);
    float glass = filtered_pulse(place.x, footprint.x, period.x, pier, period.x) *
                  filtered_pulse(place.y, footprint.y, period.y, sill, period.y + 1.0 - sill);

    // Rooms are two bays wide. Below the size of a pixel they blend to the lit fraction.
    ivec2 room = ivec2(floor(place / (period * vec2(2, 1))));
    float lit_fraction = float(bitfieldExtract(look.x, 21, 3)) / 7.0;
    float lit = mix(float(float(hash_of(room, look.y) >> 24) < 256.0 * lit_fraction), lit_fraction,
                    saturate(max(footprint.x, footprint.y) / period.y - 0.5)) * (1.0 - frame.day);
    vec3 window = mix(unpack_rgb565(look.x) * room_brightness, lamp_colour, lit);
    return vec4(unpack_rgb565(look.y) * (1.0 - trim - glass) + unpack_rgb565(look.y >> 16) * trim + window * glass,
                0.16 * lit * glass);
}
