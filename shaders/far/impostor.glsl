// A far tree as an impostor: one triangle that faces the eye or the light, in which the fragment shader finds the
// outline block by block. IMPOSTOR is `out` in the vertex shader and `in` in a fragment shader.

#include "frame/frame.glsl"

// The place in the triangle in blocks, right and up from the middle of the crown.
IMPOSTOR vec2 place;
// In the triangle's plane: the crown's half width and half height, the half height of a cone's base or zero for an
// ellipsoid, and how far below the middle the trunk ends.
flat IMPOSTOR vec4 outline;
flat IMPOSTOR uint tree_seed;
