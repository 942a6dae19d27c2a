#include "common/hash.glsl"

#define IMPOSTOR in
#include "far/impostor.glsl"

// A random number in [0, 1) for the block at `place`.
float block_noise(vec2 cell) {
    return float(hash_of(ivec2(cell), tree_seed) >> 24) / 256.0;
}

// Returns the place in the crown, which is within one of zero inside it. `cell` is a rounded `place`.
vec2 place_in_crown(vec2 cell) {
    if (outline.z == 0.0) {
        return cell / outline.xy;
    }
    // A cone is a stack of whorls that are wide and narrow by turns. Its base shows as an ellipse.
    float whorl = 1.1 - 0.6 * fract(0.5 * cell.y);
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
