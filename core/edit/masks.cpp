#include "core/edit/masks.h"

#include <algorithm>
#include <vector>

#include "core/edit/slope.h"
#include "core/edit/uniform_noise.h"
#include "core/settings/declarations.h"

namespace loam {

Region Masks::narrowed(Region region, const WorldReader& reader, const Symmetry& symmetry) const {
    // The cheapest comes first, since the others are evaluated only where it passes.
    if (height) {
        Box layers = world_box;
        layers.min.y = height->first;
        layers.max.y = height->second;
        region = region & layers;
    }
    if (slope) {
        region = region & sloping_by(reader, slope->first, slope->second);
    }
    if (!noise) {
        return region;
    }
    return {{region.cover().begin(), region.cover().end()},
            [region, symmetry, field = noise, threshold = coverage](VoxelPos origin) {
                const Mask part = region.window(origin);
                std::vector<VoxelPos> places;
                places.reserve(part.count());
                part.for_each(
                    [&](int index) { places.push_back(symmetry.canonical(origin + local_pos(index))); });
                const std::vector<float> values = field->at(places);
                Mask passed{};
                part.for_each([&, next = values.begin()](int index) mutable {
                    passed.set(index, *next++ < threshold);
                });
                return passed;
            }};
}

std::span<const Setting> mask_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.toggle("by_height", "Height mask", "off", "Changes only what lies between two heights.");
        list.whole("min_y", "Lowest y", {"-1024", world_bottom, world_top},
                   "Changes nothing below this height.")
            .parent = "by_height";
        list.whole("max_y", "Highest y", {"1023", world_bottom, world_top},
                   "Changes nothing above this height.")
            .parent = "by_height";
        list.toggle("by_slope", "Slope mask", "off", "Changes only where the ground has a certain slope.");
        list.whole("min_slope", "Flattest", {"0", 0, 90, "°"}, "Changes nothing where the ground is flatter.")
            .parent = "by_slope";
        list.whole("max_slope", "Steepest", {"90", 0, 90, "°"},
                   "Changes nothing where the ground is steeper.")
            .parent = "by_slope";
        list.toggle("by_noise", "Noise mask", "off", "Changes only patches.");
        list.whole("noise_coverage", "Coverage", {"50", 0, 100, "%"},
                   "The percentage of the voxels that the noise mask lets change.")
            .parent = "by_noise";
        list.whole("noise_scale", "Scale", {"8", 1, 128, "blocks"}, "The size of the noise mask's patches.")
            .parent = "by_noise";
        list.whole("noise_seed", "Seed", {"0", 0, 9999}, "Another seed gives the noise mask other patches.")
            .parent = "by_noise";
        return list.take();
    }();
    return all;
}

Masks make_masks(const Settings& options) {
    const auto between = [&](std::string_view one, std::string_view other) -> Masks::Interval {
        return std::minmax({options.integer(one), options.integer(other)});
    };
    Masks masks;
    if (options.enabled("by_height")) {
        masks.height = between("min_y", "max_y");
    }
    if (options.enabled("by_slope")) {
        masks.slope = between("min_slope", "max_slope");
    }
    if (options.enabled("by_noise")) {
        // Unlike a pattern's seed, or the mask would pass only the pattern's first blocks.
        const std::uint64_t seed = hash_values(hash_text("mask"), options.integer("noise_seed"));
        masks.noise = std::make_shared<UniformNoise>(seed, options.integer("noise_scale"));
        masks.coverage = options.integer("noise_coverage") / 100.0;
    }
    return masks;
}

}  // namespace loam
