#include "far/facade.glsl"
#include "far/far_output.glsl"
#include "far/steps.glsl"

#define FAR in
#include "far/far_face.glsl"

Surface far_surface(vec3 position, float skirt_depth) {
#ifdef WALLS
    float along = dot(wrapped_position(position).xz, abs(wall_normal.zx));
    vec2 footprint = fwidth(vec2(along, skirt_depth));
    if (is_facade(wall_look)) {
        vec4 facade = facade_colour(wall_look, vec2(along, skirt_depth), footprint);
        return Surface(position, wall_normal, facade.rgb, facade.a, vec4(0, 0, 0, 1), 0.0);
    }
    vec4 top = unpackUnorm4x8(wall_look.y);
    vec3 base_colour = mix(top.rgb, unpackUnorm4x8(wall_look.x).rgb, saturate(skirt_depth - float(WALL_SOIL_DEPTH)));
    return Surface(position, wall_normal, to_linear(base_colour), 0.0, vec4(0, 0, 0, 1), -top.a);
#else
    TerrainSample ground = sample_virtual_texture(position.xz);
    Surface surface = stepped_surface(ground, position, canopy_weight);
    surface.light.a *= saturate(2.0 - skirt_depth / 24.0);
    // A skirt lies behind near water, which has its own reflection.
    surface.translucency *= float(skirt_depth < 0.1);
#ifdef DEBUG_VIEW_PAGES
    surface.albedo =
        to_linear((0.55 + 0.45 * cos(ground.level * 1.1 + vec3(0, 2.1, 4.2))) * (0.6 + 0.5 * ground.colour.g));
    surface.translucency = 0.0;
#endif
    return surface;
#endif
}

void main() {
    Surface surface = far_surface(position_and_skirt.xyz, position_and_skirt.w);
#ifdef DEFERRED
    write_g_buffer(surface);
#else
    vec3 light = shade_far(surface);
#ifdef FAR_WATER
    light = mix(light, vertex_reflection.rgb, vertex_reflection.a * -surface.translucency);
#endif
    output_far_colour(surface, light, vertex_aerial);
#endif
}
