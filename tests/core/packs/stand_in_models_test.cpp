#include <gtest/gtest.h>

#include <glm/geometric.hpp>
#include <unordered_map>

#include "core/base/error.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_catalog.h"
#include "core/blocks/oriented_block.h"
#include "core/packs/model/model_quads.h"
#include "core/packs/stand_ins/block_rules.h"

namespace loam::java {
namespace {

/// Whether a property has no effect on a block's model, so that one value will do.
bool is_unseen_property(std::string_view block, std::string_view key) {
    return matches_any("waterlogged note instrument distance persistent stage occupied disarmed", key) ||
           (key == "power" && !block.ends_with("_plate")) || (key == "age" && block == "fire") ||
           (key == "powered" && matches_any("*door *_gate *_head *_skull", block));
}

std::vector<std::string> visible_states_of(const Block& block) {
    std::vector<std::string> states{full_name(block.name)};
    for (const Property& property : block.properties) {
        const bool is_unseen = is_unseen_property(block.name, property.key);
        std::vector<std::string> longer;
        for (const std::string& state : states) {
            for (const std::string_view value : is_unseen ? std::vector{property.initial} : property.values) {
                longer.push_back(with_property(state, property.key, value));
            }
        }
        states = std::move(longer);
    }
    return states;
}

struct StandInMesh {
    std::vector<ModelQuad> quads;
    /// By quad.
    std::vector<std::string> textures;
    std::vector<int> tint_indices;
};

/// Throws if a model or a texture variable is undefined.
StandInMesh stand_in_mesh(std::string_view state) {
    const StandIn stand_in = stand_in_for(state);
    const ModelFinder find = [&](std::string_view id) {
        const auto own = stand_in.models.find(id);
        return own != stand_in.models.end() ? &own->second : stand_in_template(id);
    };
    StandInMesh mesh;
    for (const std::vector<ModelUse>* uses : {&stand_in.parts, &stand_in.entity_parts}) {
        for (const ModelUse& use : *uses) {
            const ResolvedModel model = resolve_model(use.model, find).value();
            const QuadDresser note_face = [&](const ModelFace& face, ModelQuad&) {
                mesh.textures.push_back(model.texture(face.texture).value().value);
                mesh.tint_indices.push_back(face.tint_index);
            };
            add_model_quads(model.elements, use, note_face, mesh.quads);
        }
    }
    return mesh;
}

/// The integral over a surface of a polynomial in the position and the normal that has no symmetry. It tells
/// shapes apart however they are divided into quads, as two-point Gauss quadrature is exact for a cubic.
double surface_moment(const std::vector<ModelQuad>& quads, Orientation turn) {
    // Turning the polynomial back is cheaper than turning the surface.
    const auto turned_back = [&](VoxelPos direction) {
        const VoxelPos turned = turn.inverse()(direction);
        return glm::dvec3(turned.x, turned.y, turned.z) / 10.0;
    };
    const glm::dvec3 position_weights = turned_back({17, 7, 11});
    const glm::dvec3 normal_weights = turned_back({3, 5, -7});
    constexpr std::array gauss_nodes{0.2113248654, 0.7886751346};
    double moment = 0;
    for (const ModelQuad& quad : quads) {
        const glm::dvec3 along = quad.corners[1] - quad.corners[0];
        const glm::dvec3 across = quad.corners[3] - quad.corners[0];
        const glm::dvec3 normal = glm::cross(along, across);
        const double area = glm::length(normal);
        const double at_corner = 1 + glm::dot(glm::dvec3(quad.corners[0]) - 0.5, position_weights) +
                                 glm::dot(normal, normal_weights) / area;
        for (const double s : gauss_nodes) {
            for (const double t : gauss_nodes) {
                const double value = at_corner + glm::dot(s * along + t * across, position_weights);
                moment += area * value * value * value;
            }
        }
    }
    return moment;
}

void expect_sound_stand_in(const std::string& state, const StandInMesh& mesh) {
    constexpr std::string_view invisible = "air cave_air void_air water lava bubble_column moving_piston";
    EXPECT_EQ(mesh.quads.empty(), matches_any(invisible, path_of(state))) << state;
    EXPECT_LE(mesh.quads.size(), 64U) << state;
    for (const ModelQuad& quad : mesh.quads) {
        for (int corner = 0; corner < 4; ++corner) {
            const glm::vec3 reach = glm::abs(quad.corners[corner] - 0.5F);
            const glm::vec2 uv_reach = glm::abs(quad.uvs[corner] - 0.5F);
            ASSERT_LE(std::max({reach.x, reach.y, reach.z}), 1.5F) << state;
            ASSERT_LE(std::max(uv_reach.x, uv_reach.y), 0.501F) << state;
        }
    }
}

/// The game gives these no direction, though they have one.
constexpr std::string_view unturnable_blocks =
    "cake *candle sea_pickle turtle_egg sniffer_egg sunflower brewing_stand potted_bamboo";
/// These have no mirror image among their states.
constexpr std::string_view chiral_blocks = "pink_petals wildflowers leaf_litter small_dripleaf";

/// A tripwire without connections runs from north to south.
bool is_unturnable_state(std::string_view state) {
    return matches_any(unturnable_blocks, path_of(state)) ||
           (path_of(state) == "tripwire" && std::ranges::all_of(compass, [&](std::string_view side) {
                return property_of(state, side) == "false";
            }));
}

bool is_chiral_state(std::string_view state) {
    return matches_any(chiral_blocks, path_of(state)) || property_of(state, "copper_golem_pose") == "running";
}

TEST(StandInModels, EveryStateIsSoundAndTurnsWithItsModel) {
    const BlockCatalog catalog;
    for (const Block& block : blocks()) {
        std::unordered_map<std::string, StandInMesh> meshes;
        for (const std::string& state : visible_states_of(block)) {
            ASSERT_NO_THROW(meshes[state] = stand_in_mesh(state)) << state;
            expect_sound_stand_in(state, meshes[state]);
        }
        for (const Orientation turn : {Orientation{1}, Orientation{2}, Orientation{3}, Orientation::mirror(0),
                                       Orientation::mirror(2)}) {
            const auto wrong = std::ranges::find_if(meshes, [&](const auto& entry) {
                if (is_unturnable_state(entry.first) || (turn.mirrored && is_chiral_state(entry.first))) {
                    return false;
                }
                const StandInMesh& turned = meshes.at(oriented_block(catalog, entry.first, turn));
                return std::abs(surface_moment(entry.second.quads, turn) - surface_moment(turned.quads, {})) >
                       1e-3;
            });
            EXPECT_TRUE(wrong == meshes.end()) << wrong->first << (turn.mirrored ? " mirrored" : " turned");
        }
    }
}

TEST(StandInModels, PropertiesThatAreAbsentOrInvalidTakeTheirDefaults) {
    for (const Block& block : blocks()) {
        std::string invalid = full_name(block.name);
        for (const Property& property : block.properties) {
            invalid = with_property(invalid, property.key, "{odd");
        }
        EXPECT_EQ(stand_in_mesh(invalid).textures, stand_in_mesh(full_name(block.name)).textures) << invalid;
    }
    EXPECT_TRUE(stand_in_for("minecraft:no_such_block").parts.empty());
}

TEST(StandInModels, UsesTheGamesModelIdsAndRotations) {
    const StandIn stairs = stand_in_for("minecraft:oak_stairs[facing=south,half=top,shape=inner_right]");
    ASSERT_EQ(stairs.parts.size(), 1U);
    EXPECT_EQ(stairs.parts[0].model, "minecraft:block/oak_stairs_inner");
    EXPECT_EQ(stairs.parts[0].rotation, glm::vec3(180, 180, 0));
    EXPECT_TRUE(stairs.parts[0].uvlock);
    const ModelFile& model = stairs.models.at(stairs.parts[0].model);
    EXPECT_EQ(model.parent, "minecraft:block/inner_stairs");
    EXPECT_EQ(model.textures.at("side").value, "minecraft:block/oak_planks");
}

TEST(StandInModels, EqualIdsMeanEqualModels) {
    std::map<std::string, std::string> descriptions;
    for (const Block& block : blocks()) {
        for (const std::string& state : visible_states_of(block)) {
            for (const auto& [id, model] : stand_in_for(state).models) {
                std::string description = model.parent;
                for (const auto& [variable, texture] : model.textures) {
                    description.append(" ").append(variable).append("=").append(texture.value);
                }
                ASSERT_EQ(descriptions.emplace(id, description).first->second, description) << state;
            }
        }
    }
}

TEST(StandInModels, OldNamesAndPropertiesLookLikeTheNew) {
    for (const auto& [old_state, new_state] :
         {std::pair("grass", "short_grass"), std::pair("sign[rotation=3]", "oak_sign[rotation=3]"),
          std::pair("cauldron[level=2]", "water_cauldron[level=2]"),
          std::pair("brick_wall[east=true,north=false]", "brick_wall[east=low]")}) {
        EXPECT_EQ(stand_in_mesh(full_name(old_state)).textures, stand_in_mesh(full_name(new_state)).textures);
    }
}

TEST(StandInModels, GrassIsACubeWithATintedTopAndOverlay) {
    const StandInMesh mesh = stand_in_mesh("minecraft:grass_block[snowy=false]");
    ASSERT_EQ(mesh.quads.size(), 10U);
    for (std::size_t index = 0; index < mesh.quads.size(); ++index) {
        EXPECT_TRUE(mesh.quads[index].cullface);
        EXPECT_EQ(mesh.tint_indices[index] == 0, matches_any("*_top *_overlay", mesh.textures[index]));
    }
}

TEST(StandInModels, ShapeFilesNameTheLineOfAMistake) {
    ShapeLibrary shapes;
    try {
        shapes.parse("test.txt", "shape post\n\n  box 0,0,0 1,1 n:side\n");
        FAIL();
    } catch (const Error& error) {
        EXPECT_STREQ(error.what(), "test.txt:3: '1,1' is not 3 numbers");
    }
    EXPECT_THROW(shapes.parse("test.txt", "shape copy\n use nothing"), Error);
    EXPECT_THROW(BlockRules("test.txt", "block stone\n draw it"), Error);
}

}  // namespace
}  // namespace loam::java
