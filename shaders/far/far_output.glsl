// The outputs of far terrain's fragment shaders: the G-buffer, or under forward shading the scene colour.

#include "frame/view.glsl"
#include "frame/g_buffer_write.glsl"

#ifndef DEFERRED
#include "lighting/shading.glsl"

layout(location = 0) out vec4 colour;

vec3 shade_far(Surface surface) {
    return shade(surface, daylight_on(surface.normal, 0.0), sun_visibility(surface), 1.0);
}

// `aerial` is the in-scattered colour, with the transmittance in alpha.
void output_far_colour(Surface surface, vec3 light, vec4 aerial) {
    colour = encode_scene_colour(
        apply_aerial_perspective(light, AerialPerspective(aerial.rgb, aerial.aaa), surface.light.a),
        distance_fade(surface.position));
}
#endif
