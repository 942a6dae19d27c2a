// Shades a height field as the steps of blocks that it stands for. A view of a slope shows tops, sides along x and
// sides along z, each by its projected area, and they differ in colour and in light.

#include "common/hash.glsl"
#include "common/pulse.glsl"
#include "far/virtual_texture.glsl"
#include "frame/surface.glsl"
#include "frame/view.glsl"

// The rise of the mesh along x and z. Takes derivatives.
vec2 mesh_slope(vec3 position) {
    vec3 normal = cross(dFdx(position), dFdy(position));
    return clamp(-normal.xz / (abs(normal.y) < 1e-6 ? 1e-6 : normal.y), -8.0, 8.0);
}

// Two random numbers in [0, 1] for the side of a step: a block wide `along` the slope, and two high.
vec2 step_noise(float along, float height) {
    int column = int(floor(along));
    float stagger = float(uint(column) * hash_primes.x >> 30) * 0.5;
    return unpackUnorm4x8(hash_of(ivec2(column, floor(0.5 * height + stagger)), 0u)).zw;
}

// `canopy_weight` is as in far_face.glsl. Takes derivatives.
Surface stepped_surface(TerrainSample ground, vec3 position, float canopy_weight) {
    vec3 direction = view_direction(position);
    vec3 world = wrapped_position(position);
    vec3 footprint = fwidth(position);
    float land = 1.0 - ground.colour.a;
    vec2 mesh = mesh_slope(position);
    vec2 slope = ground.slope * land;

    // The mesh's slope decides how far a texel is stretched, and the texture's has the detail that it lacks.
    vec2 sides = max(slope * direction.xz, 0.0);
    float side_area = max(sides.x + sides.y, dot(mesh, direction.xz) * land);
    // Where many blocks share a pixel, the shading leans toward the smooth slope's, which shows its form.
    float smoothness = saturate(0.3 * footprint.y - 0.15);
    float side_share = side_area / (side_area + max(-direction.y, 0.0) + 0.03 + 0.4 * smoothness * side_area);
    // Where a block is larger than a pixel, the steps follow the contours.
    float steps = filtered_pulse(world.y, max(footprint.y, 0.01), 1.0, 1.0 - side_share, 1.0);
    float has_steps = saturate(8.0 * (abs(mesh.x) + abs(mesh.y)) - 0.4);
    float is_side = mix(side_share, steps, has_steps);
    // A step of one block has a dark corner at its foot. Cliffs have few.
    float foot = filtered_pulse(world.y, max(footprint.y, 0.01), 1.0, 1.0 - side_share, 1.0 - 0.55 * side_share) *
                 has_steps * saturate(1.8 - max(abs(slope.x), abs(slope.y)));

    // Likewise each step shows one of its two sides, and has more or less occlusion in its corners.
    bool faces_x = abs(direction.x) > abs(direction.z);
    float detail = saturate(1.4 - max(faces_x ? footprint.z : footprint.x, 0.5 * footprint.y));
    vec2 noise = step_noise(faces_x ? world.z : world.x, world.y);
    sides += 0.08 * abs(direction.xz) + 1e-4;
    float x_share = sides.x / (sides.x + sides.y);
    x_share = mix(x_share, float(noise.x < x_share), 0.7 * detail);
    vec3 side_normal = -vec3(x_share, 0, 1.0 - x_share) * sign(direction);
    vec3 smooth_normal = normalize(vec3(-slope.x, 1, -slope.y));
    float forest = ground.side.a * canopy_weight;
    vec3 normal = mix(mix(vec3(0, 1, 0), side_normal, is_side), smooth_normal, 0.3 + 0.5 * max(smoothness, forest));
    float corners = saturate(abs(slope.x) + abs(slope.y)) * (0.05 + 0.28 * (noise.y - 0.5) * detail * is_side);
    float day = 1.0 - max(0.02 * is_side + 0.26 * foot + corners, 0.0) * (1.0 - forest);

    vec3 albedo = mix(to_linear(ground.colour.rgb), to_linear(ground.side.rgb), is_side * (1.0 - forest));
    return Surface(position, normal, albedo, 0.0, vec4(0, 0, 0, day), -ground.colour.a);
}
