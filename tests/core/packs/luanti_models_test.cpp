#include <glm/glm.hpp>
#include <set>

#include "core/blocks/block_name.h"
#include "core/blocks/luanti_node.h"
#include "core/math/vector.h"
#include "core/packs/luanti/meshes/node_mesh.h"
#include "tests/support/luanti_mods.h"

namespace loam {
namespace {

AppearancePtr node_appearance(const PackPtr& pack, const std::string& name, int param2) {
    return appearance_in(
        pack, block_for({"test:" + name, static_cast<std::uint8_t>(param2)}, *BlockCatalog::built_in()));
}

int tile_number(const TexturePtr& texture) {
    return texture->image().at(0, 0).red;
}

/// Each corner of each quad after `turn`, with its normal and tile and, unless `mirrored`, its texture
/// coordinates.
std::multiset<std::array<long, 9>> turned_corners(const Appearance& block, Orientation turn, bool mirrored) {
    const glm::mat3 matrix(to_vector(turn({1, 0, 0})), to_vector(turn({0, 1, 0})),
                           to_vector(turn({0, 0, 1})));
    std::multiset<std::array<long, 9>> corners;
    // The odd factor keeps round numbers away from the edges of rounding.
    const auto whole = [](float value) { return std::lround(value * 97.3F); };
    for (const ModelQuad& quad : block.quads) {
        for (std::size_t index = 0; index < 4; ++index) {
            const glm::vec3 at = matrix * (quad.corners[index] - 0.5F);
            const glm::vec3 normal = matrix * quad.normal;
            const glm::vec2 uv = mirrored ? glm::vec2(0) : quad.uvs[index];
            corners.insert({whole(at.x), whole(at.y), whole(at.z), whole(normal.x), whole(normal.y),
                            whole(normal.z), tile_number(quad.texture), whole(uv.x), whole(uv.y)});
        }
    }
    return corners;
}

void expect_model_turns(const PackPtr& pack, const std::string& name, int first, int end, int step = 1) {
    for (int param2 = first; param2 < end; param2 += step) {
        const AppearancePtr before = node_appearance(pack, name, param2);
        ASSERT_FALSE(before->quads.empty()) << name;
        for (int index = 0; index < 8; ++index) {
            const Orientation turn{index % 4, index >= 4};
            const LuantiNode turned = oriented_node({"test:" + name, static_cast<std::uint8_t>(param2)},
                                                    pack->paramtype2("test:" + name).value(), turn);
            ASSERT_EQ(turned_corners(*node_appearance(pack, name, turned.param2), {}, turn.mirrored),
                      turned_corners(*before, turn, turn.mirrored))
                << name << " " << param2 << ", turn " << index;
        }
    }
}

TEST(LuantiModels, TheModelOfATurnedNodeIsTheModelTurned) {
    LuantiGameFolder game;
    game.folder.write("game/mods/test/models/wedge.obj",
                      "v -.3 0 .1\nv .3 0 .1\nv .2 .4 .3\nv -.2 .4 .3\nf 1 2 3 4");
    // A mirror is right only for a node whose left and right are alike.
    const PackPtr pack = game.load(R"lua(
        local tiles = {"0.png", "1.png", "2.png", "2.png", "4.png", "5.png"}
        for _, kind in ipairs({"facedir", "colorfacedir", "4dir", "wallmounted", "degrotate", "colordegrotate"}) do
            node("box_" .. kind, {drawtype = "nodebox", paramtype2 = kind, tiles = tiles,
                                  node_box = {type = "fixed", fixed = {-0.25, -0.5, 0.125, 0.25, 0.25, 0.375}}})
            node("mesh_" .. kind, {drawtype = "mesh", mesh = "wedge.obj", paramtype2 = kind})
        end
        for _, kind in ipairs({"torchlike", "signlike", "plantlike", "nodebox"}) do
            node(kind, {drawtype = kind, paramtype2 = "wallmounted", tiles = tiles, node_box = {type = "wallmounted"}})
        end)lua");
    for (const std::string shape : {"box_", "mesh_"}) {
        expect_model_turns(pack, shape + "facedir", 0, 24);
        expect_model_turns(pack, shape + "colorfacedir", 64, 64 + 24, 5);
        expect_model_turns(pack, shape + "4dir", 0, 4);
    }
    // On a floor or a ceiling, `wallmounted` cannot hold a heading.
    for (const char* name :
         {"box_wallmounted", "mesh_wallmounted", "torchlike", "signlike", "plantlike", "nodebox"}) {
        expect_model_turns(pack, name, 2, 6);
    }
    expect_model_turns(pack, "mesh_degrotate", 0, 240, 50);
    expect_model_turns(pack, "mesh_colordegrotate", 0, 24, 5);
}

TEST(LuantiModels, TilesAreOnTheirSidesAndReadUnmirrored) {
    LuantiGameFolder game;
    const PackPtr pack = game.load(R"lua(
        node("cube", {paramtype2 = "facedir"})
        node("aligned", {paramtype2 = "facedir", tiles = {{name = "0.png", align_style = "world"}}}))lua");
    const CubeFaces faces = node_appearance(pack, "cube", 0)->cubes.at(0);
    for (const Facing facing : all_facings) {
        // Luanti's +z is north.
        constexpr std::array tiles{3, 2, 1, 0, 4, 5};
        EXPECT_EQ(tile_number(faces[index_of(facing)].texture), tiles[index_of(facing)]);
        EXPECT_TRUE(facing == Facing::neg_y || faces[index_of(facing)].orientation == 0);
    }
    EXPECT_EQ(tile_number(node_appearance(pack, "cube", 1)->cubes.at(0)[index_of(Facing::pos_x)].texture), 4);
    EXPECT_EQ(tile_number(node_appearance(pack, "cube", 4)->cubes.at(0)[index_of(Facing::neg_z)].texture), 0);
    EXPECT_EQ(node_appearance(pack, "aligned", 13)->cubes, node_appearance(pack, "aligned", 0)->cubes);
}

TEST(LuantiModels, BoxesFollowTheirParam2) {
    LuantiGameFolder game;
    const PackPtr pack = game.load(R"lua(
        node("snow", {drawtype = "nodebox", paramtype2 = "leveled", leveled = 8,
                      node_box = {type = "leveled", fixed = {-0.5, -0.5, -0.5, 0.5, 0.5, 0.5}}})
        node("sign", {drawtype = "nodebox", paramtype2 = "wallmounted", node_box = {type = "wallmounted"}})
        core.register_node(":stairs:slab_wood", {drawtype = "nodebox", paramtype2 = "facedir", tiles = {"0.png"},
                                                 node_box = {type = "fixed", fixed = {{-0.5, -0.5, -0.5, 0.5, 0, 0.5}}}}))lua");
    EXPECT_EQ(node_appearance(pack, "snow", 0)->boxes.at(0), (Box{{0, 0, 0}, {15, 1, 15}}));
    EXPECT_EQ(node_appearance(pack, "snow", 32)->boxes.at(0), (Box{{0, 0, 0}, {15, 7, 15}}));
    EXPECT_EQ(node_appearance(pack, "sign", 4)->boxes.at(0), (Box{{0, 0, 0}, {15, 15, 0}}));
    const AppearancePtr slab = appearance_in(pack, "stairs:slab_wood[type=top]");
    EXPECT_EQ(slab->boxes.at(0), (Box{{0, 8, 0}, {15, 15, 15}}));
    EXPECT_TRUE(slab->covered[index_of(Facing::pos_y)].all());
}

TEST(LuantiModels, FencesAndRailsConnect) {
    LuantiGameFolder game;
    const PackPtr pack = game.load(R"lua(
        node("wall", {drawtype = "nodebox", connects_to = {"group:stone", "test:post"},
                      node_box = {type = "connected", connect_back = {-0.1, 0, 0.25, 0.1, 0.2, 0.5}}})
        node("stone", {groups = {stone = 1}}) node("post", {drawtype = "fencelike"})
        node("rail", {drawtype = "raillike"})
        node("fuse", {drawtype = "raillike", groups = {connect_to_raillike = core.raillike_group("fuse")}}))lua");
    const auto connects = [&](const std::string& from, const std::string& to) {
        return (node_appearance(pack, from, 0)->connects_to & node_appearance(pack, to, 0)->groups) != 0;
    };
    EXPECT_TRUE(connects("wall", "stone") && connects("wall", "post") && connects("post", "post") &&
                connects("rail", "rail"));
    EXPECT_FALSE(connects("wall", "wall") || connects("post", "stone") || connects("rail", "fuse"));
    const AppearancePtr wall = node_appearance(pack, "wall", 0);
    for (const ModelQuad& quad : wall->quads) {
        EXPECT_EQ(quad.if_connected, facing_bit(Facing::neg_z));
        EXPECT_LE(quad.corners[0].z, 0.25F);
    }
    EXPECT_EQ(appearance_in(pack, "test:post[east=true,north=false]")->boxes.size(), 3);
    const AppearancePtr rail = node_appearance(pack, "rail", 0);
    const FacingBits east = facing_bit(Facing::pos_x);
    const FacingBits south = facing_bit(Facing::pos_z);
    const FacingBits north = facing_bit(Facing::neg_z);
    for (const auto& [sides, tile] : std::map<FacingBits, int>{
             {0, 0}, {east, 0}, {east | south, 1}, {east | south | north, 2}, {63, 3}}) {
        std::vector<int> drawn;
        for (const ModelQuad& quad : rail->quads) {
            if (quad.is_drawn(sides) && quad.normal.y > 0) {
                drawn.push_back(tile_number(quad.texture));
            }
        }
        EXPECT_EQ(drawn, std::vector{tile});
    }
}

TEST(LuantiModels, ColoursOverlaysAnimationsAndLight) {
    LuantiGameFolder game;
    const PackPtr pack = game.load(R"lua(
        local palette = "[fill:2x1:red^[fill:1x1:1,0:blue"
        node("dyed", {paramtype2 = "colorfacedir", palette = palette, tiles = {"[fill:1x1:white"}})
        node("grass", {color = {g = 255}, tiles = {{name = "[fill:2x1:red", color = "white"}},
                       overlay_tiles = {"[combine:2x1^[fill:1x1:white"}})
        node("lamp", {light_source = 14, tiles = {{name = "[fill:2x6:red", animation = {type = "vertical_frames", length = 3}}}}))lua");
    EXPECT_EQ(node_appearance(pack, "dyed", 96 + 5)->colour, (Rgba{255, 0, 0}));
    EXPECT_EQ(node_appearance(pack, "dyed", 128 + 5)->colour, (Rgba{0, 0, 255}));
    EXPECT_EQ(node_appearance(pack, "dyed", 0)->cubes.at(0)[0].texture,
              node_appearance(pack, "dyed", 128)->cubes.at(0)[0].texture);
    EXPECT_THAT(node_appearance(pack, "grass", 0)->cubes.at(0)[0].texture->image().pixels,
                testing::ElementsAre(Rgba{0, 255, 0}, Rgba{255, 0, 0}));
    const AppearancePtr lamp = node_appearance(pack, "lamp", 0);
    EXPECT_THAT(lamp->traits.emission, testing::ElementsAre(14, 7, 7));
    EXPECT_EQ(phase_at(*lamp->cubes.at(0)[0].texture, 2.5).frame, 2);
}

TEST(LuantiModels, EveryDrawtypeHasItsMaterial) {
    LuantiGameFolder game;
    const PackPtr pack = game.load(R"lua(
        for _, kind in ipairs({"normal", "airlike", "glasslike", "glasslike_framed", "allfaces_optional", "plantlike",
                               "firelike", "plantlike_rooted", "liquid", "flowingliquid"}) do
            local tiles = {"[combine:2x2^[fill:1x1:red"}
            node(kind, {drawtype = kind, tiles = tiles, special_tiles = tiles, walkable = false,
                        liquid_alternative_source = "test:liquid", use_texture_alpha = kind:find("liquid") and "blend"})
        end
        node("wheat", {drawtype = "plantlike", paramtype2 = "meshoptions", walkable = false, waving = 1}))lua");
    for (const auto& [name, material] :
         std::map<std::string, Material>{{"normal", Material::opaque},
                                         {"airlike", Material::none},
                                         {"glasslike", Material::cutout},
                                         {"glasslike_framed", Material::cutout},
                                         {"allfaces_optional", Material::cutout},
                                         {"plantlike", Material::plant},
                                         {"firelike", Material::plant},
                                         {"liquid", Material::transparent}}) {
        EXPECT_EQ(node_appearance(pack, name, 0)->traits.material, material) << name;
    }
    const AppearancePtr rooted = node_appearance(pack, "plantlike_rooted", 0);
    EXPECT_EQ(rooted->cubes.size(), 1);
    EXPECT_EQ(rooted->quads.at(0).corners[0].y, 2);
    const Fluid flowing = node_appearance(pack, "flowingliquid", 3)->fluid.value();
    EXPECT_EQ(flowing.height, 7);
    EXPECT_EQ(flowing.kind, node_appearance(pack, "liquid", 0)->fluid.value().kind);
    const AppearancePtr wheat = node_appearance(pack, "wheat", 3 + 8);
    EXPECT_EQ(wheat->quads.size(), 4);
    EXPECT_TRUE(wheat->scattered && wheat->sways);
}

TEST(LuantiMeshes, GroupsOfAnObjTakeTilesInOrder) {
    const luanti::NodeMesh mesh = luanti::read_obj_mesh(
        "\xef\xbb\xbfv 1 2 3\r\nv 0 0 0 # comment\r\nv\t0 1 0\r\nvt 0.25 1\r\nusemtl a\r\nf 1/1/1 2//1 -1\r\n"
        "usemtl b\r\nf 1 2 3\r\ng second\r\nf 1 2 3\r\nusemtl c\r\nf 1 2 3\r\n");
    std::vector<int> tiles;
    std::ranges::transform(mesh.faces, std::back_inserter(tiles), &luanti::MeshFace::tile);
    EXPECT_THAT(tiles, testing::ElementsAre(0, 0, 1, 2));
    EXPECT_EQ(mesh.faces[0].corners[0].position, glm::vec3(-1, 2, -3));
    EXPECT_EQ(mesh.faces[0].corners[0].uv, glm::vec2(0.25, 0));

    const std::string tetrahedron = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\n";
    EXPECT_FALSE(luanti::read_obj_mesh(tetrahedron).is_watertight());
    EXPECT_TRUE(luanti::read_obj_mesh(tetrahedron + "f 2 3 4").is_watertight());
}

TEST(LuantiMeshes, NodesOfAB3dMoveTheirVertices) {
    const luanti::MeshFace face = luanti::read_b3d_mesh(sample_b3d()).faces.at(0);
    EXPECT_LT(glm::distance(face.corners[1].position, glm::vec3(0, 1, -1)), 1e-5F);
    EXPECT_LT(glm::distance(face.corners[2].position, glm::vec3(0, 2, 0)), 1e-5F);
    EXPECT_EQ(face.corners[1].uv, glm::vec2(1, 1));
}

}  // namespace
}  // namespace loam
