#include "core/view/view_cube.h"

#include "tests/support/support.h"

namespace loam {
namespace {

Camera camera_around_cube(Rng& rng) {
    return {.view = {100, 70, -40, 360.0 * rng.fraction() - 180, 180.0 * rng.fraction() - 90}};
}

std::vector<CubePart> all_cube_parts() {
    std::vector<CubePart> parts;
    for (int index = 0; index < 27; ++index) {
        if (const CubePart part(index % 3 - 1, index / 3 % 3 - 1, index / 9 - 1); part != CubePart(0)) {
            parts.push_back(part);
        }
    }
    return parts;
}

TEST(ViewCubeGeometry, WhatIsDrawnForAPartPicksIt) {
    Rng rng(1);
    for (int round = 0; round < 100; ++round) {
        const Camera camera = camera_around_cube(rng);
        for (const ViewCubeFace& face : view_cube_faces()) {
            double area = 0;
            for (const CubePart part : all_cube_parts()) {
                if (const std::optional<CubePatch> patch = view_cube_patch(face, part)) {
                    const glm::dvec2 size = patch->high - patch->low;
                    area += size.x * size.y;
                    const glm::dvec2 inside =
                        patch->low + size * (0.01 + 0.98 * glm::dvec2(rng.fraction(), rng.fraction()));
                    const Vector point = face.normal + face.right * inside.x + face.up * inside.y;
                    EXPECT_EQ(pick_view_cube(camera, project_view_cube(camera, point)) == part &&
                                  faces_camera(face, camera),
                              faces_camera(face, camera));
                }
            }
            EXPECT_NEAR(area, 4, 1e-9);
        }
        EXPECT_FALSE(pick_view_cube(camera, {1.3, 1.3}).has_value());
    }
}

TEST(ViewCubeGeometry, LookingFromAPartPutsItAndThePivotInTheMiddle) {
    Rng rng(2);
    for (const CubePart part : all_cube_parts()) {
        Camera camera = camera_around_cube(rng);
        const Vector pivot = camera.position() + camera.forward() * 30.0;
        look_from_part(camera, pivot, part);
        EXPECT_LT(glm::distance(camera.position(), pivot + glm::normalize(Vector(part)) * 30.0), 1e-6);
        EXPECT_LT(glm::distance(camera.position() + camera.forward() * 30.0, pivot), 1e-6);
        EXPECT_TRUE(pick_view_cube(camera, {0.01, 0.02}) == part);
    }
}

TEST(ViewCubeGeometry, EachLabelIsUprightWhenItsFaceIsChosen) {
    Rng rng(3);
    for (const ViewCubeFace& face : view_cube_faces()) {
        Camera camera = camera_around_cube(rng);
        look_from_part(camera, {}, CubePart(face.normal));
        EXPECT_NEAR(project_view_cube(camera, face.right).x, 1, 1e-9);
        EXPECT_NEAR(project_view_cube(camera, face.up).y, 1, 1e-9);
    }
}

}  // namespace
}  // namespace loam
