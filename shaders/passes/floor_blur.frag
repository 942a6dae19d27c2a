// One axis of a separable tent filter over the red channel.

layout(binding = 13) uniform sampler2D source;

// xy is the axis, and z the radius in texels.
layout(location = 0) uniform ivec4 kernel;

layout(location = 0) out vec4 blurred;

void main() {
    ivec2 last = textureSize(source, 0) - 1;
    float sum = 0.0;
    for (int offset = 1 - kernel.z; offset < kernel.z; ++offset) {
        ivec2 texel = clamp(ivec2(gl_FragCoord.xy) + kernel.xy * offset, ivec2(0), last);
        sum += texelFetch(source, texel, 0).r * float(kernel.z - abs(offset));
    }
    blurred = vec4(sum / float(kernel.z * kernel.z));
}
