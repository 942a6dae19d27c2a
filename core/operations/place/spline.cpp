#include "core/curves/build_curve.h"
#include "core/curves/curve_options.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_spline(OperationContext& context) {
    const OperationArguments& arguments = context.arguments;
    std::vector<VoxelPos> points;
    for (const std::string& point : arguments.all("at")) {
        points.push_back(parse_voxel_pos(point));
    }
    build_curve(context.transaction, make_spline(arguments.options(spline_options()), points),
                arguments.options(profile_options()), context.style(), context.progress);
}

Parameters spline_parameters() {
    Parameter points = path_parameter();
    points.help = "A point that the curve passes through. Give two or more.";
    return with_options(with_options({points, block_parameter().required()}, spline_options()),
                        profile_options());
}

}  // namespace

const Operation& spline_operation() {
    static const Operation operation{.name = "spline",
                                     .label = "Spline",
                                     .help = "Sweep a profile along a curve through points.",
                                     .target = Operation::Target::place,
                                     .menu = {.text = "C&urve", .icon = "curve", .shortcut = "Shift+L"},
                                     .parameters = with_connecting_style(spline_parameters()),
                                     .function = run_spline};
    return operation;
}

}  // namespace loam
