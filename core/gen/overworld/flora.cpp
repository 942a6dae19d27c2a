#include "core/gen/overworld/flora.h"

namespace loam {
namespace {

/// Trees are placed on a jittered grid: at most one in each cell of this size, away from the cell's high
/// edges.
constexpr int tree_cell_size = 8;

/// The probability that a cell in dense forest has a tree. Broad crowns need more room than narrow ones.
float tree_probability(TreeKind kind) {
    return kind == TreeKind::conifer || kind == TreeKind::birch ? 0.95F : 0.72F;
}

}  // namespace

Flora::Flora(const GeneratorInputs& inputs)
    : seed_(inputs.seed_for("flora")),
      sea_level_(inputs.parameters.integer("sea_level")),
      sparseness_(ratio(100, std::max(inputs.parameters.integer("plants"), 1))),
      has_plants_(inputs.parameters.integer("plants") > 0),
      has_trees_(inputs.parameters.integer("forest") > 0),
      trees_(inputs),
      water_(inputs.block("water")),
      tall_grass_(inputs.block("tall_grass")),
      dry_tall_grass_(inputs.block("dry_tall_grass")),
      fern_(inputs.block("fern")),
      dead_bush_(inputs.block("dead_bush")),
      cactus_(inputs.block("cactus")),
      wheat_(inputs.block("wheat")),
      reeds_(inputs.block("reeds")),
      seagrass_(inputs.block("seagrass")),
      flowers_{inputs.block("flower_red"), inputs.block("flower_yellow"), inputs.block("flower_white"),
               inputs.block("flower_blue")},
      mushrooms_{inputs.block("mushroom_red"), inputs.block("mushroom_brown")} {}

std::vector<Flora::Planting> Flora::find_trees(const Relief& relief, const Biomes& biomes,
                                               const Box& area) const {
    std::vector<VoxelPos> candidates;
    for (int cell_z = area.min.z & -tree_cell_size; has_trees_ && cell_z <= area.max.z;
         cell_z += tree_cell_size) {
        for (int cell_x = area.min.x & -tree_cell_size; cell_x <= area.max.x; cell_x += tree_cell_size) {
            Rng rng(hash_values(seed_, cell_x, cell_z));
            if (const VoxelPos place{cell_x + rng.between(0, tree_cell_size - 3), area.min.y,
                                     cell_z + rng.between(0, tree_cell_size - 3)};
                area.contains(place)) {
                candidates.push_back({place.x, 0, place.z});
            }
        }
    }
    const Points points = Points::of(candidates);
    const std::vector<Site> sites = biomes.classify(points, relief.scattered(points));
    std::vector<Planting> trees;
    for (std::size_t index = 0; index < candidates.size(); ++index) {
        const Site& site = sites[index];
        Rng rng(hash_values(seed_, candidates[index].x, candidates[index].z, 1));
        const VoxelPos foot = candidates[index] + VoxelPos{0, site.height + 1, 0};
        if (site.cave_mouth || foot.y + Trees::max_height > ground_top) {
            continue;
        }
        if (rng.chance(site.forest * tree_probability(site.tree))) {
            // An oak that has room grows large.
            const bool great =
                site.tree == TreeKind::oak && rng.chance(site.biome == Biome::meadow ? 0.25F : 0.06F);
            trees.push_back({great ? TreeKind::great_oak : site.tree, foot, rng.next()});
        } else if (site.biome != Biome::snow && site.biome != Biome::beach &&
                   rng.chance(std::min(site.forest * 2, 0.3F))) {
            trees.push_back({TreeKind::bush, foot, rng.next()});
        }
    }
    return trees;
}

Flora::Plant Flora::meadow_plant(const Site& site, float roll) const {
    // Flowers grow in patches, each mostly of one colour.
    const float flowers =
        0.004F + 0.16F * smoothstep(magnitude(site.drift) * 4 - 1.3F) * smoothstep(site.patch * 1.5F + 0.6F);
    if (roll < flowers) {
        return {flowers_[floor_to_int(site.drift * 2.6F + site.patch * 0.9F) & 3]};
    }
    return {roll < flowers + 0.03F + 0.2F * smoothstep(site.patch + 0.3F) ? tall_grass_ : air};
}

Flora::Plant Flora::plant_for(const Site& site, Rng& rng) const {
    const float roll = rng.fraction() * sparseness_;
    switch (site.biome) {
    case Biome::water:
        // It stays under the surface, and under any ice.
        return {roll < 0.14F * smoothstep(site.patch - site.drift * 1.5F) ? seagrass_ : air,
                std::min(1, sea_level_ - site.height - 2)};
    case Biome::bank:
        return {!site.frozen && roll < 0.4F * smoothstep(site.patch * 2 - site.drift) ? reeds_ : air,
                rng.between(1, 3)};
    case Biome::desert:
    case Biome::mesa:
        return roll < 0.0022F ? Plant{cactus_, rng.between(2, 4)} : Plant{roll < 0.007F ? dead_bush_ : air};
    case Biome::savanna:
        return {roll < 0.004F
                    ? dead_bush_
                    : (roll < 0.06F + 0.2F * smoothstep(site.patch + 0.4F) ? dry_tall_grass_ : air)};
    case Biome::field:
        return {wheat_};
    case Biome::hedge:
        return {site.patch > -0.3F ? trees_.leaves_of(TreeKind::bush) : air, rng.between(1, 2)};
    case Biome::forest:
        if (roll < 0.006F) {
            return {mushrooms_[rng.between(0, 1)]};
        }
        return {roll < 0.11F ? (site.patch > 0 || site.tree == TreeKind::conifer ? fern_ : tall_grass_)
                             : air};
    case Biome::meadow:
        return meadow_plant(site, roll);
    default:
        return {};
    }
}

void Flora::draw(std::span<const Planting> trees, const SiteMap& sites, Canvas& canvas) const {
    for (const Planting& tree : trees) {
        trees_.draw(tree.kind, tree.foot - sites.origin(), tree.seed, canvas);
    }
    for (int index = 0; has_plants_ && index < section_area; ++index) {
        const VoxelPos place = local_pos(index);
        const Site& site = sites.at(place.x, place.z);
        Rng rng(hash_values(seed_, sites.origin().x + place.x, sites.origin().z + place.z, 2));
        const Plant plant = plant_for(site, rng);
        if (plant.block != air && canvas[{place.x, site.height, place.z}] != air) {
            canvas.stack({place.x, site.height + 1, place.z}, 1, plant.height, plant.block,
                         site.biome == Biome::water ? water_ : air);
        }
    }
}

}  // namespace loam
