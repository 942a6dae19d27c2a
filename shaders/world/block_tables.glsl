// The tables that render/world/block_looks.cpp writes.
//
// `block_table` has seven texels for each block. The first six are its sides, as a cube or a liquid: the face
// bits, the tint with the emissive strength in alpha, and where the side's 64 variants start in `model_table`,
// or zero. The seventh has the tint of its model, and where the model starts in `model_table`.
//
// `model_table` has a texel for each vertex of a model: its position in 4096ths, its normal in five bits each
// way, its texture coordinates in 8192ths, and the face bits. A variant's texel has face bits alone, in x.
layout(binding = 1) uniform usamplerBuffer block_table;
layout(binding = 5) uniform usamplerBuffer model_table;

const int block_table_stride = 7;

// The face bits.
const uint layer_bits = 0x07ffu;
const uint transposed_bit = 1u << 11;
const uint mirrored_u_bit = 1u << 12;
const uint mirrored_v_bit = 1u << 13;
const uint animated_bit = 1u << 14;
const uint jittered_bit = 1u << 15;
const uint unshaded_bit = 1u << 19;
const uint emissive_bit = 1u << 20;
const uint bright_glow_bit = 1u << 21;

// The Tint of core/blocks/appearance.h: 0 for none, 1 for a fixed colour, and then those of biomes.
uint tint_kind(uint face) {
    return face >> 16 & 7u;
}

// Textures repeat, so negating a coordinate mirrors it.
vec2 oriented_uv(vec2 uv, uint face) {
    uv = (face & transposed_bit) != 0u ? uv.yx : uv;
    return mix(uv, -uv, notEqual(uvec2(face) & uvec2(mirrored_u_bit, mirrored_v_bit), uvec2(0)));
}
