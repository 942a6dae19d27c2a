#include "atmosphere.glsl"
#include "colour.glsl"

in vec3 view_ray;

layout(location = 0) out vec4 colour;

const float sun_radius = 0.03;

void main() {
    vec3 direction = normalize(view_ray);
    float disc = 1.0 - smoothstep(0.85, 1.0, distance(direction, frame.to_light) / sun_radius);
    float above_horizon = saturate(direction.y * 40.0);
    vec3 sky = sky_colour(direction) + frame.direct * 8.0 * disc * above_horizon;
    colour = vec4(to_screen(mix(sky, water_colour(), frame.submerged)), 1);
}
