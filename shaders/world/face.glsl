// The varyings of block.vert. FACE is `out` in the vertex shader and `in` in a fragment shader.

// Forward shading computes slowly varying terms per vertex, except under water, where the haze is too dense.
#if !defined(DEFERRED) && !defined(SUBMERGED)
#define VERTEX_SHADING
#endif

// Only the world's opaque cubes vary their textures by position.
#if defined(CUBE_VARIANTS) && !defined(PANELS) && !defined(OBJECTS)
#define VARIED_FACES
#endif

FACE vec3 position;
FACE vec2 tex_coord;
// The face bits of block_tables.glsl, and where a cube's variants start. With VARIED_FACES, `tex_coord` is upright.
flat FACE uvec2 face_material;
FACE vec3 light_coord;
flat FACE vec4 light_slot;
#ifdef OBJECTS
FACE vec4 probe_light;
#endif
#if SAMPLES > 1
// Under MSAA a pixel's centre may lie outside the face, where filtering would read solid voxels or another
// section's light. These bounds clamp the lookup, since llvmpipe's `centroid` is not perspective-correct.
flat FACE vec3 light_coord_min;
flat FACE vec3 light_coord_max;
#endif
// Alpha is the emissive strength, and is negative if only bright texels glow.
flat FACE vec4 tint;
// w is one for liquids, and for leaves and plants that sway.
flat FACE vec4 normal;
#ifdef VERTEX_SHADING
flat FACE vec3 vertex_sky;
flat FACE vec3 vertex_sun;
FACE vec3 vertex_inscatter;
FACE float vertex_fog_density;
#endif
#if defined(DEBUG_VIEW_WIREFRAME) || defined(DEBUG_VIEW_AGGREGATION)
FACE vec2 quad_uv;
flat FACE vec3 quad_colour;
#endif
