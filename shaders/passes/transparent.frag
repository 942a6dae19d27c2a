#include "world/block_surface.glsl"
#include "world/face_shading.glsl"
#include "lighting/reflection.glsl"
#include "frame/g_buffer_read.glsl"
#if SAMPLES > 1
#include "far/water_border.glsl"
#endif

layout(binding = 13) uniform sampler2D previous_layer_depth;

layout(location = 0) out vec4 colour;

// A manual depth test. Returns the fraction of samples that pass, and the depth of the farthest opaque one.
vec2 test_opaque_depth() {
    vec2 found = vec2(0, 1);
    for (int index = 0; index < SAMPLES; ++index) {
        float depth = read_depth(ivec2(gl_FragCoord.xy), index);
        found = vec2(found.x + float(depth < gl_FragCoord.z) / SAMPLES, min(found.y, depth));
    }
    return found;
}

#ifndef SUBMERGED
#if defined(WAVES) || defined(WIND)
#define SWELL
#endif
#endif

// A sum of three travelling sines. Returns its slope along x and z, and in z its value in [-1, 1].
vec3 swell_at(vec2 world) {
    // Whole periods fit into the 16384 blocks after which `world` wraps.
    const mat3x2 wave_vectors = mat3x2(1500, 620, -900, 2100, 3300, -2500) * (tau / 16384.0);
    const vec3 amplitudes = vec3(0.5, 0.32, 0.18);
    vec3 phase = world * wave_vectors - frame.seconds * vec3(1.3, 1.7, 2.3);
    return vec3(wave_vectors * (cos(phase) * amplitudes), dot(sin(phase), amplitudes));
}

// `swell_slope` is the slope of the surface without its ripples.
vec3 wave_normal(vec3 flat_normal, float liquid, vec2 swell_slope) {
    vec2 slope = -swell_slope;
#ifdef WAVES
    vec2 world = wrapped_position(position).xz;
    slope += (texture(noise_texture, (world + vec2(0.9, 0.4) * frame.seconds) / vec2(64, 128)).gb +
              texture(noise_texture, (world.yx - vec2(0.5, 0.3) * frame.seconds) / 32.0).bg +
              texture(noise_texture, (world - vec2(0.7, -1.1) * frame.seconds) / vec2(512, 256)).gb - 1.5) *
             0.11 * frame.wave_height * liquid;
#endif
#if defined(WAVES) || defined(SWELL)
    return normalize(flat_normal + vec3(slope.x, 0, slope.y) * abs(flat_normal.y));
#else
    return flat_normal;
#endif
}

// Absorption by depth: shallow water is clear and green, and deep water is opaque and blue.
void apply_water_absorption(inout Surface surface, inout float alpha, float thickness) {
    float deep = 1.0 - exp2(-0.17 * thickness);
    surface.albedo *= mix(vec3(0.6, 1.9, 1.15), vec3(0.16, 0.42, 0.5), deep);
    alpha = mix(0.4 * alpha, 1.0, deep);
}

#ifdef VERTEX_SHADING
// Forward shading blends tone-mapped colours, but far water was blended in linear light. Returns the premultiplied
// colour that blends as linear light would, over the likeliest background: sand under water, and water under ice.
vec3 for_linear_blending(vec4 source) {
    vec3 albedo = normal.w > 0.0 ? vec3(0.7, 0.58, 0.32) : vec3(0.07, 0.17, 0.27);
    vec3 behind = sqrt(albedo * (vertex_sky + vertex_sun) * frame.exposure);
    return sqrt(source.rgb * source.rgb / max(source.a, 1e-4) + (1.0 - source.a) * behind * behind) -
           (1.0 - source.a) * behind;
}
#endif

