#include "core/gen/overworld/relief.h"

#include <cstdlib>

#include "core/gen/shaping.h"

namespace loam {

Relief::Relief(const GeneratorInputs& inputs)
    : sea_level_(inputs.parameters.integer("sea_level")),
      continents_(inputs.seed_for("continents"), {.wavelength = 700, .octaves = 5}),
      hilliness_(inputs.seed_for("hilliness"), {.wavelength = 400, .octaves = 2}),
      hills_(inputs.seed_for("hills"), {.wavelength = 140, .octaves = 5, .gain = 0.45F}),
      forests_(inputs.seed_for("forests"), {.wavelength = 260, .octaves = 3}),
      cave_mouths_(inputs.seed_for("cave mouths"), {.wavelength = 90}) {}

std::vector<Site> Relief::survey(const Points& points) const {
    constexpr float shore = 62.5F;
    const Field continents = continents_.gradient_2d(points);
    const Field hilliness = hilliness_.gradient_2d(points);
    const Field hills = hills_.gradient_2d(points);
    const Field forests = forests_.gradient_2d(points);
    const Field mouths = cave_mouths_.gradient_2d(points);
    std::vector<Site> sites(points.size());
    for (std::size_t index = 0; index < sites.size(); ++index) {
        const float inland = continents[index] + 0.2F;
        const float base = inland < 0 ? std::max(inland * 60, -30.0F) : std::min(inland * 30, 8.0F);
        const float amplitude = blend(5, 42, ease(hilliness[index] + 0.5F)) * ease(inland * 3);
        Site& site = sites[index];
        site.height =
            floor_to_int(shore + base + amplitude * std::max(hills[index] + 0.6F, 0.0F) + hills[index] * 2);
        site.cave_roof = mouths[index] > 0.55F && site.height > sea_level_ + 6 ? 0 : 7;
        site.forest = blend(0.02F, 0.85F, ease(forests[index] * 2.5F + 0.2F));
    }
    return sites;
}

SiteMap::SiteMap(const Relief& relief, ColumnPos pos)
    : origin_(SectionPos{pos.x, 0, pos.z}.origin()),
      sites_(relief.survey(Points::grid({origin_.x - margin, size}, {}, {origin_.z - margin, size}))) {
    for (const Site& site : sites_) {
        highest_ = std::max(highest_, site.height);
    }
}

int SiteMap::steepness(int x, int z) const {
    return std::max(std::abs(at(x + 1, z).height - at(x - 1, z).height),
                    std::abs(at(x, z + 1).height - at(x, z - 1).height));
}

}  // namespace loam
