#pragma once

#include <glm/mat4x4.hpp>
#include <glm/vec4.hpp>
#include <map>

#include "core/blocks/appearance.h"

// Minecraft's block models, as its files hold them. Lengths and texture coordinates are in sixteenths. An id
// is whole, such as `minecraft:block/stone`.

namespace loam::java {

struct ModelFace {
    /// The name of a texture variable, without "#".
    std::string texture;
    /// Left, top, right and bottom. If absent, the part of the texture that a cube would show there.
    std::optional<glm::vec4> uv;
    /// Clockwise.
    int quarter_turns = 0;
    std::optional<Facing> cullface;
    /// Negative for no tint.
    int tint_index = -1;
};

struct ModelElement {
    glm::vec3 from{};
    glm::vec3 to{};
    /// Its rotation and rescaling, or any other affine map that does not mirror.
    glm::mat4 transform{1};
    bool shaded = true;
    int light_emission = 0;
    /// By facing.
    std::array<std::optional<ModelFace>, 6> faces;
};

struct TextureVariable {
    /// A texture's id, or "#" and the name of another variable.
    std::string value;
    bool force_translucent = false;
};

struct ModelFile {
    /// An id, or empty.
    std::string parent;
    std::map<std::string, TextureVariable, std::less<>> textures;
    /// If absent, those of the parent.
    std::optional<std::vector<ModelElement>> elements;
};

/// A model as a block state uses it.
struct ModelUse {
    std::string model;
    /// Degrees about x, then y, then z, through the voxel's centre. Each is clockwise as seen from the
    /// positive end of its axis, so y = 90 turns north to east. Loam's own models may use any angle.
    glm::vec3 rotation{};
    /// Whether the textures keep their direction in the world.
    bool uvlock = false;
    int weight = 1;
};

}  // namespace loam::java
