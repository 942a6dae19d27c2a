#include "core/gen/overworld/caves.h"
#include "core/gen/overworld/cover.h"
#include "core/gen/overworld/flora.h"
#include "core/gen/overworld/minecraft_biomes.h"
#include "core/gen/scenic_view.h"

namespace loam {
namespace {

/// Cacti and reeds are no taller than this.
constexpr int max_flora_height = 4;

class Overworld : public Generator {
public:
    explicit Overworld(const GeneratorInputs& inputs)
        : relief_(inputs),
          biomes_(inputs),
          cover_(inputs),
          caves_(inputs),
          flora_(inputs),
          sea_level_(inputs.parameters.integer("sea_level")) {}

    [[nodiscard]] Column generate(ColumnPos pos) const override {
        const SiteMap sites(relief_, biomes_, pos);
        const std::vector<Flora::Planting> trees =
            flora_.find_trees(relief_, biomes_, Box::window(sites.origin()).grown(Trees::max_radius));
        int highest = sites.highest() + max_flora_height;
        for (const Flora::Planting& tree : trees) {
            highest = std::max(highest, tree.foot.y + Trees::max_height);
        }
        Canvas canvas = cover_.draw(sites, highest);
        caves_.carve(sites, canvas);
        flora_.draw(trees, sites, canvas);
        return canvas.finish();
    }

    [[nodiscard]] std::vector<Surface> sample_surface(const SampleGrid& area) const override {
        const Points points = Points::of(area);
        const std::vector<Site> sites = biomes_.classify(points, relief_.grid(area));
        std::vector<Surface> surfaces;
        for (const Site& site : std::span(sites).first(area.size())) {
            Surface& surface = surfaces.emplace_back(cover_.surface_of(site));
            surface.canopy = flora_.leaves_at(site);
            surface.canopy_coverage = site.forest * 0.8F;
        }
        return surfaces;
    }

    [[nodiscard]] std::optional<std::vector<TreeOutline>> sample_trees(const Box& area) const override {
        std::vector<TreeOutline> outlines;
        for (const Flora::Planting& tree : flora_.find_trees(relief_, biomes_, area)) {
            outlines.push_back(flora_.outline(tree));
        }
        return outlines;
    }

    [[nodiscard]] std::vector<std::string_view> sample_biomes(const SampleGrid& area) const override {
        const std::vector<Land> lands = relief_.grid(area);
        const std::vector<Site> sites = biomes_.classify(Points::of(area), lands);
        std::vector<std::string_view> names(area.size());
        for (std::size_t index = 0; index < names.size(); ++index) {
            names[index] = minecraft_biome_of(lands[index], sites[index], sea_level_);
        }
        return names;
    }

    [[nodiscard]] std::optional<Viewpoint> start_view() const override { return find_scenic_view(*this); }

private:
    Relief relief_;
    Biomes biomes_;
    Cover cover_;
    Caves caves_;
    Flora flora_;
    int sea_level_;
};

}  // namespace

GeneratorKind overworld_kind() {
    constexpr Range amount{"50", 0, 100, "%"};
    constexpr Range strength{"100", 0, 200, "%"};
    return {
        .name = "overworld",
        .label = "Overworld",
        .help = "Oceans, plains, forests, deserts, mountains, rivers and caves.",
        .parameters =
            {
                whole_parameter("scale", "Feature scale", "Land", {"100", 50, 400, "%"},
                                "How wide continents, ranges and forests are."),
                whole_parameter("hill_height", "Hill height", "Land", strength,
                                "How tall hills and mesas are."),
                whole_parameter("mountains", "Mountains", "Land", amount,
                                "How much of the land is mountains."),
                whole_parameter("mountain_height", "Mountain height", "Land", {"100", 10, 160, "%"},
                                "How tall mountains are."),
                whole_parameter("erosion", "Erosion", "Land", strength,
                                "How deeply gullies and folds cut into slopes."),
                whole_parameter(
                    "sea_level", "Sea level", "Water", {"62", 20, 160},
                    "The height of the water. The land stays as it is, so this floods or drains it."),
                whole_parameter("ocean", "Ocean", "Water", amount, "How much of the world is sea."),
                whole_parameter("rivers", "Rivers", "Water", {"100", 0, 400, "%"},
                                "How wide rivers are. At 0 there are none."),
                whole_parameter("temperature", "Temperature", "Climate", amount,
                                "Cold brings conifers, snow and ice; heat brings palms and desert."),
                whole_parameter("desert", "Desert", "Climate", amount,
                                "How much of the warm land is desert."),
                whole_parameter("snow_line", "Snow line", "Climate", {"180", 80, 320},
                                "The height where snow begins in a mild climate. Trees end below it."),
                whole_parameter("forest", "Forest", "Life", amount, "How much of the green land is wooded."),
                whole_parameter("fields", "Wheat fields", "Life", amount,
                                "How much of the open plain is farmed."),
                whole_parameter("plants", "Plants", "Life", {"100", 0, 300, "%"},
                                "How thickly grass, flowers and cacti grow."),
                whole_parameter("caves", "Caves", "Underground", strength,
                                "How many tunnels and caverns there are."),
                whole_parameter("cave_glow", "Cave glow", "Underground", {"100", 0, 300, "%"},
                                "How much glowing ore, mushroom and vine caves have."),
                whole_parameter("ore", "Ore", "Underground", {"100", 0, 400, "%"},
                                "How many veins of coal, copper, iron and gold there are."),
            },
        .make = make_generator<Overworld>,
    };
}

}  // namespace loam
