#include "core/gen/overworld/caves.h"

#include "core/gen/lattice.h"

namespace loam {
namespace {

/// The bottom of the ground stays closed.
constexpr int cave_floor = ground_bottom + 4;

/// The highest y that may be hollowed at each place. It looks at the neighbours too, so that no cave
/// opens sideways into water.
std::array<int, section_area> find_ceilings(const SiteMap& sites, int sea_level) {
    std::array<int, section_area> ceilings{};
    for (int index = 0; index < section_area; ++index) {
        const VoxelPos place = local_pos(index);
        const Site& site = sites.at(place.x, place.z);
        const int lowest =
            std::min({sites.at(place.x - 1, place.z).height, sites.at(place.x + 1, place.z).height,
                      sites.at(place.x, place.z - 1).height, sites.at(place.x, place.z + 1).height});
        ceilings[index] = (lowest < sea_level ? std::min(lowest, site.height) : site.height) - site.cave_roof;
    }
    return ceilings;
}

}  // namespace

Caves::Caves(const GeneratorInputs& inputs)
    : regions_(inputs.seed_for("cave regions"), {.wavelength = 150, .height_percent = 50}),
      first_sheet_(inputs.seed_for("first cave sheet"), {.wavelength = 80, .height_percent = 60}),
      second_sheet_(inputs.seed_for("second cave sheet"), {.wavelength = 70, .height_percent = 60}) {}

void Caves::carve(const SiteMap& sites, int sea_level, Canvas& canvas) const {
    const std::array<int, section_area> ceilings = find_ceilings(sites, sea_level);
    const Lattice lattice(sites.origin(), std::ranges::max(ceilings));
    Field hollow = regions_.gradient_3d(lattice.points());
    const Field first = first_sheet_.gradient_3d(lattice.points());
    const Field second = second_sheet_.gradient_3d(lattice.points());
    for (std::size_t index = 0; index < hollow.size(); ++index) {
        // Each noise is zero on a sheet, and a tunnel runs where the two sheets cross.
        const float width = 0.1F * ease(hollow[index] * 4 + 0.6F) + std::max(hollow[index] - 0.5F, 0.0F);
        hollow[index] = width - std::max(magnitude(first[index]), magnitude(second[index]));
    }
    lattice.for_each_positive(hollow, [&](VoxelPos pos, float /*value*/) {
        if (pos.y >= cave_floor && pos.y <= ceilings[pos.z * section_size + pos.x]) {
            canvas[pos] = air;
        }
    });
}

}  // namespace loam
