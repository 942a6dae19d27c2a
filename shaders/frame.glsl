// What is the same for a whole frame; render/frame_uniforms.cpp fills it. Places are relative to the eye,
// so that floats stay precise anywhere in the world. Colours are linear.
layout(std140, binding = 0) uniform Frame {
    mat4 clip_from_relative;
    ivec3 eye_voxel;
    float near;
    vec3 eye_fraction;
    float inverse_reach;
    // From the middle of the picture to its right and top edges, at a distance of one.
    vec3 view_right;
    float submerged;
    vec3 view_up;
    float day;
    vec3 view_forward;
    float pixel_ratio;
    vec3 to_sun;
    vec3 to_light;
    vec3 direct;
    vec3 ambient;
    vec3 zenith;
    vec3 horizon;
    vec3 halo;
    vec2 size;
    float plant_distance;
} frame;

float saturate(float value) {
    return clamp(value, 0.0, 1.0);
}
