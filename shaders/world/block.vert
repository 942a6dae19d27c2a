#include "common/hash.glsl"
#include "lighting/atmosphere.glsl"
#include "lighting/daylight.glsl"
#include "world/quad.glsl"

#define FACE out
#include "world/face.glsl"

// Depth peeling compares depths that two different programs computed.
invariant gl_Position;

void main() {
    Corner corner = fetch_corner();
    gl_Position = frame.clip_from_relative * vec4(corner.position, 1);
#ifdef OBJECTS
    probe_light = interpolate_probes(vec3(section.xyz) + corner.light_coord);
#else
    // Distance culling: a quad that has faded out entirely is moved outside the clip volume.
    vec3 origin = vec3(section.xyz - frame.eye_voxel) - frame.eye_fraction;
    vec2 nearest = clamp(vec2(0), origin.xz + corner.box_min.xz, origin.xz + corner.box_max.xz);
    gl_Position = length(nearest) * frame.inverse_fade_distance > 1.0 ? vec4(0, 0, 0, -1) : gl_Position;
#endif
    position = corner.position;
#ifdef VARIED_FACES
    tex_coord = corner.upright_uv;
#else
    tex_coord = corner.tex_coord.xy;
#endif
    face_material = uvec2(corner.face_bits, corner.variants);
    light_coord = corner.light_coord;
    light_slot = find_light_slot();
#if SAMPLES > 1
    light_coord_min = corner.box_min - corner.normal_axis;
    light_coord_max = corner.box_max + corner.normal_axis;
#endif
    tint = vec4(corner.tint, corner.emission);
    normal = vec4(corner.normal, corner.animated);
#ifdef VERTEX_SHADING
    Daylight daylight = daylight_on(corner.normal, 0.0);
    vertex_sky = daylight.sky;
    vertex_sun = daylight.sun;
    vertex_inscatter = aerial_perspective(corner.position).inscatter;
    vertex_fog_density = fog_density_at(corner.position);
#endif
#if defined(DEBUG_VIEW_WIREFRAME) || defined(DEBUG_VIEW_AGGREGATION)
    quad_uv = corner.quad_uv;
    uint hash = hash_of(corner.quad_id ^ uint(section.x * 3 + section.y * 5 + section.z * 7));
    quad_colour = 0.15 + 0.8 * unpackUnorm4x8(hash).yzw;
#endif
}
