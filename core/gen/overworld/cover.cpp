#include "core/gen/overworld/cover.h"

#include "core/gen/strata.h"

namespace loam {
namespace {

/// Deep stone ends within a few blocks of this height, which is below every sea floor.
constexpr int deep_level = -6;
constexpr int deep_fringe = 5;
constexpr int lowest_band = 56;

std::vector<BlockId> make_bands(const GeneratorInputs& inputs) {
    const std::array accents{inputs.block("ochre_sandstone"), inputs.block("brown_sandstone"),
                             inputs.block("ochre_sandstone"), inputs.block("sandstone")};
    Rng rng(inputs.seed_for("bands"));
    std::vector<BlockId> bands;
    while (bands.size() < 48) {
        bands.insert(bands.end(), rng.between(2, 5), inputs.block("red_sandstone"));
        const BlockId accent = accents[rng.between(0, 3)];
        bands.insert(bands.end(), rng.between(1, 2), accent);
    }
    return bands;
}

}  // namespace

Cover::Cover(const GeneratorInputs& inputs)
    : sea_level_(inputs.parameters.integer("sea_level")),
      stone_(inputs.block("stone")),
      granite_(inputs.block("granite")),
      deep_stone_(inputs.block("deep_stone")),
      bedrock_(inputs.block("bedrock")),
      dirt_(inputs.block("dirt")),
      grass_(inputs.block("grass")),
      forest_grass_(inputs.block("forest_grass")),
      dry_grass_(inputs.block("dry_grass")),
      field_(inputs.block("field")),
      sand_(inputs.block("sand")),
      red_sand_(inputs.block("red_sand")),
      sandstone_(inputs.block("sandstone")),
      gravel_(inputs.block("gravel")),
      clay_(inputs.block("clay")),
      snow_(inputs.block("snow")),
      water_(inputs.block("water")),
      ice_(inputs.block("ice")),
      bands_(make_bands(inputs)) {}

Cover::Layers Cover::layers_of(const Site& site) const {
    switch (site.biome) {
    case Biome::water: {
        const float silt =
            site.drift + site.patch * 0.25F + static_cast<float>(sea_level_ - site.height) * 0.02F;
        return {silt > 0.85F ? clay_ : (silt > 0.55F ? gravel_ : sand_), sand_, 3};
    }
    case Biome::beach:
        return {site.frozen ? gravel_ : sand_, sand_, 4};
    case Biome::bank:
        return {site.drift > 0.3F ? gravel_ : (site.drift > -0.1F ? sand_ : grass_), dirt_, 3};
    case Biome::desert:
        return {sand_, sandstone_, 9};
    case Biome::mesa:
        return {red_sand_, red_sand_, 1};
    case Biome::savanna:
        return {dry_grass_, dirt_, 3};
    case Biome::field:
        return {field_, dirt_, 4};
    case Biome::forest:
        return {forest_grass_, dirt_, 4};
    case Biome::scree:
        return {gravel_, gravel_, 2};
    case Biome::rock:
        return site.drift + site.patch * 0.3F > 0.1F ? Layers{granite_, granite_, 6}
                                                     : Layers{stone_, stone_, 1};
    case Biome::snow:
        return {snow_, snow_, 2};
    case Biome::meadow:
    case Biome::hedge:
        break;
    }
    return {grass_, dirt_, 4};
}

Surface Cover::surface_of(const Site& site) const {
    const Layers layers = layers_of(site);
    const bool is_banded = site.biome == Biome::mesa && site.height > lowest_band;
    return {.height = site.height,
            .block = layers.top,
            .water = site.frozen ? ice_ : water_,
            .water_level = sea_level_,
            .rock = is_banded ? band_at(site.height - 1) : stone_,
            .soil = layers.soil,
            .soil_depth = layers.depth - 1};
}

Canvas Cover::draw(const SiteMap& sites, int highest) const {
    Strata strata{.rock = stone_, .water = water_, .water_level = sea_level_};
    for (int index = 0; index < section_area; ++index) {
        const Site& site = sites.at(index % section_size, index / section_size);
        const Layers layers = layers_of(site);
        strata.set(index, site.height, layers.top, layers.soil, layers.depth);
    }
    Canvas canvas = strata.draw(highest);
    for_each_voxel({{}, {section_size - 1, 0, section_size - 1}}, [&](VoxelPos pos) {
        const Site& site = sites.at(pos.x, pos.z);
        if (site.biome == Biome::water && site.frozen) {
            canvas[{pos.x, sea_level_, pos.z}] = ice_;
        } else if (site.biome == Biome::desert) {
            canvas.stack({pos.x, site.height - 1, pos.z}, -1, 3, sand_, sandstone_);
        }
        if (site.biome == Biome::mesa) {
            // Sand does not lie on the lip of a cliff.
            const bool cliff = site.height - sites.lowest_beside(pos.x, pos.z) > 1;
            for (pos.y = site.height - (cliff ? 0 : 1); pos.y >= lowest_band; --pos.y) {
                canvas[pos] = band_at(pos.y);
            }
        }
    });
    draw_depths(sites, canvas);
    return canvas;
}

void Cover::draw_depths(const SiteMap& sites, Canvas& canvas) const {
    std::ranges::fill(canvas.layer(ground_bottom), bedrock_);
    for (int y = ground_bottom + 1; y < deep_level - deep_fringe; ++y) {
        std::ranges::fill(canvas.layer(y), deep_stone_);
    }
    for_each_voxel({{}, {section_size - 1, 0, section_size - 1}}, [&](VoxelPos pos) {
        const int depth =
            floor_to_int(saturate(sites.at(pos.x, pos.z).patch * 0.5F + 0.5F) * 2 * deep_fringe);
        canvas.stack({pos.x, deep_level - deep_fringe, pos.z}, 1, depth, deep_stone_, stone_);
    });
}

}  // namespace loam
