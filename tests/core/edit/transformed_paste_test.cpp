#include "core/edit/transformed_paste.h"

#include <cmath>
#include <numbers>

#include "core/edit/flood.h"
#include "core/edit/rewrite.h"
#include "core/edit/tilted_block.h"
#include "core/gen/generators.h"
#include "core/world/queries.h"
#include "tests/core/entities/entity_test.h"

namespace loam {
namespace {

class FreeTransforms : public testing::Test {
protected:
    using Values = std::vector<std::pair<std::string, std::string>>;

    static constexpr Box around{{-70, -5, -70}, {70, 45, 70}};

    void transform_by(const Box& box, Values values) {
        values.emplace_back("box", to_string(box));
        run_edit(document_, transform_operation(), values);
    }

    [[nodiscard]] std::uint64_t count_of(std::string_view prefix) {
        std::uint64_t found = 0;
        for (const auto& [name, count] : count_blocks(document_.world(), around, progress_)) {
            found += name.starts_with(prefix) ? count : 0;
        }
        return found;
    }

    void add_chest(VoxelPos pos, const std::string& data) {
        Transaction transaction(document_, "Chest");
        const BlockId chest = document_.world().blocks().intern("minecraft:chest[facing=north]");
        rewrite(
            transaction, Box{pos, pos}, progress_,
            [&](SectionPos, const Mask&, Voxels& voxels) { voxels[local_index(pos)] = chest; },
            [&](SectionPos) {
                return Extras{{local_index(pos), data}};
            });
        transaction.commit();
    }

    [[nodiscard]] std::vector<std::string> block_data() const {
        std::vector<std::string> found;
        const WorldReader reader(document_.world());
        for_each_section(around, [&](SectionPos pos) {
            for (const auto& [index, data] : reader.extras(pos.origin())) {
                found.push_back(data);
            }
        });
        std::ranges::sort(found);
        return found;
    }

