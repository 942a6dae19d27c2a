#include "core/packs/luanti/models/node_model.h"

#include <glm/glm.hpp>

#include "core/base/error.h"
#include "core/base/hash.h"
#include "core/packs/luanti/models/sheets.h"
#include "core/packs/luanti/models/solids.h"

namespace loam::luanti {
namespace {

void add_drawtype(QuadBuilder& builder, const NodeMesh* mesh) {
    const NodeDefinition& node = builder.node();
    const std::array<Cuboid, 1> cube{};
    switch (node.drawtype) {
    case DrawType::normal:
        return add_boxes(builder, cube, 1);
    case DrawType::allfaces:
    case DrawType::allfaces_optional:
        return add_boxes(builder, cube, node.visual_scale);
    case DrawType::glasslike:
    case DrawType::glasslike_framed:
    case DrawType::glasslike_framed_optional:
        return add_glass(builder);
    case DrawType::nodebox:
        return add_boxes(builder, placed_cuboids(node.node_box, builder.state()), node.visual_scale);
    case DrawType::fencelike:
        return add_boxes(builder, fence_cuboids(), 1);
    case DrawType::mesh:
        if (mesh == nullptr) {
            throw Error("the node's mesh is missing");
        }
        return add_mesh(builder, *mesh);
    case DrawType::plantlike_rooted:
        add_boxes(builder, cube, 1);
        return add_plant(builder);
    case DrawType::plantlike:
        return add_plant(builder);
    case DrawType::firelike:
        return add_fire(builder);
    case DrawType::torchlike:
        return add_torch(builder);
    case DrawType::signlike:
        return add_sign(builder);
    case DrawType::raillike:
        return add_rail(builder);
    case DrawType::airlike:
    case DrawType::liquid:
    case DrawType::flowingliquid:
        break;
    }
}

/// In sixteenths. A liquid with a short range uses only the highest levels.
int flowing_height(const NodeState& state) {
    const int range = state.node.liquid_range;
    const int level = std::max((state.param2 & 7) - (8 - range), 0);
    return (2 * level + 1) * shape_units / (2 * range);
}

Fluid fluid_of_node(const QuadBuilder& builder) {
    const NodeDefinition& node = builder.node();
    const bool is_source = node.drawtype == DrawType::liquid;
    const auto face = [&](std::size_t tile, std::size_t special_tile) {
        const ModelQuad quad = (is_source ? builder.tile(tile) : builder.special_tile(special_tile)).quad;
        return CubeFace{.texture = quad.texture, .tint = quad.tint};
    };
    return {.kind = hash_text(node.liquid_alternative_source.empty() ? node.name
                                                                     : node.liquid_alternative_source) |
                    1,
            .height = is_source ? shape_units : flowing_height(builder.state()),
            .material = node.material == Material::opaque ? Material::opaque : Material::transparent,
            .still = face(0, 0),
            .flowing = face(2, 1),
            .colour = builder.colour()};
}

/// Loam has one set of boxes, for collision and picking, which depends on the block's name alone.
std::vector<Box> collision_boxes_of(const NodeState& state) {
    const NodeDefinition& node = state.node;
    std::vector<Cuboid> cuboids;
    if (node.walkable && node.collision_box) {
        cuboids = placed_cuboids(*node.collision_box, state);
    } else if (node.drawtype == DrawType::nodebox) {
        cuboids = placed_cuboids(node.node_box, state);
    } else if (node.drawtype == DrawType::fencelike) {
        cuboids = fence_cuboids();
    } else if (node.selection_box && node.drawtype != DrawType::airlike) {
        cuboids = placed_cuboids(*node.selection_box, state);
    }
    std::vector<Box> boxes;
    for (const Cuboid& cuboid : cuboids) {
        const glm::vec3 gap = glm::max(cuboid.low, -cuboid.high);
        const bool is_present =
            (cuboid.if_connected & ~state.connected) == 0 && (cuboid.unless_connected & state.connected) == 0;
        if (is_present && std::max({gap.x, gap.y, gap.z}) < 0.5F) {
            boxes.push_back(collision_box(cuboid.low + 0.5F, cuboid.high + 0.5F));
        }
    }
    return boxes;
}

/// Luanti's light has no colour, so this takes it from the brightest texels.
std::array<std::uint8_t, 3> emission_of(const ModelSource& model, int level) {
    std::map<const BlockTexture*, Tint> textures;
    for (const ModelQuad& quad : model.variants.front().quads) {
        textures[quad.texture.get()] = quad.tint;
    }
    if (model.fluid) {
        textures[model.fluid->still.texture.get()] = model.fluid->still.tint;
    }
    // Whole numbers, so that the order of the textures does not matter.
    glm::u64vec3 sum(1);
    for (const auto& [texture, tint] : textures) {
        for (Rgba texel : texture->image().pixels) {
            texel = tint == Tint::fixed ? tinted(texel, model.tint) : texel;
            const double value = std::max({texel.red, texel.green, texel.blue}) / 255.0;
            sum += glm::u64vec3(glm::dvec3(texel.red, texel.green, texel.blue) *
                                (std::pow(value, 8) * texel.alpha));
        }
    }
    // A level is also a range. Halving the saturation keeps the rim of the light from being one pure colour.
    const glm::dvec3 colour = glm::dvec3(sum) / static_cast<double>(std::max({sum.x, sum.y, sum.z}));
    const glm::u8vec3 levels(glm::round((colour + 1.0) * (level / 2.0)));
    return {levels.x, levels.y, levels.z};
}

}  // namespace

ModelSource model_of_node(const NodeState& state, const TileTextures& textures, const NodeMesh* mesh) {
    const NodeDefinition& node = state.node;
    QuadBuilder builder(state, textures);
    add_drawtype(builder, mesh);
    ModelSource model{.name = node.name,
                      .boxes = collision_boxes_of(state),
                      .collides = node.walkable,
                      .tint = builder.colour()};
    model.variants.push_back({.quads = builder.take()});
    if (node.drawtype == DrawType::liquid || node.drawtype == DrawType::flowingliquid) {
        model.fluid = fluid_of_node(builder);
        model.is_source = node.drawtype == DrawType::liquid;
    }
    if (node.light_source > 0) {
        model.emission = emission_of(model, node.light_source);
    }
    const bool is_leafy = node.drawtype == DrawType::allfaces || node.drawtype == DrawType::allfaces_optional;
    if (node.sunlight_propagates || is_leafy || model.fluid) {
        model.absorption = node.sunlight_propagates ? 0 : 1;
    }
    constexpr int random_offset_bit = 8;
    model.is_plant =
        !node.walkable && (node.drawtype == DrawType::plantlike || node.drawtype == DrawType::firelike);
    model.scattered =
        model.is_plant && node.paramtype2 == "meshoptions" && (state.param2 & random_offset_bit) != 0;
    model.sways = node.waving && (is_leafy || model.is_plant);
    return model;
}

}  // namespace loam::luanti
