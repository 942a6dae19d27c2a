#include <fmt/format.h>

#include "core/blocks/block_name.h"
#include "core/edit/placing.h"
#include "core/streaming/column_build.h"
#include "core/view/raycast.h"
#include "tests/support/support.h"

namespace loam {
namespace {

/// The surface area of a shape, counted cell by cell in sixteenths of a voxel.
int outside_area(const Shape& shape) {
    const Box voxel{{0, 0, 0}, {shape_units - 1, shape_units - 1, shape_units - 1}};
    Grid<char> filled(voxel.grown(1));
    for (const Box& box : shape.boxes) {
        filled.fill(box, 1);
    }
    int area = 0;
    for_each_voxel(voxel, [&](VoxelPos pos) {
        for (const Facing facing : all_facings) {
            area += filled[pos] != 0 && filled[pos + normal_of(facing)] == 0 ? 1 : 0;
        }
    });
    return area;
}

int drawn_area(const Grid<BlockId>& grid, const BlockTable& blocks) {
    const Neighbourhood columns([&](int dx, int dz) {
        return std::make_shared<SkyColumn>(column_of(grid, {dx, dz}), blocks);
    });
    int area = 0;
    for (const Quad quad : mesh_in(columns, 0, blocks).quads) {
        auto faces = static_cast<float>(quad.width() * quad.height());
        if (quad.panel != 0) {
            const auto& corners = blocks.appearance(quad.block).quads.at(quad.panel - 1).corners;
            faces = glm::length(glm::cross(corners[1] - corners[0], corners[3] - corners[0]));
        }
        area += static_cast<int>(faces * shape_units * shape_units);
    }
    return area;
}

TEST(Shapes, AreDrawnWithExactlyTheirOutside) {
    BlockTable blocks;
    std::vector<std::string> names{"loam:oak_slab", "loam:oak_slab[type=top]"};
    for (const std::string_view facing : compass) {
        for (const char* rest : {"half=bottom", "half=top", "shape=inner_left", "shape=outer_right"}) {
            names.push_back(fmt::format("loam:oak_stairs[facing={},{}]", facing, rest));
        }
    }
    for (const std::string& name : names) {
        Grid<BlockId> grid(Box::of({}).grown(1));
        grid[{31, 0, 5}] = blocks.intern(name);
        EXPECT_EQ(drawn_area(grid, blocks), outside_area(shape_of(blocks.traits(blocks.intern(name)).shape)))
            << name;
    }
}

TEST(Shapes, SlabsSideBySideHideTheirJoin) {
    BlockTable blocks;
    Grid<BlockId> grid(Box::of({}).grown(1));
    grid.fill({{4, 4, 4}, {5, 4, 4}}, blocks.intern("loam:oak_slab"));
    EXPECT_EQ(drawn_area(grid, blocks), 2 * (32 * 16 + 32 * 8 + 16 * 8));
}

TEST(Shapes, StairsRiseAwayFromTheBuilder) {
    BlockTable blocks;
    for (const double yaw : {0, 80, 190, -95}) {
        Grid<BlockId> grid(Box::of({}));
        grid[{4, 4, 4}] = blocks.intern(orient(*blocks.catalog(), "loam:oak_stairs", {.yaw = yaw}));
        const ColumnLookup columns = [&](ColumnPos pos) {
            return std::make_shared<SkyColumn>(column_of(grid, pos), blocks);
        };
        const auto drop_at = [&](double ahead) {
            return raycast(columns, blocks,
                           {Vector(4.5, 6, 4.5) + Camera{{.yaw = yaw}}.forward() * ahead, {0, -1, 0}}, 9)
                .value()
                .distance;
        };
        EXPECT_NEAR(drop_at(0.25), 1, 1e-6) << yaw;
        EXPECT_NEAR(drop_at(-0.25), 1.5, 1e-6) << yaw;
    }
}

}  // namespace
}  // namespace loam
