#include "atmosphere.glsl"
#include "lighting.glsl"

layout(binding = 4) uniform sampler2D scene_depth;

layout(location = 0) out vec4 colour;

// How far the line of sight goes on from here before it meets something solid.
float distance_behind() {
    float depth = max(texelFetch(scene_depth, ivec2(gl_FragCoord.xy), 0).r, 1e-7);
    return length(position) * (gl_FragCoord.z / depth - 1.0);
}

void main() {
    vec4 albedo = face_albedo();
    vec4 light = face_light();
    vec4 surface = vec4(shade(albedo.rgb, light), albedo.a);

    float seen_into = normal.w * (1.0 - frame.submerged);
    float deep = water_opacity(distance_behind()) * seen_into;
    surface.a = mix(surface.a * (1.0 - 0.5 * seen_into), 1.0, deep);
    surface.rgb *= 1.0 - 0.6 * deep;

    // Schlick's approximation of how much of the sky is mirrored.
    vec3 direction = normalize(position);
    float glancing = 1.0 - abs(dot(direction, normal.xyz));
    float mirrored = (0.02 + 0.7 * glancing * glancing * glancing * glancing * glancing) * light.a;
    surface = mix(surface, vec4(sky_colour(reflect(direction, normal.xyz)), 1), mirrored);

    colour = vec4(to_screen(apply_fog(surface.rgb, position)), 1) * surface.a;
}
