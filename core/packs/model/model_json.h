#pragma once

#include "core/packs/model/block_state_file.h"

// The JSON files of a resource pack. Each function throws Error with the cause, and ignores unknown keys, as
// the game does.

namespace loam::java {

[[nodiscard]] ModelFile parse_model_file(std::string_view json);
[[nodiscard]] BlockStateFile parse_block_state_file(std::string_view json);

/// The `animation` of a texture's .mcmeta file.
struct AnimationFile {
    /// Of one frame, or zero if it follows from the picture.
    int width = 0;
    int height = 0;
    int frame_ticks = 1;
    bool interpolates = false;
    /// Empty for all frames in order.
    std::vector<BlockTexture::Step> steps;
};

/// Returns nothing if the file has no animation.
[[nodiscard]] std::optional<AnimationFile> parse_animation_file(std::string_view json);

/// The names of blocks in a language file, by id.
[[nodiscard]] std::map<std::string, std::string> parse_block_labels(std::string_view json);

}  // namespace loam::java