void main() {
    vec2 behind = test_opaque_depth();
    vec4 texel = face_texel();
    Surface surface = face_surface(texel);
    float liquid = normal.w * near_detail(position);
#ifdef SWELL
    // The swell fades out before it would alias. It only ever lowers the surface, by less than its voxel holds.
    vec3 world = wrapped_position(position);
    float swell_amount = liquid * saturate(normal.y) * saturate(1.5 - length(position) / 60.0);
    float amplitude = min(0.1 * frame.wave_height, 0.2) * fract(world.y - 0.02) * swell_amount;
    vec3 swell = swell_at(world.xz) * amplitude;
    float lowering = amplitude - swell.z;
#else
    const vec3 swell = vec3(0);
#endif
    vec3 shading_normal = wave_normal(surface.normal, liquid, 0.4 * swell.xy);
#ifdef BEHIND_LAYER
    // Depth peeling: keeps only the fragments behind the previous layer.
    behind.x *=
        float(gl_FragCoord.z < texelFetch(previous_layer_depth, ivec2(gl_FragCoord.xy), 0).r * 0.999999);
#endif
#if SAMPLES > 1
    FarWater far_water = find_far_water(ivec2(gl_FragCoord.xy));
    behind.x *= float(far_water.index < 0 || position.y > far_water.height + 0.5);
#endif
    if (behind.x == 0.0) {
        discard;
    }

    vec3 direction = view_direction(position);
    float alpha = texel.a;
    float sunlit = sun_visibility(surface);
    float grazing = 1.0 - abs(dot(direction, shading_normal));
    vec3 reflection_ray = reflect(direction, shading_normal);
#ifdef SUBMERGED
    // Snell's window: from below, the surface shows the sky overhead and reflects the deep water elsewhere.
    bool from_below = normal.w > 0.0 && !gl_FrontFacing;
    float reflectance = from_below ? 1.0 : 0.0;
    vec3 above = frame.horizon * 1.3 +
                 frame.direct *
                     pow(saturate(dot(direction + shading_normal - normal.xyz, frame.to_light)), 40.0) * 4.0;
    vec3 reflected = mix(above * surface.light.a, water_colour() * 2.2,
                         smoothstep(0.2, 0.75, grazing + 3.0 * shading_normal.x));
    alpha = from_below ? 0.0 : alpha;
    reflectance *= 0.8;
#else
    if (normal.w > 0.0) {
        float thickness = (linearise_depth(behind.y) - view_depth_of(position)) / view_depth_of(direction);
        // Far water has the colour of a line of sight at this slope, whatever the view (core/map/map_sample.cpp).
        const float far_slope = 0.17 / 0.45;
        apply_water_absorption(surface, alpha, thickness * mix(max(abs(direction.y), 0.02) / far_slope, 1.0, near_detail(position)));
#ifdef SWELL
        // Displacement mapping for each pixel, since merged quads have no vertices to move: the shore shows where it
        // is above the lowered surface, and foam marks the waterline.
        float depth = thickness * abs(direction.y) - lowering;
        float foam = 0.6 * saturate(1.4 - depth * 14.0) * swell_amount;
        surface.albedo = mix(surface.albedo, vec3(0.9), foam);
        alpha = mix(alpha, 1.0, foam);
        behind.x *= saturate(1.0 + depth * 50.0);
#endif
    }
    // The frame of a window does not reflect.
    float reflectance = fresnel(grazing) * max(normal.w, 1.0 - smoothstep(0.9, 1.0, texel.a));
    reflection_ray.y = normal.y > 0.0 ? abs(reflection_ray.y) : reflection_ray.y;
    float specular = saturate(1.0 - (1.0 - dot(reflection_ray, frame.to_light)) * 330.0);
    vec3 reflected = reflection(position, reflection_ray, daylight_of(surface)) +
                     frame.direct * sunlit * specular * specular * 24.0;
    if (normal.y > 0.0) {
        reflected = mix(far_water_reflection(position).rgb * daylight_of(surface), reflected, near_detail(position));
    }
#endif
    vec4 mixed = mix(vec4(shade_face(surface, sunlit), 1) * alpha, vec4(reflected, 1), reflectance);
    colour = encode_scene_colour(
        apply_aerial_perspective(mixed.rgb / max(mixed.a, 1e-4), face_aerial_perspective(), surface.light.a),
        mixed.a * behind.x * distance_fade(position));
#ifdef VERTEX_SHADING
    colour.rgb = mix(colour.rgb, for_linear_blending(colour),
                     (1.0 - near_detail(position)) * max(normal.y, 0.0) * daylight_of(surface));
#endif
}
