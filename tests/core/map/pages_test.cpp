#include "core/map/async_cache.h"
#include "core/map/far_tile.h"
#include "core/map/map_cache.h"
#include "core/map/map_sample.h"
#include "core/map/page.h"
#include "core/map/page_id.h"
#include "core/map/page_table.h"
#include "core/map/top_view.h"
#include "core/view/camera.h"
#include "tests/support/support.h"

namespace loam {
namespace {

TEST(Pages, ABorderRepeatsTheNeighboursEdge) {
    Document document(make_spec("overworld", "1"));
    fill_with(document, {{-9, 60, 5}, {9, 200, 30}}, "loam:brick");
    const TopView view(document.world());
    for (const int level : {0, 2, 6}) {
        const Page left = Page::of(view, {level, -1, 0});
        const Page right = Page::of(view, {level, 0, 0});
        for (int index = 0; index < 2 * Page::side; ++index) {
            const int x = index % 2;
            const int y = index / 2;
            ASSERT_EQ(left.colour.at(PageId::texels + x, y), right.colour.at(x, y)) << level;
            ASSERT_EQ(left.sides.at(PageId::texels + x, y), right.sides.at(x, y)) << level;
            ASSERT_EQ(left.relief.at(PageId::texels + x, y), right.relief.at(x, y)) << level;
        }
    }
}

TEST(Pages, SummariesHaveTheHeightsOfTheVoxels) {
    Document document(make_spec("flat"));
    Rng rng(5);
    for (int count = 0; count < 30; ++count) {
        fill_with(document, random_box(rng, {{-30, 55, -30}, {29, 90, 29}}, 14),
                  count % 3 == 0 ? "air" : "loam:brick");
    }
    const SampleGrid area{-32, -32, 1, 64, 64};
    const std::vector<MapSample> samples = TopView(document.world()).read(area);
    const WorldReader reader(document.world());
    for (int index = 0; index < area.size(); ++index) {
        VoxelPos top = area.place(index) + VoxelPos{0, 100, 0};
        while (reader.at(top) == air) {
            --top.y;
        }
        ASSERT_EQ(samples[index].height(), top.y + 1) << to_string(top);
    }
}

TEST(FarTrees, AreTheGeneratedTreesThatEditsHaveLeft) {
    Document document(make_spec("overworld", "1"));
    const PageId id = PageId::at(FarTile::finest_level, 840, -1290);
    const std::vector<TreeOutline> trees = TopView(document.world()).trees(id).value();
    ASSERT_GT(trees.size(), 20);
    const WorldReader reader(document.world());
    for (const TreeOutline& tree : trees) {
        EXPECT_EQ(reader.at(tree.foot), tree.log) << to_string(tree.foot);
        // The top of the box is the top of the leaves, give or take their ragged fringe.
        int leaves = 0;
        for_each_voxel({{tree.crown.min.x, tree.crown.max.y - 1, tree.crown.min.z}, tree.crown.max},
                       [&](VoxelPos pos) { leaves += reader.at(pos) != air ? 1 : 0; });
        EXPECT_GT(leaves, 0) << to_string(tree.foot);
    }

    const Box cleared{id.origin() + VoxelPos{0, 50, 0},
                      id.origin() + VoxelPos{id.side() - 1, ground_top, 63}};
    fill_with(document, cleared, "air");
    const auto is_beyond = [&](const TreeOutline& tree) { return tree.foot.z > cleared.max.z; };
    const std::vector<TreeOutline> left = TopView(document.world()).trees(id).value();
    EXPECT_TRUE(std::ranges::all_of(left, is_beyond));
    EXPECT_EQ(left.size(), std::ranges::count_if(trees, is_beyond));
    EXPECT_LT(left.size(), trees.size());
}

TEST(Pages, AnEditInvalidatesJustItsPagesAndAGeneratorAll) {
    Document document(make_spec("flat"));
    MapCache maps(document.world());
    std::vector<PageId> ids;
    for (int level = 0; level <= top_page_level; ++level) {
        ids.insert(ids.end(), {PageId::at(level, 20'010, 20'010), PageId::at(level, -20'010, 20'010)});
    }
    maps.pages().request(CacheClient::map, ids);
    const auto take = [&] {
        maps.pages().wait();
        std::vector<std::shared_ptr<const Page>> pages;
        std::ranges::transform(ids, std::back_inserter(pages),
                               [&](PageId id) { return maps.pages().find(id); });
        return pages;
    };
    const auto first = take();
    fill_with(document, {{20'004, 63, 20'004}, {20'028, 70, 20'028}}, "#ff0000");
    const auto edited = take();
    document.undo();
    const auto undone = take();
    Transaction transaction(document, "Generator");
    transaction.set_generator(make_spec("hills"));
    transaction.commit();
    const auto regenerated = take();
    for (std::size_t index = 0; index < ids.size(); ++index) {
        EXPECT_EQ(edited[index]->colour != first[index]->colour, index % 2 == 0) << index;
        EXPECT_EQ(edited[index] != first[index], index % 2 == 0) << index;
        EXPECT_EQ(undone[index]->colour, first[index]->colour);
        EXPECT_NE(regenerated[index], undone[index]);
    }
}

TEST(PageTableTest, EveryEntryNamesTheFinestPageThatIsHeld) {
    Rng rng(9);
    PageTable table(60);
    std::map<int, PageId> atlas;
    std::vector<PageTable::Entry> copy(table.entries().begin(), table.entries().end());
    VoxelPos eye{-29'000'000, 0, 300};
    for (int round = 0; round < 40; ++round) {
        eye = random_voxel(rng, Box{eye, eye}.grown(400));
        std::vector<VoxelPos> places;
        std::vector<PageId> pages;
        for (int count = 0; count < 8; ++count) {
            places.push_back(random_voxel(rng, Box{eye, eye}.grown(800)));
            pages.push_back(PageId::at(rng.between(0, 4), places.back().x, places.back().z));
        }
        table.request(pages, eye);
        ASSERT_LE(table.wanted().size(), 60);
        for (const PageId id : table.wanted()) {
            atlas[table.place(id)] = id;
        }
        ASSERT_TRUE(std::ranges::all_of(table.wanted(), [&](PageId id) { return table.holds(id); }));
        for (const int row : table.refresh(eye)) {
            std::copy_n(&table.entries()[row * PageTable::window], PageTable::window,
                        &copy[row * PageTable::window]);
        }
        for (const VoxelPos place : places) {
            PageId best = PageId::at(0, place.x, place.z);
            const PageTable::Entry entry = copy[(best.z & 31) * PageTable::window + (best.x & 31)];
            while (!table.holds(best)) {
                best = best.parent();
            }
            ASSERT_EQ(atlas[entry.slot], best);
            ASSERT_EQ(entry.level, best.level);
        }
    }
}

TEST(FarPlan, CoversEachPlaceOnceAndGrowsByARingForEachDoubling) {
    Rng rng(2);
    const VoxelPos eye{123'456, 0, -29'000'000};
    const std::vector<PageId> tiles = plan_far_tiles(to_vector(eye), 256, 16384);
    for (int count = 0; count < 2000; ++count) {
        const VoxelPos place = random_voxel(rng, Box{eye, eye}.grown(11'000 >> count % 7));
        ASSERT_EQ(std::ranges::count_if(
                      tiles, [&](PageId id) { return id == PageId::at(id.level, place.x, place.z); }),
                  1);
    }
    EXPECT_LT(plan_far_tiles(to_vector(eye), 256, 32768).size(), tiles.size() + 40);
}

}  // namespace
}  // namespace loam
