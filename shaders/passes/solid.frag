#include "world/block_surface.glsl"
#include "world/surface_output.glsl"

#if defined(SAMPLE_ALPHA_TEST) && SAMPLES > 1
// Tests alpha at each sample, writes the result as the coverage mask, and returns the mean of the texels that
// pass. The pixel is still shaded once. Sample-rate shading would cost more, and lavapipe does not interpolate
// at samples with perspective correction.
vec4 tested_texel() {
    vec2 uv = face_uv();
    vec2 ddx = dFdx(uv);
    vec2 ddy = dFdy(uv);
    int mask = 0;
    vec4 sum = vec4(0);
    for (int index = 0; index < SAMPLES; ++index) {
        vec2 offset = frame.sample_positions[index].xy - 0.5;
        vec4 texel = face_texel_at(uv + ddx * offset.x + ddy * offset.y, ddx, ddy);
        int bit = texel.a < 0.5 ? 0 : gl_SampleMaskIn[0] & 1 << index;
        mask |= bit;
        sum += bit == 0 ? vec4(0) : texel;
    }
    gl_SampleMask[0] = mask;
    return sum / float(max(bitCount(mask), 1));
}
#else
vec4 tested_texel() {
    return face_texel();
}
#endif

void main() {
    vec4 texel = tested_texel();
    Surface surface = face_surface(texel);
#ifdef PANELS
    if (texel.a < 0.5) {
        discard;
    }
#endif
#ifdef LEAVES
    surface.translucency = normal.w;
    // Leaves take one level of daylight each, too little to show the depth of a crown. Each block also has a shade
    // of its own, since the texture has faded to one colour long before the blocks do.
    surface.light.a *= 1.0 - normal.w * min(1.9 * (1.0 - surface.light.a), 0.36);
    surface.albedo *= 1.0 + normal.w * (float(voxel_hash() >> 24) * (0.5 / 255.0) - 0.2);
#endif
    output_surface(surface);
}
