#include "frame.glsl"

// Through the pixel, and one block long when measured straight ahead.
out vec3 view_ray;

// One triangle that covers the picture, infinitely far away.
void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
    gl_Position = vec4(corner, 0, 1);
    view_ray = frame.view_forward + frame.view_right * corner.x + frame.view_up * corner.y;
}
