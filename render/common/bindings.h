#pragma once

namespace loam::unit {

/// Texture units, matching the shaders' `layout(binding = ...)`. OpenGL guarantees sixteen in each stage, and
/// eighty in all.
inline constexpr int quads = 0;
inline constexpr int block_table = 1;
inline constexpr int block_textures = 2;
inline constexpr int light = 3;
inline constexpr int scene_depth = 4;
inline constexpr int model_table = 5;
inline constexpr int noise = 6;
inline constexpr int shadow_maps = 7;
/// The first of four units: albedo, normal, light and depth.
inline constexpr int g_buffer = 8;
inline constexpr int ssao = 12;

/// The first of three units that each pass binds to its own inputs.
inline constexpr int source = 13;

inline constexpr int biome_tints = 16;
inline constexpr int page_sides = 17;

}  // namespace loam::unit
