// The varyings of far.vert. FAR is `out` in the vertex shader and `in` in a fragment shader.

// w is the skirt depth: the distance below the terrain's surface.
FAR vec4 position_and_skirt;
#ifdef WALLS
flat FAR vec3 wall_normal;
// The last eight bytes of core/map/far_tile.h's FarVertex.
flat FAR uvec2 wall_look;
#else
// One if forests are a part of the ground's mesh, and zero if their trees are drawn.
flat FAR float canopy_weight;
#endif
#if !defined(DEFERRED) && !defined(FEEDBACK)
// Aerial perspective: in-scattered colour, with the transmittance in alpha.
FAR vec4 vertex_aerial;
FAR vec4 vertex_reflection;
#endif
