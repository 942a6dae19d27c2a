#pragma once

#include <mutex>

#include "core/packs/luanti/nodes/node_definition.h"
#include "core/packs/luanti/textures/texture_expression.h"

namespace loam::luanti {

/// A tile and the colour that multiplies it.
struct TextureLayer {
    const TileDefinition* tile = nullptr;
    Rgba colour = white;
};

/// Makes the textures of tiles when they are first asked for. Thread-safe.
class TileTextures {
public:
    explicit TileTextures(TextureFiles files) : files_(std::move(files)) {}

    /// Lays later layers over earlier ones. Equal layers give the same pointer. Throws Error as
    /// `evaluate_texture` does.
    [[nodiscard]] TexturePtr texture(std::span<const TextureLayer> layers) const;

private:
    TextureFiles files_;
    mutable std::mutex mutex_;
    mutable std::map<std::string, TexturePtr> made_;
};

}  // namespace loam::luanti
