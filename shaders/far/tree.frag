#include "far/far_output.glsl"

#include "far/impostor_outline.glsl"
#define TREE in
#include "far/tree_face.glsl"

void main() {
    // Blocks that are smaller than a pixel take their mean.
    float detail = saturate(1.6 - 1.4 * fwidth(place.y));
    vec2 cell = floor(place + 0.5);
    float noise = mix(0.5, block_noise(cell), detail);
    vec2 in_crown = place_in_crown(cell);
    bool is_leaf = is_in_crown(in_crown, noise);
    if (!is_leaf && !is_in_trunk()) {
        discard;
    }
    // The crown's blocks show their tops from above, and otherwise the sides that face outward and toward the eye.
    vec3 outward = towards_eye + vec3(towards_eye.z, 0, -towards_eye.x) * (0.7 * in_crown.x + noise - 0.5);
    // From straight above it has no x or z, and the noise can be zero.
    outward.y = max((max(outward.y, 0.0) + 0.1) * 6.0 * noise * noise, 1e-4);
    vec3 normal = outward / (abs(outward.x) + outward.y + abs(outward.z));
    // Daylight fades toward the bottom of the crown.
    float day = saturate(0.92 + 0.12 * cell.y / max(outline.y, 2.0) + 0.16 * (noise - 0.5) + 0.1 * outward.y);
    vec3 albedo = to_linear(unpackUnorm4x8(is_leaf ? tree_colours.x : tree_colours.y).rgb);
    Surface surface = Surface(position, normal, albedo, 0.0, vec4(0, 0, 0, is_leaf ? day : 0.8), float(is_leaf));
#ifdef DEFERRED
    write_g_buffer(surface);
#else
    output_far_colour(surface, shade_far(surface), vertex_aerial);
#endif
}
