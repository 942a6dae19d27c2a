out vec2 uv;

#ifdef AT_DEPTH
layout(location = 0) uniform vec4 depth;
#else
const vec4 depth = vec4(0);
#endif

// One triangle that covers the picture, infinitely far away unless it is given a depth.
void main() {
    uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
    gl_Position = vec4(uv * 2.0 - 1.0, depth.x, 1);
}
