// A far tree as an impostor: one triangle that faces the eye or the light, in which the fragment shader finds the
// outline block by block. IMPOSTOR is `out` in the vertex shader and `in` in a fragment shader.

#include "frame/frame.glsl"

// The place in the triangle in blocks, right and up from the middle of the crown.
IMPOSTOR vec2 place;
// In the triangle's plane: the crown's half width and half height, the half height of a cone's base or zero for an
// ellipsoid, and how far below the middle the trunk ends.
flat IMPOSTOR vec4 outline;
flat IMPOSTOR uint tree_seed;

// A random number in [0, 1) for the block at `place`.
float block_noise(vec2 cell) {
    uint hash = uint(int(cell.x)) * 0x9e3779b1u + uint(int(cell.y)) * 0x85ebca77u + tree_seed;
    return float((hash ^ hash >> 15) * 0x2c1b3c6du >> 24) / 256.0;
}

// Returns the place in the crown, which is within one of zero inside it. `cell` is a rounded `place`.
vec2 place_in_crown(vec2 cell) {
    if (outline.z == 0.0) {
        return cell / outline.xy;
    }
    // A cone is a stack of whorls that are wide and narrow by turns. Its base shows as an ellipse.
    float whorl = 1.0 - 0.7 * fract(0.5 * cell.y);
    float width = outline.x * (outline.y - cell.y) / (2.0 * outline.y) * whorl + 0.4;
    vec2 in_base = vec2(cell.x, cell.y + outline.y) / outline.xz;
    vec2 in_side = vec2(cell.x / max(width, 0.01), abs(cell.y) > outline.y ? 2.0 : 0.0);
    return dot(in_base, in_base) < dot(in_side, in_side) ? in_base : in_side;
}

bool is_in_crown(vec2 crown_place, float noise) {
    return dot(crown_place, crown_place) < 0.72 + 0.36 * noise;
}

bool is_in_trunk() {
    return abs(place.x) < 0.6 && place.y < 0.0 && place.y > -outline.w;
}
