#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/settings/setting.h"
#include "core/world/region.h"

namespace loam {

/// `text`, which is first, then `font`, `size`, `depth`, `inset`, `align`, `spacing` and `line_spacing`.
[[nodiscard]] std::span<const Setting> lettering_options();

/// How text lies in the world.
struct TextPose {
    enum class Surface { wall, ground, ceiling };

    Surface surface = Surface::wall;
    /// The level direction toward the reader.
    Facing facing = Facing::pos_z;
};

/// In the order of TextPose::Surface.
inline constexpr std::array<std::string_view, 3> text_surface_names{"wall", "ground", "ceiling"};
inline constexpr std::array text_facings{Facing::neg_z, Facing::pos_x, Facing::pos_z, Facing::neg_x};
inline constexpr std::array<std::string_view, 4> text_facing_names{"north", "east", "south", "west"};

/// Sets UTF-8 text as voxels. Voxel 0, 0, 0 stands on the baseline of the last line, at its left, middle or
/// right. The letters reach from there toward the reader, or away if they are inset. Throws Error for a font
/// that cannot be opened, a character that it lacks, and text that is empty or too long.
[[nodiscard]] Region set_text(std::string_view text, const Settings& options, TextPose pose);

/// Where a mirror puts `letters`: in the place of their image, but reading the right way round.
[[nodiscard]] GridTransform readable_image(const Box& letters, TextPose pose, const GridTransform& mirror);

}  // namespace loam
