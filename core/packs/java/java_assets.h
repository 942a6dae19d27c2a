#pragma once

#include <filesystem>
#include <span>

#include "core/base/error.h"
#include "core/packs/java/pack_texture.h"

namespace loam::java {

/// All that a stack of packs has for blocks, by id. No model is its own ancestor.
struct JavaAssets {
    template <class Value>
    using ById = std::map<std::string, Value, std::less<>>;

    ById<BlockStateFile> block_states;
    ById<ModelFile> models;
    ById<std::unique_ptr<const PackTexture>> textures;
    /// The English names of mods' blocks.
    ById<std::string> labels;

    /// Null if the packs have none that can be decoded.
    [[nodiscard]] TexturePtr texture(std::string_view id) const;
};

/// Later packs lie over earlier ones. A file that is broken is left out with a notice, so that the one below
/// it applies.
[[nodiscard]] JavaAssets load_java_assets(std::span<const std::filesystem::path> packs, Notices& notices);

/// Returns `oak_planks` for `minecraft:block/oak_planks`.
[[nodiscard]] std::string texture_name_of(std::string_view id);

}  // namespace loam::java
