#include "core/objects/physics.h"
#include "core/operations/object_parameters.h"

namespace loam {
namespace {

void run_drop_objects(OperationContext& context) {
    const World& world = context.transaction.world();
    const CollisionQuery ground =
        ground_obstacles([&](ColumnPos pos) { return context.transaction.original().column(pos); },
                         world.blocks(), world.ground()->generator->is_empty());
    edit_scene(context, [&](SceneContext& objects) {
        ModelShapes shapes(world.blocks());
        Physics physics(objects.scene, shapes, ground);
        physics.release(objects.ids);
        physics.settle(context.progress);
        for (const ObjectId id : physics.bodies()) {
            objects.edit.change(id, [](Object&) {});
        }
    });
}

}  // namespace

const Operation& drop_objects_operation() {
    static const Operation operation{.name = "drop",
                                     .label = "Drop",
                                     .help = "Let objects fall until they rest.",
                                     .target = Operation::Target::objects,
                                     .menu = {.text = "&Drop", .icon = "drop", .shortcut = "End"},
                                     .parameters = {objects_parameter()},
                                     .function = run_drop_objects};
    return operation;
}

}  // namespace loam
