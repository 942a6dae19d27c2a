#pragma once

#include "core/packs/model/model_file.h"

// Loam's own models and textures for Minecraft's blocks, which stand in for whatever the packs lack. They use
// the game's ids, so a pack's texture or model replaces the one of the same id. Thread-safe.

namespace loam::java {

/// What one block state is made of.
struct StandIn {
    /// What the game's block state file would choose.
    std::vector<ModelUse> parts;
    /// What the game draws in code: all of a chest, or the body of a bell.
    std::vector<ModelUse> entity_parts;
    /// The models that only this block uses, by id. Other ids are those of `stand_in_template`.
    std::map<std::string, ModelFile, std::less<>> models;
};

/// `state` is a block of any version of the game, with every property spelled out. Liquids and air have no
/// parts.
[[nodiscard]] StandIn stand_in_for(std::string_view state);

/// A model that others have as their parent, such as `minecraft:block/cube_all`. Null if there is none.
[[nodiscard]] const ModelFile* stand_in_template(std::string_view id);

/// Draws a texture for any id that a stand-in uses. One that is drawn with a tint is grey, as the game's is.
/// Returns nothing for an id that it knows nothing of.
[[nodiscard]] std::optional<Image> stand_in_texture(std::string_view id);

/// The ids that other versions of the game have for a texture, the likeliest first.
[[nodiscard]] std::vector<std::string> other_texture_ids(std::string_view id);

}  // namespace loam::java
