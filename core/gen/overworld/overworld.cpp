#include "core/gen/overworld/caves.h"
#include "core/gen/overworld/trees.h"
#include "core/gen/strata.h"

namespace loam {
namespace {

class Overworld : public Generator {
public:
    explicit Overworld(const GeneratorInputs& inputs)
        : relief_(inputs),
          caves_(inputs),
          trees_(inputs),
          stone_(inputs.blocks.intern("loam:stone")),
          dirt_(inputs.blocks.intern("loam:dirt")),
          grass_(inputs.blocks.intern("loam:grass")),
          sand_(inputs.blocks.intern("loam:sand")),
          water_(inputs.blocks.intern("loam:water")) {}

    [[nodiscard]] Column generate(ColumnPos pos) const override {
        const SiteMap sites(relief_, pos);
        Canvas canvas = cover(sites).draw(sites.highest() + Trees::max_height);
        caves_.carve(sites, relief_.sea_level(), canvas);
        trees_.plant(sites, relief_.sea_level(), canvas);
        return canvas.finish();
    }

    /// Over the shore nearest the origin that has hills to its north, looking at them.
    [[nodiscard]] std::optional<Viewpoint> start_view() const override {
        constexpr Points::Axis axis{-1024, 64, 32};
        const Points points = Points::grid(axis, {}, axis);
        const std::vector<Site> sites = relief_.survey(points);
        const int sea = relief_.sea_level();
        const auto score = [&](int index) {
            const int ahead = std::min(sites[index - 4 * axis.count].height - sea, 35);
            const int distance = std::abs(points.x[index]) + std::abs(points.z[index]);
            return ahead - 2 * std::abs(sites[index - axis.count].height - sea) - distance / 100;
        };
        int best = 4 * axis.count;
        for (int index = best; index < axis.count * axis.count; ++index) {
            best = score(index) > score(best) ? index : best;
        }
        return Viewpoint{1.0 * points.x[best], std::max(sites[best].height, sea) + 28.0, 1.0 * points.z[best],
                         0, -12};
    }

private:
    [[nodiscard]] Strata cover(const SiteMap& sites) const {
        Strata strata{.rock = stone_, .water = water_, .water_level = relief_.sea_level()};
        for (int index = 0; index < section_area; ++index) {
            const VoxelPos place = local_pos(index);
            const int height = sites.at(place.x, place.z).height;
            const bool beach = height <= relief_.sea_level() + 1;
            const bool cliff = sites.steepness(place.x, place.z) > 3;
            strata.height[index] = static_cast<std::int16_t>(height);
            strata.rock_height[index] = static_cast<std::int16_t>(height - (cliff ? 1 : 4));
            strata.top[index] = cliff ? stone_ : (beach ? sand_ : grass_);
            strata.soil[index] = beach ? sand_ : dirt_;
        }
        return strata;
    }

    Relief relief_;
    Caves caves_;
    Trees trees_;
    BlockId stone_;
    BlockId dirt_;
    BlockId grass_;
    BlockId sand_;
    BlockId water_;
};

}  // namespace

GeneratorKind overworld_kind() {
    return {
        .name = "overworld",
        .label = "Overworld",
        .help = "Hills, sea, forests and caves.",
        .parameters = {{.key = "sea_level",
                        .label = "Sea level",
                        .group = "Land",
                        .help = "The height of the highest water.",
                        .initial = "62",
                        .min = 0,
                        .max = 128}},
        .make = make_generator<Overworld>,
    };
}

}  // namespace loam
