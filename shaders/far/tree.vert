#include "lighting/atmosphere.glsl"
#include "far/impostor_corner.glsl"

#define TREE out
#include "far/tree_face.glsl"

void main() {
    vec3 centre = crown_centre();
    mat3 axes = impostor_axes(view_direction(centre));
    // The triangle lies in the front of the crown, so that a slope behind it cuts off no more than it would.
    position = impostor_corner(axes);
    position += axes[2] * 0.5 * outline.x;
    gl_Position = frame.clip_from_relative * vec4(position, 1);
    towards_eye = axes[2];
    tree_colours = uvec2(vertex.zw);
#ifndef DEFERRED
    AerialPerspective aerial = aerial_perspective(centre);
    vertex_aerial = vec4(aerial.inscatter, aerial.transmittance.g);
#endif
}
