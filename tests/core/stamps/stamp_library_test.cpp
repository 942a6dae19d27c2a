#include "core/stamps/stamp_library.h"

#include "core/blocks/block_name.h"
#include "core/edit/voxel_writer.h"
#include "core/stamps/stamp_thumbnail.h"
#include "tests/support/region_voxels.h"
#include "tests/support/support.h"

namespace loam {
namespace {

class StampLibraryTest : public testing::Test {
protected:
    StampLibraryTest() { fill_with(world_, {{0, 0, 0}, {2, 1, 0}}, "loam:brick"); }

    void save(std::string_view name, bool replace = false) {
        library_.save(name, world_, Box{{0, 0, 0}, {2, 1, 0}}, replace, progress_);
    }
    StampThumbnail thumbnail(std::string_view name) {
        return stamp_thumbnail(library_.find(name), catalog_, {}, progress_, cache_.path());
    }

    TempFolder folder_;
    TempFolder cache_;
    StampLibrary library_{folder_.path()};
    Document world_{make_spec("empty")};
    CatalogPtr catalog_ = BlockCatalog::built_in();
    Progress progress_;
};

TEST_F(StampLibraryTest, TheBuiltInStampsAreOfLoamsBlocksAndHavePictures) {
    ASSERT_GE(library_.list().size(), 6);
    for (const LibraryStamp& stamp : library_.list()) {
        for (const auto& [pos, block] :
             named_voxels(open_stamp(stamp, catalog_, progress_).document->world())) {
            ASSERT_NE(catalog_->find(base_name(block)), nullptr) << block;
        }
        const std::vector<Rgba> pixels = thumbnail(stamp.name).picture.pixels;
        EXPECT_GT(std::ranges::count(pixels, 255, &Rgba::alpha), pixels.size() / 10) << stamp.name;
    }
}

TEST_F(StampLibraryTest, ASelectionKeepsItsShapeItsAirAndItsBlockData) {
    Transaction transaction(world_, "Chest");
    VoxelWriter voxels(transaction);
    voxels.set({1, 2, 0}, voxels.blocks().intern("minecraft:chest[facing=east]"));
    voxels.set_extra({1, 2, 0}, "contents");
    voxels.flush();
    transaction.commit();
    const Region chosen = Region(Box{{0, 0, 0}, {2, 3, 0}}) - Box{{0, 3, 0}, {0, 3, 0}};
    library_.save("Café 1.5", world_, chosen, false, progress_);

    const OpenedStamp stamp = open_stamp(library_.find("café 1.5"), catalog_, progress_);
    EXPECT_EQ(named_voxels(stamp.document->world()), named_voxels(world_.world()));
    EXPECT_EQ(voxel_set_of(stamp.with_air), voxel_set_of(chosen));
    EXPECT_EQ(WorldReader(stamp.document->world()).extras({}),
              (Extras{{local_index({1, 2, 0}), "contents"}}));
}

TEST_F(StampLibraryTest, NothingIsReplacedUnaskedOrWrittenOutsideTheFolder) {
    save("Wall");
    save("Well");
    EXPECT_FALSE(library_.find("well").is_built_in());
    EXPECT_THAT(error_from([&] { save("wall"); }), HasSubstr("already a stamp \"Wall\""));
    EXPECT_THAT(error_from([&] { library_.rename("Well", "WALL"); }), HasSubstr("already"));
    for (const char* name : {"", "../a", "a/b", ".a", "a\n"}) {
        EXPECT_THAT(error_from([&] { save(name); }), HasSubstr("a stamp's name"));
        EXPECT_THAT(error_from([&] { library_.rename("Wall", name); }), HasSubstr("a stamp's name"));
    }
    save("wall", true);
    library_.rename("wall", "WALL");
    library_.remove("Well");
    EXPECT_THAT(folder_.names(), testing::ElementsAre("WALL.loam"));
    EXPECT_THAT(error_from([&] { library_.remove("Well"); }), HasSubstr("comes with Loam"));
    EXPECT_THAT(error_from([&] {
                    library_.save("Air", world_, Box{{9, 9, 9}, {9, 9, 9}}, false, progress_);
                }),
                HasSubstr("nothing but air"));
}

TEST_F(StampLibraryTest, ReplacingAStampSparesAnotherFileWithItsStem) {
    save("Wall");
    folder_.write("Wall.csv", "x,y,z,block\n0,0,0,loam:stone\n");
    ASSERT_EQ(library_.find("Wall").file.extension(), ".csv");
    EXPECT_THAT(error_from([&] { save("Wall", true); }), HasSubstr("Wall.loam: it is there already"));
    EXPECT_THAT(folder_.names(), testing::UnorderedElementsAre("Wall.csv", "Wall.loam"));
}

TEST_F(StampLibraryTest, AThumbnailIsCachedUntilItsFileChanges) {
    folder_.write("Row.csv", "x,y,z,block\n0,0,0,loam:brick\n3,0,0,loam:stone\n");
    const StampThumbnail drawn = thumbnail("Row");
    EXPECT_EQ(drawn.size, (VoxelPos{4, 1, 1}));
    const std::string cached = cache_.names().at(0);
    cache_.write(cached, "7,7,7\n" + encode_png(drawn.picture));
    EXPECT_EQ(thumbnail("Row").size, (VoxelPos{7, 7, 7}));
    cache_.write(cached, "7,7,7");
    EXPECT_EQ(thumbnail("Row").picture, drawn.picture);

    folder_.write("Row.csv", "x,y,z,block\n0,0,zero,loam:brick\n");
    EXPECT_THAT(error_from([&] { thumbnail("Row"); }), HasSubstr("Row.csv: "));
}

}  // namespace
}  // namespace loam
