#include "quad.glsl"

#define FACE out
#include "face.glsl"

void main() {
    Corner corner = fetch_corner();
    gl_Position = frame.clip_from_relative * vec4(corner.position, 1);
    position = corner.position;
    texture_place = corner.texture_place;
    lit_from = corner.lit_from;
    light_slot = find_light_slot();
#if SAMPLES > 1
    light_from = corner.lowest - abs(corner.normal);
    light_to = corner.highest + abs(corner.normal);
#endif
    tint = vec4(corner.tint, corner.glow);
    normal = vec4(corner.normal, corner.flows);
#if defined(SHOW_WIREFRAME) || defined(SHOW_AGGREGATION)
    in_quad = corner.in_quad;
    uint hash = (corner.identity ^ uint(section.x * 3 + section.y * 5 + section.z * 7)) * 0x9e3779b1u;
    quad_colour = 0.15 + 0.8 * unpackUnorm4x8((hash ^ hash >> 15) * 0x2c1b3c6du).yzw;
#endif
}
