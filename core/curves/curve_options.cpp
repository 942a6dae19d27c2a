#include "core/curves/curve_options.h"

#include <utility>

#include "core/settings/declarations.h"

namespace loam {

std::span<const Setting> spline_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.toggle("straight", "Straight", "off", "Joins the points with straight lines.");
        list.toggle("closed", "Closed", "off", "Returns from the last point to the first.");
        return list.take();
    }();
    return all;
}

std::span<const Setting> arch_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.choice("form", "Form", "round", {"round", "pointed", "parabolic", "catenary"},
                    "The arch's outline. A catenary is that of a hanging chain.");
        list.whole("rise", "Rise", {"8", -max_arch_rise, max_arch_rise, "blocks"},
                   "How far the middle is above the line between the ends. Below zero, it hangs.");
        return list.take();
    }();
    return all;
}

std::span<const Setting> profile_options() {
    static const std::vector<Setting> all = [] {
        const auto only_for = [](Setting& size, std::vector<std::string_view> profiles) {
            size.parent = "profile";
            size.parent_values = std::move(profiles);
        };
        Declarations list;
        list.choice("profile", "Profile", "round",
                    {"round", "tube", "rectangle", "half_pipe", "road", "wall", "channel"},
                    "The cross-section. A channel is a road with a wall on each side.");
        only_for(list.whole("width", "Width", {"3", 1, 128, "blocks"}, "Of any profile but a wall."),
                 {"round", "tube", "rectangle", "half_pipe", "road", "channel"});
        only_for(list.whole("height", "Height", {"3", 1, 128, "blocks"},
                            "Of a rectangle, a wall, or the sides of a channel."),
                 {"rectangle", "wall", "channel"});
        only_for(list.whole("thickness", "Thickness", {"1", 1, 32, "blocks"},
                            "Of a road or a wall, or of the shell of a hollow profile."),
                 {"tube", "half_pipe", "road", "wall", "channel"});
        only_for(list.whole("headroom", "Headroom", {"3", 0, 32, "blocks"},
                            "How much ground and growth is cleared above a road. Worked blocks stay."),
                 {"road"});
        list.whole(
            "taper", "Taper", {"0", 0, 100, "%"},
            "How much of its size the profile loses by the end of a spline, or the middle of an arch.");
        return list.take();
    }();
    return all;
}

Curve make_spline(const Settings& options, std::span<const VoxelPos> points) {
    return spline_through(points, options.enabled("straight"), options.enabled("closed"));
}

Curve make_arch(const Settings& options, VoxelPos from, VoxelPos to) {
    return arch_between(from, to, options.integer("rise"), static_cast<ArchForm>(options.choice("form")));
}

SweepProfile make_profile(const Settings& options) {
    return {.kind = static_cast<SweepProfile::Kind>(options.choice("profile")),
            .width = options.integer("width"),
            .height = options.integer("height"),
            .thickness = options.integer("thickness"),
            .taper = options.integer("taper") / 100.0};
}

}  // namespace loam
