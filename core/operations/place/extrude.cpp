#include <fmt/format.h>

#include "core/edit/flood.h"
#include "core/edit/paste.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_extrude(OperationContext& context) {
    const WorldReader& original = context.transaction.original();
    const FloodFill joined = flood_fill_of(context, FloodFill::Over::face);
    const Region face = joined.region(original, context.progress);
    if (face.bounds().empty() || original.at(joined.voxel) == air) {
        throw Error(fmt::format("no block at {} shows that face", to_string(joined.voxel)));
    }
    extrude(context.transaction, face, joined.facing, context.arguments.integer("distance"), context.style(),
            context.progress);
}

}  // namespace

const Operation& extrude_operation() {
    static const Operation operation{
        .name = "extrude",
        .label = "Extrude",
        .help = "Pull a flat face out, or push it in.",
        .target = Operation::Target::place,
        .menu = {.text = "E&xtrude", .icon = "extrude", .shortcut = "P"},
        .parameters = with_connecting_style(with_options(
            {place_parameter(), face_parameter(),
             integer_parameter("distance", "Distance", {"", -max_extrusion, max_extrusion, "blocks"},
                               "Outward, or inward if negative.")
                 .required()},
            flood_options().last(1))),
        .function = run_extrude};
    return operation;
}

}  // namespace loam
