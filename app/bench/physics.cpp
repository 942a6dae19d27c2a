#include <array>
#include <string>
#include <vector>

#include "app/bench/benchmark.h"
#include "core/base/progress.h"
#include "core/base/stopwatch.h"
#include "core/edit/document.h"
#include "core/edit/paste.h"
#include "core/edit/solids.h"
#include "core/gen/generators.h"
#include "core/gen/shaping.h"
#include "core/objects/object_edit.h"
#include "core/objects/object_scene.h"
#include "core/objects/physics.h"
#include "core/world/region.h"
#include "core/world/world_reader.h"

namespace loam {
namespace {

struct FallScene {
    const char* name;
    /// Objects along x and z, and on top of each other.
    int side;
    int layers;
    double spacing;
    bool rotated;
};

/// Returns objects in the air, which are tables and balls in turn.
Records make_falling_objects(const FallScene& fall, const WorldReader& reader) {
    const ObjectScene empty_scene;
    ObjectEdit edit(empty_scene);
    Progress progress;
    const Region table = Region(Box{{0, 53, 0}, {4, 53, 4}}) | Box{{0, 50, 0}, {0, 52, 0}} |
                         Box{{4, 50, 0}, {4, 52, 0}} | Box{{0, 50, 4}, {0, 52, 4}} |
                         Box{{4, 50, 4}, {4, 52, 4}};
    for (const Region& shape : {table, solid_in({{0, 50, 0}, {4, 54, 4}}, Solid::ellipsoid)}) {
        edit.add_model(*VoxelModel::of("block", Piece::of(reader, shape), progress).model);
    }
    Rng rng(1);
    for_each_voxel({{}, {fall.side - 1, fall.layers - 1, fall.side - 1}}, [&](VoxelPos cell) {
        Pose pose{to_vector(cell) * fall.spacing + Vector(0, 70 + rng.between(0, 99) / 50.0, 0)};
        if (fall.rotated) {
            pose.set_angles(to_vector({rng.between(0, 359), rng.between(0, 359), rng.between(0, 359)}));
        }
        edit.add({.model = static_cast<ModelId>((cell.x + cell.y + cell.z) % 2 + 1), .pose = pose});
    });
    return edit.records();
}

Figures measure_physics() {
    constexpr std::array scenes{FallScene{"apart_10000", 100, 1, 12, false},
                                FallScene{"stacked_1000", 10, 10, 12, false},
                                FallScene{"rotated_1000", 10, 10, 12, true}};
    const Document document(make_spec("flat"));
    const World& world = document.world();
    const WorldReader reader(world);
    // Flat ground is the same everywhere.
    const auto column_at = [column = reader.column({})](ColumnPos) { return column; };
    Figures figures;
    for (const FallScene& fall : scenes) {
        ObjectScene scene(make_falling_objects(fall, reader));
        std::vector<ObjectId> ids;
        for (const SceneNode* object : scene.subtrees(all_objects)) {
            ids.push_back(object->id);
        }
        const Stopwatch stopwatch;
        ModelShapes shapes(world.blocks());
        Physics physics(scene, shapes, ground_obstacles(column_at, world.blocks(), false));
        physics.release(ids);
        int steps = 0;
        for (; !physics.is_at_rest(); ++steps) {
            physics.advance(Physics::step_seconds);
        }
        figures.push_back({std::string(fall.name) + "_ms", stopwatch.milliseconds()});
        figures.push_back({std::string(fall.name) + "_step_ms", stopwatch.milliseconds() / steps});
    }
    return figures;
}

}  // namespace

Benchmark physics_benchmark() {
    return {"physics", "drop up to 10,000 objects until they rest: apart, stacked and rotated",
            measure_physics};
}

}  // namespace loam
