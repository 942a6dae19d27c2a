#include <glm/glm.hpp>

#include "core/objects/bounds.h"
#include "core/objects/octree.h"
#include "core/world/vector.h"
#include "tests/support/support.h"

namespace loam {
namespace {

Bounds random_bounds(Dice& dice, const Box& within, int longest) {
    const Vector low =
        to_vector(random_voxel(dice, within)) + Vector(dice.fraction(), dice.fraction(), dice.fraction());
    return {low, low + to_vector(random_voxel(dice, {{1, 1, 1}, {longest, longest, longest}}))};
}

TEST(OctreeTest, QueriesEqualBruteForceOverRandomMoves) {
    const Box space{{-2500, -100, 29'000'000}, {2500, 100, 29'000'300}};
    Dice dice(3);
    Octree<int> tree;
    std::vector<Octree<int>::Item> items(600);
    for (int round = 0; round < 300; ++round) {
        for (int count = 0; count < 40; ++count) {
            const int index = dice.between(0, 599);
            Octree<int>::Item& item = items[index];
            item.value = index;
            const Vector nudge = to_vector(random_voxel(dice, Box{{}, {}}.grown(9)));
            const Bounds elsewhere =
                dice.chance(0.2F) ? Bounds{} : random_bounds(dice, space, dice.chance(0.05F) ? 900 : 20);
            tree.place(item,
                       dice.chance(0.6F) && !item.bounds.empty() ? item.bounds.moved(nudge) : elsewhere);
        }
        const Bounds region = random_bounds(dice, space, 400);
        const Ray ray{region.low, glm::normalize(region.high - region.low) * (round % 2 == 0 ? 1.0 : -1.0)};
        for (const bool by_ray : {false, true}) {
            const auto wanted = [&](const Bounds& bounds) {
                return by_ray ? bounds.entry_of(ray).has_value() : bounds.touches(region);
            };
            std::vector<int> found;
            tree.find(wanted, [&](const Octree<int>::Item& item) { found.push_back(item.value); });
            std::vector<int> expected;
            for (const Octree<int>::Item& item : items) {
                expected.insert(expected.end(), !item.bounds.empty() && wanted(item.bounds) ? 1 : 0,
                                item.value);
            }
            ASSERT_THAT(found, testing::UnorderedElementsAreArray(expected)) << round;
        }
    }
    for (Octree<int>::Item& item : items) {
        tree.place(item, {});
    }
    tree.walk([](const Octree<int>::Node&) {
        ADD_FAILURE() << "an empty node was kept";
        return false;
    });
}

}  // namespace
}  // namespace loam
