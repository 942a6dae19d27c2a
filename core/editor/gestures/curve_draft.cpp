#include "core/editor/gestures/curve_draft.h"

#include <utility>

#include "core/curves/curve_options.h"
#include "core/operations/registry.h"
#include "core/settings/declarations.h"

namespace loam {

std::span<const Setting> curve_draft_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.choice("curve", "Curve", "spline", {"spline", "arch"},
                    "A spline passes through any number of points, and an arch spans two.");
        std::vector<Setting> settings = list.take();
        const auto add_for = [&](std::string_view curve, std::span<const Setting> options) {
            for (Setting option : options) {
                option.parent = "curve";
                option.parent_values = {curve};
                settings.push_back(std::move(option));
            }
        };
        add_for("spline", spline_options());
        add_for("arch", arch_options());
        settings.insert(settings.end(), profile_options().begin(), profile_options().end());
        return settings;
    }();
    return all;
}

bool CurveDraft::can_build() const {
    return points.size() >= (!is_arch() && options.enabled("closed") ? 3 : 2);
}

std::optional<Vector> CurveDraft::crown() const {
    if (!is_full()) {
        return std::nullopt;
    }
    return (to_vector(points[0]) + to_vector(points[1])) / 2.0 + 0.5 + Vector(0, options.integer("rise"), 0);
}

Region CurveDraft::region() const {
    const Curve curve = is_full()     ? make_arch(options, points[0], points[1])
                        : can_build() ? make_spline(options, points)
                                      : spline_through(points, true, false);
    return sweep_along(curve, make_profile(options));
}

OperationArguments CurveDraft::arguments() const {
    OperationArguments arguments(is_arch() ? arch_operation() : spline_operation());
    arguments.set(options);
    if (is_arch()) {
        arguments.set("from", to_string(points[0]));
        arguments.set("to", to_string(points[1]));
    } else {
        for (const VoxelPos point : points) {
            arguments.set("at", to_string(point));
        }
    }
    return arguments;
}

}  // namespace loam
