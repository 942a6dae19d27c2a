#include "core/objects/stamp.h"
#include "core/operations/object_parameters.h"

namespace loam {
namespace {

void run_stamp_objects(SceneContext& context) {
    context.edit_voxels = [placed = context.scene.placed(context.ids)](Transaction& transaction,
                                                                       Progress& progress) {
        stamp(transaction, placed, progress);
    };
    context.edit.remove(context.ids);
}

}  // namespace

const Operation& stamp_objects_operation() {
    static const Operation operation{.name = "stamp",
                                     .label = "Turn into Voxels",
                                     .help = "Turn objects into voxels.",
                                     .target = Operation::Target::objects,
                                     .menu = {.text = "&Turn into Voxels", .icon = "voxels"},
                                     .parameters = {objects_parameter()},
                                     .function = run_stamp_objects};
    return operation;
}

}  // namespace loam