    Progress progress_;
    Document document_{make_spec("empty")};
};

TEST_F(FreeTransforms, ResamplingByQuarterTurnsEqualsTheExactPath) {
    Rng rng(5);
    constexpr Box box{{-20, 3, -9}, {17, 12, 25}};
    for (int count = 0; count < 25; ++count) {
        const std::array names{"loam:brick", "loam:oak_stairs[facing=east]", "loam:oak_log[axis=x]", "air"};
        fill_with(document_, random_box(rng, box, 9), random_item(rng, names));
    }
    for (const Vector degrees :
         {Vector(0, 90, 0), Vector(0, 180, 0), Vector(0, -90, 0), Vector(180, 90, 0)}) {
        const PieceTransform transform{box, {.flip = {0, rng.chance(0.5F)}, .degrees = degrees}};
        ASSERT_TRUE(transform.on_grid());
        const Piece piece = Piece::of(WorldReader(document_.world()), box);
        std::vector<std::vector<std::string>> results;
        for (const bool resamples : {false, true}) {
            Document target(make_spec("empty"));
            Transaction transaction(target, "Paste");
            paste(transaction,
                  resamples ? transformed_piece(piece, box, transform.free, progress_).piece : piece,
                  resamples ? GridTransform{} : transform.on_grid().value_or(GridTransform{}), {}, progress_);
            transaction.commit();
            const Grid<BlockId> voxels = read_voxels(target.world(), transform.free.target_box(box));
            std::vector<std::string>& names = results.emplace_back();
            for_each_voxel(transform.free.target_box(box),
                           [&](VoxelPos pos) { names.push_back(target.world().blocks().name(voxels[pos])); });
        }
        EXPECT_TRUE(results[0] == results[1]);
    }
    EXPECT_EQ((FreeTransform{.degrees = {0, 90, 0}}.as_orientation()), Orientation{1});
}

TEST_F(FreeTransforms, ASlabTurnsClockwiseWithoutHoles) {
    constexpr Box slab{{-30, 0, -8}, {30, 1, 8}};
    fill_with(document_, slab, "loam:brick");
    transform_by(slab, {{"rotate", "30"}});
    const double sine = 0.5;
    const double cosine = std::numbers::sqrt3 / 2;
    constexpr Box area{{-40, 0, -40}, {40, 1, 40}};
    const Grid<BlockId> voxels = read_voxels(document_.world(), area);
    for_each_voxel(area, [&](VoxelPos pos) {
        const double outside = std::max(std::abs(pos.x * cosine + pos.z * sine) - 30.5,
                                        std::abs(pos.z * cosine - pos.x * sine) - 8.5);
        if (std::abs(outside) > 0.001) {
            ASSERT_EQ(voxels[pos] != air, outside < 0) << to_string(pos);
        }
    });
}

TEST_F(FreeTransforms, EnlargingAndShrinkingBackRestoresEveryVoxel) {
    Rng rng(2);
    constexpr Box box{{-6, 0, -6}, {5, 7, 5}};
    fill_with(document_, box, "loam:stone");
    for (int count = 0; count < 30; ++count) {
        fill_with(document_, random_box(rng, box, 3), rng.chance(0.5F) ? "air" : "loam:glass");
    }
    const Grid<BlockId> before = read_voxels(document_.world(), around);
    const std::uint64_t glass = count_of("loam:glass");
    transform_by(box, {{"scale", "2"}, {"scale_y", "2"}});
    EXPECT_EQ(count_of("loam:glass"), 16 * glass);
    transform_by({{-12, 0, -12}, {11, 31, 11}}, {{"scale", "0.5"}, {"scale_y", "0.5"}});
    EXPECT_EQ(read_voxels(document_.world(), around), before);
}

TEST_F(FreeTransforms, AThinWalledRoomStaysClosed) {
    constexpr Box room{{-15, 0, -12}, {15, 20, 12}};
    fill_with(document_, room, "loam:brick");
    fill_with(document_, room.grown(-1), "air");
    Rng rng(8);
    for (int round = 0; round < 12; ++round) {
        const FreeTransform free{
            .scale = Vector(rng.between(3, 12), rng.between(3, 12), rng.between(3, 12)) / 10.0,
            .degrees = {round % 2 * rng.between(0, 90), rng.between(0, 360), 0}};
        Document target(make_spec("empty"));
        Transaction transaction(target, "Paste");
        EXPECT_TRUE(paste_transformed(transaction, Piece::of(WorldReader(document_.world()), room, false),
                                      {room, free}, {}, progress_)
                        .empty());
        transaction.commit();
        const Box box = free.target_box(room);
        const Region open = Region(box.grown(1)) & WorldReader(target.world()).where(&BlockTraits::vacant);
        const Box inside = tight_bounds(flood(open, voxel_at(centre_of(box)), progress_), progress_);
        EXPECT_TRUE(!inside.empty() && box.contains(inside)) << round;
    }
}

TEST_F(FreeTransforms, NoPoleIsLost) {
    constexpr Box field{{-15, 0, -15}, {15, 3, 15}};
    for (int index = 0; index < 49; ++index) {
        const VoxelPos foot{index % 7 * 5 - 15, 0, index / 7 * 5 - 15};
        fill_with(document_, {foot, foot + upward_by(3)}, "#0000" + std::to_string(10 + index));
    }
    transform_by(field, {{"rotate", "45"}});
    for (int index = 0; index < 49; ++index) {
        EXPECT_GE(count_of("#0000" + std::to_string(10 + index)), 4) << index;
    }
}

TEST_F(FreeTransforms, ChestsAndEntitiesArriveOnceOrAreReported) {
    constexpr Box row{{-5, 0, -5}, {4, 0, 4}};
    std::vector<std::string> contents;
    for (int x = -5; x <= 4; ++x) {
        add_chest({x, 0, 0}, contents.emplace_back(std::to_string(x + 5)));
    }
    {
        Transaction transaction(document_, "Pig");
        add_entities(transaction, std::array{entity_at({4.5, 0, 4.5}, "{id: pig}")});
        transaction.commit();
    }
    const std::string id = entities_around(document_.world()).at(0).id;
    for (const Values& values : {Values{{"rotate", "40"}}, Values{{"scale", "3"}, {"rotate", "100"}}}) {
        transform_by(row, values);
        EXPECT_EQ(block_data(), contents);
        EXPECT_EQ(count_of("minecraft:chest"), contents.size());
        const std::vector<Entity> entities = entities_around(document_.world());
        ASSERT_EQ(entities.size(), 1);
        EXPECT_EQ(entities[0].id, id);
        EXPECT_LT(entities[0].position.x, 1);
        EXPECT_EQ(entities[0].position.y, 0);
        document_.undo();
    }
    Transaction transaction(document_, "Shrink");
    EXPECT_THAT(move_transformed(transaction, Piece::of(transaction.original(), row, false),
                                 {row, {.scale = Vector(0.1)}}, {}, progress_),
                testing::ElementsAre(HasSubstr("left out: 9")));
}

TEST_F(FreeTransforms, BiomesAreScaledAndMaskedVoxelsStay) {
    constexpr Box box{{0, 0, 0}, {3, 3, 3}};
    fill_with(document_, box, "loam:brick");
    run_edit(document_, biome_operation(), {{"box", to_string(box)}, {"biome", "desert"}});
    run_edit(document_, move_operation(),
             {{"box", to_string(box)}, {"at", "20,0,0"}, {"scale", "2"}, {"max_y", "3"}});
    EXPECT_EQ(count_of("loam:brick"), 8 * 8 * 4 + 4 * 4 * 2);
    EXPECT_EQ(name_at(document_.world(), {0, 2, 0}), "loam:brick");
    EXPECT_EQ(biome_in(document_.world(), {27, 3, 7}), "minecraft:desert");
    EXPECT_NE(biome_in(document_.world(), {28, 3, 7}), "minecraft:desert");
}

TEST_F(FreeTransforms, BlocksTakeTheNearestQuarterTurn) {
    const auto tilted = [](std::string_view name, Vector degrees) {
        return tilted_block(*BlockCatalog::built_in(), name, {.degrees = degrees});
    };
    EXPECT_EQ(tilted("loam:oak_stairs[facing=north]", {0, 40, 0}), "loam:oak_stairs[facing=north]");
    EXPECT_EQ(tilted("loam:oak_stairs[facing=north]", {10, 50, 0}), "loam:oak_stairs[facing=east]");
    EXPECT_EQ(tilted("loam:oak_log", {80, 0, 0}), "loam:oak_log[axis=z]");
    EXPECT_EQ(tilted("minecraft:oak_log[axis=x]", {0, 0, 90}), "minecraft:oak_log[axis=y]");
    EXPECT_EQ(tilted("minecraft:piston[facing=up]", {0, 0, 90}), "minecraft:piston[facing=east]");
}

TEST_F(FreeTransforms, AResultThatIsTooLargeIsRefusedWithItsSize) {
    EXPECT_THAT(error_from([&] {
                    transform_by({{0, 0, 0}, {9, 299, 9}}, {{"scale", "10"}});
                }),
                HasSubstr("would be 100 × 3000 × 100"));
}

}  // namespace
}  // namespace loam
