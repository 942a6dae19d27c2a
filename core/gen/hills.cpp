#include "core/gen/generators.h"
#include "core/gen/noise.h"
#include "core/gen/scenic_view.h"
#include "core/gen/strata.h"

namespace loam {
namespace {

constexpr float mean_hill_height = 68;

class Hills : public Generator {
public:
    explicit Hills(const GeneratorInputs& inputs)
        : heights_(inputs.seed_for("heights"),
                   {inputs.parameters.integer("smoothness"), inputs.parameters.integer("detail"), 0.45F}),
          depths_(inputs.seed_for("rock depths"), {40, 2}),
          spread_(static_cast<float>(inputs.parameters.integer("spread"))),
          sea_level_(inputs.parameters.integer("sea_level")),
          rock_depth_(static_cast<float>(inputs.parameters.integer("rock_depth"))),
          rock_variance_(static_cast<float>(inputs.parameters.integer("rock_variance"))),
          stone_(inputs.block("stone")),
          dirt_(inputs.block("dirt")),
          grass_(inputs.block("grass")),
          sand_(inputs.block("sand")),
          water_(inputs.block("water")) {}

    [[nodiscard]] Column generate(ColumnPos pos) const override {
        Strata strata{.rock = stone_, .water = water_, .water_level = sea_level_};
        const std::vector<HillSample> samples =
            sample({pos.x * section_size, pos.z * section_size, 1, section_size, section_size});
        for (int index = 0; index < section_area; ++index) {
            const HillSample& hill = samples[index];
            strata.set(index, hill.height, hill.top, hill.top == sand_ ? sand_ : dirt_,
                       std::max(hill.soil, 1));
        }
        return strata.draw(ground_bottom).finish();
    }

    [[nodiscard]] std::vector<Surface> sample_surface(const SampleGrid& area) const override {
        std::vector<Surface> surfaces;
        for (const HillSample& hill : sample(area)) {
            surfaces.push_back({.height = hill.height,
                                .block = hill.top,
                                .water = water_,
                                .water_level = sea_level_,
                                .rock = stone_,
                                .soil = hill.top == sand_ ? sand_ : dirt_,
                                .soil_depth = std::max(hill.soil - 1, 0)});
        }
        return surfaces;
    }

    [[nodiscard]] std::vector<std::string_view> sample_biomes(const SampleGrid& area) const override {
        std::vector<std::string_view> names;
        for (const HillSample& hill : sample(area)) {
            const std::string_view land = hill.top == sand_ ? "minecraft:beach" : "minecraft:plains";
            names.push_back(hill.height < sea_level_ ? "minecraft:ocean" : land);
        }
        return names;
    }

    [[nodiscard]] std::optional<Viewpoint> start_view() const override { return find_scenic_view(*this); }

private:
    struct HillSample {
        int height;
        /// The depth of soil on the rock. The rock is exposed where it is zero or less.
        int soil;
        BlockId top;
    };

    [[nodiscard]] std::vector<HillSample> sample(const SampleGrid& area) const {
        const Points points = Points::of(area);
        const Field heights = heights_.gradient_2d(points);
        const Field depths = depths_.gradient_2d(points);
        std::vector<HillSample> samples(area.size());
        for (std::size_t index = 0; index < samples.size(); ++index) {
            const int height = std::clamp(floor_to_int(mean_hill_height + heights[index] * spread_),
                                          ground_bottom, ground_top);
            const int soil = floor_to_int(rock_depth_ + depths[index] * rock_variance_ + 0.5F);
            samples[index] = {height, soil, soil <= 0 ? stone_ : (height <= sea_level_ + 1 ? sand_ : grass_)};
        }
        return samples;
    }

    Noise heights_;
    Noise depths_;
    float spread_;
    int sea_level_;
    float rock_depth_;
    float rock_variance_;
    BlockId stone_;
    BlockId dirt_;
    BlockId grass_;
    BlockId sand_;
    BlockId water_;
};

}  // namespace

GeneratorKind hills_kind() {
    return {
        .name = "hills",
        .label = "Hills",
        .help = "Rolling land and sea from layers of noise, with nothing on it.",
        .parameters =
            {
                whole_parameter("smoothness", "Smoothness", "Shape", {"220", 16, 1024, "blocks"},
                                "How wide the largest hills are."),
                whole_parameter("detail", "Detail", "Shape", {"5", 1, 8},
                                "How many layers of noise there are, each half as wide as the last."),
                whole_parameter("spread", "Spread", "Shape", {"32", 0, 160, "blocks"},
                                "About how far the land rises and falls."),
                whole_parameter("sea_level", "Sea level", "Shape", {"62", ground_bottom, 200},
                                "The height of the water."),
                whole_parameter("rock_depth", "Rock depth", "Soil", {"4", 0, 32, "blocks"},
                                "How much soil lies on the rock."),
                whole_parameter("rock_variance", "Rock variance", "Soil", {"5", 0, 32, "blocks"},
                                "How much that varies. Rock shows where the soil runs out."),
            },
        .make = make_generator<Hills>,
    };
}

}  // namespace loam
