#include <algorithm>
#include <iterator>

#include "core/operations/voxel_parameters.h"
#include "core/stamps/stamp_library.h"

namespace loam {
namespace {

void run_place_stamp(OperationContext& context) {
    const OperationArguments& arguments = context.arguments;
    const OpenedStamp stamp = open_stamp(StampLibrary().find(arguments.text("name")),
                                         context.transaction.world().blocks().catalog(), context.progress);
    const World& world = stamp.document->world();
    const bool with_air = arguments.enabled("with_air");
    const Piece piece =
        Piece::of(WorldReader(world), with_air ? stamp.with_air : stamp.region, with_air)
            .carrying(world, stamp.with_air,
                      {!arguments.enabled("no_biomes"), !arguments.enabled("no_entities"), true});
    context.result.source = stamp.document;
    context.result.notices = stamp.notices;
    std::ranges::move(
        paste_transformed(context.transaction, piece, transform_of(arguments, stamp.region.bounds()),
                          context.style(), context.progress),
        std::back_inserter(context.result.notices));
}

Parameters place_stamp_parameters() {
    Parameter corner = place_parameter();
    corner.help = "Where the lowest corner goes.";
    return with_transform(
        {text_parameter("name", "Name", "NAME", "The stamp's name in the library.").required(), corner});
}

}  // namespace

const Operation& place_stamp_operation() {
    static const Operation operation{.name = "place_stamp",
                                     .label = "Place Stamp",
                                     .help = "Place a stamp from the library.",
                                     .target = Operation::Target::place,
                                     .menu = {.text = "Stamp from the Library", .icon = "stamp"},
                                     .parameters = place_stamp_parameters(),
                                     .function = run_place_stamp};
    return operation;
}

}  // namespace loam
