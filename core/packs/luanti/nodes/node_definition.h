#pragma once

#include <array>
#include <glm/vec3.hpp>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/blocks/appearance.h"
#include "core/blocks/param2.h"

// The part of a Luanti node's definition that says how it looks. Members are named as in the game's Lua API.
// Positions are in Loam's axes, from the node's centre.

namespace loam::luanti {

enum class DrawType : std::uint8_t {
    normal,
    airlike,
    liquid,
    flowingliquid,
    glasslike,
    glasslike_framed,
    glasslike_framed_optional,
    allfaces,
    allfaces_optional,
    torchlike,
    signlike,
    plantlike,
    plantlike_rooted,
    firelike,
    fencelike,
    raillike,
    nodebox,
    mesh
};

inline constexpr std::array<std::string_view, 18> drawtype_names{"normal",
                                                                 "airlike",
                                                                 "liquid",
                                                                 "flowingliquid",
                                                                 "glasslike",
                                                                 "glasslike_framed",
                                                                 "glasslike_framed_optional",
                                                                 "allfaces",
                                                                 "allfaces_optional",
                                                                 "torchlike",
                                                                 "signlike",
                                                                 "plantlike",
                                                                 "plantlike_rooted",
                                                                 "firelike",
                                                                 "fencelike",
                                                                 "raillike",
                                                                 "nodebox",
                                                                 "mesh"};

/// The side that each of a node's six tiles is on.
inline constexpr std::array tile_facings{Facing::pos_y, Facing::neg_y, Facing::pos_x,
                                         Facing::neg_x, Facing::neg_z, Facing::pos_z};

struct TileAnimation {
    enum class Type : std::uint8_t { none, vertical_frames, sheet_2d };

    Type type = Type::none;
    /// A frame's aspect ratio for `vertical_frames`, and the number of frames each way for `sheet_2d`.
    int across = 1;
    int down = 1;
    /// Of the whole loop for `vertical_frames`, and of one frame for `sheet_2d`.
    double seconds = 1;
};

struct TileDefinition {
    /// A file name, with any texture modifiers.
    std::string name;
    TileAnimation animation;
    /// Replaces the node's colour.
    std::optional<Rgba> colour;
    /// The default depends on the drawtype.
    std::optional<bool> backface_culling;
    bool world_aligned = false;
    /// How many nodes a world-aligned texture spans.
    int scale = 1;
};

struct Cuboid {
    glm::vec3 low{-0.5F};
    glm::vec3 high{0.5F};
    /// As in ModelQuad.
    FacingBits if_connected = 0;
    FacingBits unless_connected = 0;
};

struct NodeBox {
    enum class Type : std::uint8_t { regular, fixed, leveled, wallmounted, connected };

    Type type = Type::regular;
    /// For `wallmounted`, exactly three: on the ceiling, on the floor, and on the wall at -x.
    std::vector<Cuboid> cuboids{Cuboid{}};
};

struct NodeDefinition {
    std::string name;
    std::string description;
    std::map<std::string, int, std::less<>> groups;
    DrawType drawtype = DrawType::normal;
    std::string paramtype2;
    float visual_scale = 1;

    /// In a list that is too short, the last tile stands for the rest.
    std::vector<TileDefinition> tiles;
    std::vector<TileDefinition> overlay_tiles;
    std::vector<TileDefinition> special_tiles;
    /// From `use_texture_alpha`.
    Material material = Material::opaque;
    Rgba colour = white;
    std::string palette;
    std::string mesh;

    NodeBox node_box;
    std::optional<NodeBox> collision_box;
    std::optional<NodeBox> selection_box;
    std::vector<std::string> connects_to;
    int leveled = 0;

    std::string liquid_alternative_source;
    int liquid_range = 8;
    int light_source = 0;
    bool sunlight_propagates = false;
    bool walkable = true;
    bool waving = false;

    /// Zero if the node is not in the group.
    [[nodiscard]] int rating(std::string_view group) const {
        const auto found = groups.find(group);
        return found == groups.end() ? 0 : found->second;
    }
    /// The kind of orientation that `param2` holds.
    [[nodiscard]] ParamType2 orientation_type() const {
        const std::size_t index = std::ranges::find(paramtype2_names, paramtype2) - paramtype2_names.begin();
        return index < paramtype2_names.size() ? static_cast<ParamType2>(index) : ParamType2::none;
    }
};

/// What a game and its mods have registered.
struct NodeRegistry {
    std::map<std::string, NodeDefinition, std::less<>> nodes;
    std::map<std::string, std::string, std::less<>> aliases;

    /// Follows aliases. Null for an unknown name.
    [[nodiscard]] const NodeDefinition* find(std::string_view name) const {
        constexpr int max_alias_hops = 8;
        for (int hop = 0; hop < max_alias_hops; ++hop) {
            if (const auto node = nodes.find(name); node != nodes.end()) {
                return &node->second;
            }
            const auto alias = aliases.find(name);
            if (alias == aliases.end()) {
                break;
            }
            name = alias->second;
        }
        return nullptr;
    }
};

}  // namespace loam::luanti
