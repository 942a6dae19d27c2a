#include "core/blocks/luanti_node.h"

#include <fmt/format.h>

#include <set>

#include "core/base/embedded.h"
#include "core/base/text.h"
#include "core/blocks/oriented_block.h"
#include "tests/support/support.h"

namespace loam {
namespace {

using NodeAndParam2 = std::pair<std::string, int>;

NodeAndParam2 turned_node(const NodeAndParam2& node, Orientation turn,
                          const BlockCatalog& catalog = *BlockCatalog::built_in()) {
    const std::string name = block_for({node.first, static_cast<std::uint8_t>(node.second)}, catalog);
    const LuantiNode turned = node_for(oriented_block(catalog, name, turn), catalog);
    return {turned.name, turned.param2};
}

/// What Luanti's `rotateAlongYAxis` makes of each value in a quarter turn.
constexpr std::array<int, 24> facedir_after_turn{1, 2,  3,  0, 13, 14, 15, 12, 17, 18, 19, 16,
                                                 9, 10, 11, 8, 5,  6,  7,  4,  23, 20, 21, 22};
constexpr std::array<int, 6> wallmounted_after_turn{0, 1, 5, 4, 2, 3};

TEST(LuantiTurning, EveryNodeOfMinetestGameTurnsAsInLuantiAndComesBack) {
    int oriented = 0;
    for (const std::string_view line :
         split(find_embedded(embedded_resources(), "foreign/luanti_nodes.txt"), '\n')) {
        const std::vector<std::string_view> words = split(line, ' ');
        const std::string name(words.front());
        if (words.size() != 5) {
            continue;
        }
        const std::span<const int> table =
            words[1] == "facedir" ? facedir_after_turn : std::span<const int>(wallmounted_after_turn);
        const bool turns = words[1] == "facedir" || words[1] == "wallmounted";
        oriented += turns ? 1 : 0;
        for (int param2 = 0; param2 < std::ssize(table); ++param2) {
            const NodeAndParam2 node{name, param2};
            ASSERT_EQ(turned_node(node, {1}), NodeAndParam2(name, turns ? table[param2] : param2));
            for (int axis = 0; axis < 3; ++axis) {
                ASSERT_EQ(
                    turned_node(turned_node(node, Orientation::mirror(axis)), Orientation::mirror(axis)),
                    node);
            }
        }
    }
    EXPECT_GT(oriented, 200);
    RecordProperty("nodes", oriented);
}

TEST(LuantiTurning, StairsSlabsAndCornersFillTheMirroredOctants) {
    // From the node boxes of Minetest Game, as right, top and back.
    const std::vector<VoxelPos> slab{{-1, -1, -1}, {-1, -1, 1}, {1, -1, -1}, {1, -1, 1}};
    const std::map<std::string, std::vector<VoxelPos>> above_slab{
        {"stairs:slab_wood", {}},
        {"stairs:stair_outer_wood", {{-1, 1, 1}}},
        {"stairs:stair_wood", {{-1, 1, 1}, {1, 1, 1}}},
        {"stairs:stair_inner_wood", {{-1, 1, 1}, {1, 1, 1}, {-1, 1, -1}}}};
    const auto octants = [&](const NodeAndParam2& node, Orientation turn) {
        const auto [top, back] = frame_of_facedir(node.second);
        const VoxelPos right{back.y * top.z - back.z * top.y, back.z * top.x - back.x * top.z,
                             back.x * top.y - back.y * top.x};
        std::set<VoxelPos> filled;
        for (const std::vector<VoxelPos>& part : {slab, above_slab.at(node.first)}) {
            for (const VoxelPos at : part) {
                filled.insert(turn(right * at.x + top * at.y + back * at.z));
            }
        }
        return filled;
    };
    for (const auto& entry : above_slab) {
        for (int index = 0; index < 24 * 16; ++index) {
            const NodeAndParam2 node{entry.first, index / 16};
            const Orientation turn{index & 3, (index & 4) != 0, (index & 8) != 0};
            ASSERT_EQ(octants(turned_node(node, turn), {}), octants(node, turn)) << entry.first << index;
        }
    }
}

TEST(LuantiTurning, AMirrorExchangesHingesAndTorches) {
    EXPECT_EQ(turned_node({"doors:door_wood_a", 0}, Orientation::mirror(0)),
              NodeAndParam2("doors:door_wood_b", 0));
    EXPECT_EQ(turned_node({"doors:door_wood_c", 1}, Orientation::mirror(0)),
              NodeAndParam2("doors:door_wood_d", 3));
    EXPECT_EQ(turned_node({"default:chest", 0}, Orientation::mirror(2)), NodeAndParam2("default:chest", 2));
    EXPECT_EQ(turned_node({"default:torch_wall", 2}, Orientation::mirror(0)),
              NodeAndParam2("default:torch_wall", 3));
    EXPECT_EQ(turned_node({"default:torch", 1}, Orientation::mirror(1)),
              NodeAndParam2("default:torch_ceiling", 0));
    EXPECT_EQ(
        oriented_block(*BlockCatalog::built_in(), "xpanes:pane_flat[chance=64,east=true,north=false]", {1}),
        "xpanes:pane_flat[chance=64,east=false,param2=1,south=true]");
}

TEST(LuantiTurning, ADefinitionSaysHowAModsNodeTurnsAndItsColourStays) {
    BlockCatalog catalog = *BlockCatalog::built_in();
    EXPECT_EQ(turned_node({"mod:facedir", 7}, {1}, catalog).second, 7);
    for (const auto& [type, before, turned, mirrored] :
         std::vector<std::tuple<std::string, int, int, int>>{{"facedir", 7, 12, 5},
                                                             {"colorfacedir", 160 + 1, 160 + 2, 160 + 3},
                                                             {"4dir", 3, 0, 1},
                                                             {"color4dir", 252 + 3, 252, 252 + 1},
                                                             {"wallmounted", 2, 5, 3},
                                                             {"colorwallmounted", 248 + 4, 248 + 2, 248 + 4},
                                                             {"degrotate", 200, 140, 40},
                                                             {"colordegrotate", 64 + 20, 64 + 14, 64 + 4},
                                                             {"none", 9, 9, 9}}) {
        catalog.add(fmt::format(R"({{"blocks": [{{"name": "mod:{0}", "paramtype2": "{0}"}}]}})", type),
                    "mod.json", built_in_texture);
        EXPECT_EQ(turned_node({"mod:" + type, before}, {1}, catalog).second, turned) << type;
        EXPECT_EQ(turned_node({"mod:" + type, before}, Orientation::mirror(0), catalog).second, mirrored)
            << type;
    }
    EXPECT_THAT(error_from([&] {
                    catalog.add(R"({"blocks": [{"name": "a:b", "paramtype2": "x"}]})", "mod.json",
                                built_in_texture);
                }),
                HasSubstr("colorfacedir"));
}

}  // namespace
}  // namespace loam
