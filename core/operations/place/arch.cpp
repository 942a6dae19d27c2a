#include "core/curves/build_curve.h"
#include "core/curves/curve_options.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_arch(OperationContext& context) {
    const OperationArguments& arguments = context.arguments;
    const Curve arch =
        make_arch(arguments.options(arch_options()), arguments.voxel("from"), arguments.voxel("to"));
    build_curve(context.transaction, arch, arguments.options(profile_options()), context.style(),
                context.progress);
}

Parameters arch_parameters() {
    const Parameters ends{
        voxel_parameter("from", "From", "One end.").required().from(Parameter::Source::cursor),
        voxel_parameter("to", "To", "The other end.").required(), block_parameter().required()};
    return with_options(with_options(ends, arch_options()), profile_options());
}

}  // namespace

const Operation& arch_operation() {
    static const Operation operation{.name = "arch",
                                     .label = "Arch",
                                     .help = "Build an arch, or hang a rope, between two points.",
                                     .target = Operation::Target::place,
                                     .menu = {.text = "Arch by Coordinates…"},
                                     .parameters = with_connecting_style(arch_parameters()),
                                     .function = run_arch};
    return operation;
}

}  // namespace loam
