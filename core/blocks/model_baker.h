#pragma once

#include "core/blocks/appearance.h"

namespace loam {

struct ModelVariant {
    int weight = 1;
    std::vector<ModelQuad> quads;
};

/// A block state's model as a pack describes it. Members are as in Appearance.
struct ModelSource {
    /// The block's name, whose base gives the family.
    std::string name;
    /// None for a liquid.
    std::vector<ModelVariant> variants;
    /// If empty, the box around the quads.
    std::vector<Box> boxes;
    /// If not, a model has no boxes, unless it is a plant, which is picked by them.
    bool collides = true;
    /// With no quads, the block is this liquid, and a full cube if `is_source`. With quads, it stands in it.
    std::optional<Fluid> fluid;
    bool is_source = false;
    std::array<std::uint8_t, 3> emission{};
    /// For a block that is no opaque cube. If absent, it follows from the shape.
    std::optional<std::uint8_t> absorption;
    /// Whether it gets the material `plant`, and keeps one of each two quads that lie back to back.
    bool is_plant = false;
    bool scattered = false;
    bool sways = false;
    Rgba tint = white;
    std::uint64_t groups = 0;
    std::uint64_t connects_to = 0;
};

/// Finds the full cube in a model, lays quads that cover one of its sides over that side's texture, and works
/// out materials, covered areas, traits and the mean colour. A model without quads or liquid is invisible.
[[nodiscard]] AppearancePtr bake_model(ModelSource source);

/// The corners of one side of a box, anticlockwise from outside. They start at the top left of the side as
/// Minecraft textures it: upright, with north up on the top, and with south up on the bottom.
[[nodiscard]] std::array<glm::vec3, 4> box_side(glm::vec3 low, glm::vec3 high, Facing facing);

/// The smallest box of whole sixteenths within the voxel that holds these bounds, and is at least one thick.
[[nodiscard]] Box collision_box(glm::vec3 low, glm::vec3 high);

}  // namespace loam
