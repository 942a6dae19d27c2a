#include "frame/colour.glsl"
#include "frame/view.glsl"
#include "lighting/daylight.glsl"

in vec2 uv;

layout(binding = 13) uniform sampler2D contact_shadow;
layout(binding = 14) uniform sampler2D sun_shadow;

// The square of the floor that each shadow covers: its eye-relative centre, and its half size.
layout(location = 0) uniform vec4 contact_square;
layout(location = 1) uniform vec4 sun_square;

layout(location = 0) out vec4 colour;

// The floor is light around the model, and fades to the colour of the backdrop, so that there is no horizon.
const vec3 floor_albedo = vec3(0.4, 0.4, 0.41);
const vec3 backdrop_albedo = vec3(0.085, 0.1, 0.125);

float shadow_at(sampler2D shadow, vec4 square, vec2 position) {
    return textureLod(shadow, (position - square.xz) / square.w * 0.5 + 0.5, 0).r;
}

void main() {
    vec3 start = unproject(uv, 0.0);
    vec3 ray = unproject(uv, 1.0) - start;
    float above = start.y - contact_square.y;
    float is_floor = float(above > 0.0 && ray.y < 0.0);
    vec2 position = start.xz + ray.xz * above / max(-ray.y, 1e-6);

    vec2 offset = (position - contact_square.xz) / contact_square.w;
    float pool = is_floor / (1.0 + 0.11 * dot(offset, offset));
    float occlusion = 1.0 - 0.8 * is_floor * saturate(1.4 * shadow_at(contact_shadow, contact_square, position));
    float sunlit = 1.0 - 0.9 * is_floor * shadow_at(sun_shadow, sun_square, position);
    Daylight daylight = daylight_on(vec3(0, 1, 0), 0.0);
    vec3 light = mix(backdrop_albedo, floor_albedo, pool) * (daylight.sky + daylight.sun * sunlit) * occlusion;
    // Dithering hides the banding of so slow a gradient.
    colour = encode_scene_colour(light * (0.99 + 0.02 * interleaved_gradient_noise(gl_FragCoord.xy)), 1.0);
}
