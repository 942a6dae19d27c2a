#include "quad.glsl"

#define FACE out
#include "face.glsl"

// What the open sky gives a face: most from above, and the sun or moon if it faces them.
vec3 daylight_on(vec3 normal) {
    float openness = 0.8 + 0.2 * normal.y + 0.05 * abs(normal.z);
    return frame.ambient * openness + frame.direct * max(dot(normal, frame.to_light), 0.0);
}

void main() {
    Corner corner = fetch_corner();
    gl_Position = frame.clip_from_relative * vec4(corner.position, 1);
    position = corner.position;
    texture_place = corner.texture_place;
    light_at = light_place(corner);
    tint = vec4(corner.tint, corner.glow);
    daylight = daylight_on(corner.normal);
    normal = vec4(corner.normal, corner.liquid);
}
