#pragma once

/// Texture units, as the shaders' `layout(binding = ...)` name them.
namespace loam::unit {

inline constexpr int quads = 0;
inline constexpr int block_table = 1;
inline constexpr int block_textures = 2;
inline constexpr int light = 3;
inline constexpr int scene_depth = 4;
inline constexpr int panel_table = 5;

}  // namespace loam::unit
