#include "common/hash.glsl"
#include "far/tile.glsl"

#define IMPOSTOR out
#include "far/impostor.glsl"

// The eye-relative middle of the tree's crown.
vec3 crown_centre() {
    return vertex_position(vertex.y >> 16 & 255) + vec3(0.5, -0.5 * float(vertex.y >> 24 & 255), 0.5);
}

// Returns the axes of an impostor that is seen along `direction`: right, up, and toward the viewer.
mat3 impostor_axes(vec3 direction) {
    vec3 right = normalize(vec3(-direction.z + 1e-4, 0, direction.x));
    return mat3(right, cross(right, direction), -direction);
}

// Sets the varyings of impostor.glsl, and returns the eye-relative position of this corner of the triangle.
vec3 impostor_corner(mat3 axes) {
    // The trunk reaches into the ground, whose mesh is not exact.
    const float root_depth = 3.0;
    float radius = 0.5 * float(vertex.z >> 24 & 255);
    float half_height = 0.5 * float(vertex.y >> 24 & 255);
    float upright = max(axes[1].y * half_height, 0.01);
    float flat_radius = max(abs(axes[2].y) * radius, 0.01);
    bool is_cone = vertex.w >> 24 != 0;
    outline = vec4(radius, is_cone ? upright : length(vec2(upright, flat_radius)), is_cone ? flat_radius : 0.0,
                   (float(vertex.y >> 16 & 255) - half_height + root_depth) * axes[1].y);
    tree_seed = uint(tile_origin.x + (vertex.x & 0xffff)) * hash_primes.z + uint(tile_origin.z + (vertex.x >> 16));

    // The triangle points up, and encloses the rectangle around the crown and the trunk.
    float top = max(outline.y, outline.z) + 1.0;
    float bottom = -max(outline.y + outline.z + 1.0, outline.w);
    int corner = int(uint(gl_VertexID) % 3u);
    place = corner == 2 ? vec2(0, 2.0 * top - bottom) : vec2((2.0 * radius + 1.0) * float(2 * corner - 1), bottom);
    return crown_centre() + axes * vec3(place, 0);
}
