#include "core/curves/sweep.h"

#include <array>
#include <cmath>

#include "tests/support/region_voxels.h"
#include "tests/support/support.h"

namespace loam {
namespace {

using ProfileKind = SweepProfile::Kind;
constexpr int profile_kinds = 7;

/// Whether a flood fill from one voxel reaches all, through faces or through corners too.
bool is_one_piece(std::set<VoxelPos> voxels, bool through_corners) {
    std::vector<VoxelPos> open{voxels.extract(voxels.begin()).value()};
    while (!open.empty()) {
        const VoxelPos pos = open.back();
        open.pop_back();
        for_each_voxel(Box{{}, {}}.grown(1), [&](VoxelPos step) {
            if ((through_corners || std::abs(step.x) + std::abs(step.y) + std::abs(step.z) == 1) &&
                voxels.erase(pos + step) > 0) {
                open.push_back(pos + step);
            }
        });
    }
    return voxels.empty();
}

std::vector<VoxelPos> random_knots(Rng& rng, int count, const Box& within = {{-30, -15, -30}, {30, 15, 30}}) {
    std::vector<VoxelPos> points(count);
    std::ranges::generate(points, [&] { return random_voxel(rng, within); });
    return points;
}

double distance_to_polyline(Vector point, const std::vector<Vector>& line) {
    double nearest = 1e9;
    for (std::size_t index = 1; index < line.size(); ++index) {
        const Vector step = line[index] - line[index - 1];
        const double along = glm::dot(point - line[index - 1], step) / glm::dot(step, step);
        nearest =
            std::min(nearest, glm::distance(point, line[index - 1] + step * std::clamp(along, 0.0, 1.0)));
    }
    return nearest;
}

TEST(Sweep, AStraightOneHasExactlyItsSizes) {
    const std::vector<VoxelPos> ends{{0, 0, 0}, {40, 0, 0}};
    const auto swept = [&](ProfileKind kind, int width, int height, int thickness) {
        return voxel_set_of(
            sweep_along(spline_through(ends, false, false), {kind, width, height, thickness}));
    };
    EXPECT_EQ(swept(ProfileKind::round, 1, 1, 1), voxel_set_of(Box{{0, 0, 0}, {40, 0, 0}}));
    EXPECT_EQ(swept(ProfileKind::rectangle, 4, 3, 1), voxel_set_of(Box{{0, -1, -1}, {40, 1, 2}}));
    EXPECT_EQ(swept(ProfileKind::road, 5, 9, 2), voxel_set_of(Box{{0, -1, -2}, {40, 0, 2}}));
    EXPECT_EQ(swept(ProfileKind::wall, 9, 4, 2), voxel_set_of(Box{{0, 0, 0}, {40, 3, 1}}));
    EXPECT_EQ(swept(ProfileKind::channel, 5, 2, 1),
              voxel_set_of(Region(Box{{0, 0, -2}, {40, 2, 2}}) - Box{{0, 1, -1}, {40, 2, 1}}));
}

TEST(Sweep, ARoundOneOrATubeIsAllThatLiesAtItsDistanceFromTheCurve) {
    Rng rng(1);
    for (int round = 0; round < 6; ++round) {
        const Curve curve =
            spline_through(random_knots(rng, 4, {{-9, -9, -9}, {9, 9, 9}}), round % 2 == 0, true);
        const Region solid = sweep_along(curve, {ProfileKind::round, 7});
        const std::set<VoxelPos> filled = voxel_set_of(solid);
        const std::set<VoxelPos> tube = voxel_set_of(sweep_along(curve, {ProfileKind::tube, 7, 1, 1}));
        for_each_voxel(solid.bounds().grown(1), [&](VoxelPos pos) {
            const double distance = distance_to_polyline(to_vector(pos - curve.origin), curve.points) - 1e-7;
            ASSERT_EQ(filled.contains(pos), distance <= 3.5) << round << ' ' << to_string(pos);
            ASSERT_EQ(tube.contains(pos), distance <= 3.5 && distance > 2.5)
                << round << ' ' << to_string(pos);
        });
    }
}

TEST(Sweep, EveryProfileIsOnePieceThroughItsPointsAndTheSameAtTheWorldsEdge) {
    Rng rng(2);
    for (int round = 0; round < 140; ++round) {
        std::vector<VoxelPos> points = random_knots(rng, rng.between(3, 5));
        if (round % 5 == 0) {
            points[1] = points[0] + VoxelPos{0, rng.chance(0.5F) ? 9 : -9, 0};
        }
        const SweepProfile profile{static_cast<ProfileKind>(round % profile_kinds), rng.between(1, 6),
                                   rng.between(1, 4), rng.between(1, 2), rng.chance(0.3F) ? 1.0 : 0.0};
        Curve curve = spline_through(points, rng.chance(0.3F), rng.chance(0.3F));
        const std::set<VoxelPos> voxels = voxel_set_of(sweep_along(curve, profile));
        EXPECT_TRUE(is_one_piece(voxels, true)) << round;
        for (const VoxelPos point : points) {
            const bool is_hollow =
                profile.kind == ProfileKind::tube || profile.kind == ProfileKind::half_pipe;
            EXPECT_TRUE(is_hollow || voxels.contains(point)) << round << ' ' << to_string(point);
        }
        const VoxelPos far{29'000'003, 77, -29'000'011};
        curve.origin = curve.origin + far;
        EXPECT_TRUE(voxel_set_of(sweep_along(curve, profile)) == moved_voxel_set(voxels, {.shift = far}))
            << round;
    }
}

TEST(Sweep, ASpiralRoadIsLevelAcrossAndJoinedByFaces) {
    std::vector<VoxelPos> points(20);
    for (int step = 0; step < 20; ++step) {
        points[step] = voxel_at(Vector(20 * std::cos(step * 0.8), step, 20 * std::sin(step * 0.8)) + 0.5);
    }
    const Curve curve = spline_through(points, false, false);
    const std::set<VoxelPos> road = voxel_set_of(sweep_along(curve, {ProfileKind::road, 13}));
    EXPECT_TRUE(is_one_piece(road, false));
    for (std::size_t index = 1; index + 1 < points.size(); ++index) {
        const Vector outward = glm::normalize(Vector(points[index].x, 0, points[index].z));
        for (int across = -5; across <= 5; ++across) {
            const VoxelPos pos = voxel_at(to_vector(points[index]) + 0.5 + outward * (1.0 * across));
            EXPECT_TRUE(road.contains(pos) && !road.contains(pos + VoxelPos{0, 1, 0})) << to_string(pos);
        }
    }
}

TEST(Sweep, ALongRoadVisitsOnlyTheSectionsNearIt) {
    const std::vector<VoxelPos> points{{0, 60, 0}, {1500, 90, 2200}, {3600, 60, 3500}};
    EXPECT_LT(sweep_along(spline_through(points, false, false), {ProfileKind::road, 9}).stacks().size(), 450);
}

TEST(Arch, IsSymmetricWithLevelEndsAndReachesItsRise) {
    Rng rng(3);
    for (int round = 0; round < 112; ++round) {
        const int span = rng.between(4, 41);
        const int rise = rng.between(-30, 40);
        const auto form = static_cast<ArchForm>(round % 4);
        const Curve arch = arch_between({0, 0, 0}, {span, 0, 0}, rise, form);
        EXPECT_LT(distance_to_polyline({span / 2.0, rise, 0}, arch.points), 1e-6) << round;
        const SweepProfile profile{static_cast<ProfileKind>(round % profile_kinds), rng.between(1, 5),
                                   rng.between(1, 4), 1, rng.chance(0.3F) ? 0.5 : 0.0};
        const std::set<VoxelPos> voxels = voxel_set_of(sweep_along(arch, profile));
        EXPECT_TRUE(voxels == moved_voxel_set(voxels, {Orientation::mirror(0), {span, 0, 0}})) << round;
        EXPECT_TRUE(is_one_piece(voxels, true)) << round;
    }
}

TEST(Arch, FollowsItsForm) {
    for (const Vector point : arch_between({}, {20, 0, 0}, 10, ArchForm::round).points) {
        EXPECT_NEAR(glm::distance(point, Vector(10, 0, 0)), 10, 1e-9);
    }
    // A chain's length between two points is proportional to the change of its slope, with uneven ends too.
    const std::vector<Vector> chain = arch_between({}, {300, 80, 0}, -90, ArchForm::catenary).points;
    const auto weight_at = [&](std::size_t index) {
        const Vector before = chain[index] - chain[index - 1];
        const Vector after = chain[index + 1] - chain[index];
        return (after.y / after.x - before.y / before.x) / (glm::length(before) + glm::length(after));
    };
    for (std::size_t index = 1; index + 1 < chain.size(); ++index) {
        EXPECT_NEAR(weight_at(index) / weight_at(1), 1, 0.01);
    }
    EXPECT_LT(distance_to_polyline({150, -50, 0}, chain), 1e-6);
}

TEST(Curves, BadPointsAreRefused) {
    const std::vector<VoxelPos> same{{1, 2, 3}, {1, 2, 3}};
    const std::vector<VoxelPos> distant{{0, 0, 0}, {200'000, 0, 0}};
    EXPECT_THAT(error_from([&] { std::ignore = spline_through(same, false, false); }),
                HasSubstr("two different"));
    EXPECT_THAT(error_from([&] { std::ignore = spline_through(distant, false, true); }), HasSubstr("three"));
    EXPECT_THAT(error_from([&] { std::ignore = spline_through(distant, true, false); }), HasSubstr("limit"));
    EXPECT_THAT(error_from([&] {
                    std::ignore = arch_between({}, {0, 5, 0}, 3, ArchForm::round);
                }),
                HasSubstr("differ in x or z"));
}

}  // namespace
}  // namespace loam
