#include "shading.glsl"
#include "store_surface.glsl"
#include "virtual_texture.glsl"

in vec3 position;
in float day;
flat in vec3 wall_normal;
flat in vec4 wall_colour;
#ifndef DEFERRED
in vec3 air_colour;
in vec3 air_clearness;
in vec4 gleam;

layout(location = 0) out vec4 colour;
#endif

// Blocks climb in steps, with dark corners and, under turf, bare sides. This is how those change the colour from
// above: not at all for an eye overhead, and in stripes while a step is some pixels tall.
vec3 with_steps(vec3 paint, vec2 slope) {
    vec3 direction = direction_to(position);
    float sides = max(dot(slope, direction.xz), 0.0);
    float share = sides / (sides + abs(direction.y) + 0.02);
    float turf = saturate((paint.g - max(paint.r, paint.b)) * 8.0) * saturate(paint.r * 10.0 - 2.2);
    float height = position.y + frame.eye_fraction.y;
    float stripe = (abs(fract(height) - 0.5) * 4.0 - 1.0) * saturate(1.4 - 2.0 * fwidth(height));
    return mix(paint, vec3(0.42, 0.38, 0.2), turf * share * 0.6) * (1.0 - share * (0.1 + 0.12 * stripe));
}

void main() {
    FromAbove ground = look_from_above(position.xz);
    bool is_wall = wall_normal != vec3(0);
    vec4 paint = is_wall ? wall_colour : ground.colour;
    vec2 slope = ground.slope * (1.0 - paint.a);
    paint.rgb = with_steps(paint.rgb, is_wall ? vec2(0) : slope);
    float openness = is_wall ? 1.0 : 1.0 - 0.13 * saturate(length(slope) * 2.0);
    vec3 normal = is_wall ? wall_normal : normalize(vec3(-slope.x, 0.7, -slope.y));
    // Where it sinks, it lies behind the near water, which mirrors the sky itself.
    float wetness = day > 1.995 ? paint.a : 0.0;
    Surface surface = Surface(position, normal, to_linear(paint.rgb), 0.0, vec4(0, 0, 0, saturate(day) * openness), -wetness);
#ifdef SHOW_PAGES
    vec3 tint = 0.55 + 0.45 * cos(ground.level * 1.1 + vec3(0, 2.1, 4.2));
    surface.albedo = to_linear(tint) * (0.35 + paint.g);
    surface.thinness = 0.0;
#endif
#ifdef DEFERRED
    store_surface(surface);
#else
    vec3 light = shade(surface, daylight_on(normal, 0.0), daylight_of(surface), 1.0);
#ifdef FAR_WATER
    light = mix(light, gleam.rgb, gleam.a * -surface.thinness * surface.light.a);
#endif
    colour = to_scene(through_air(light, Air(air_colour, air_clearness), surface.light.a), presence_at(position));
#endif
}
