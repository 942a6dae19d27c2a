#pragma once

#include "core/gen/overworld/biomes.h"

namespace loam {

/// Everything that grows on the overworld's surface and sea floor.
class Flora {
public:
    struct Planting {
        TreeKind kind;
        VoxelPos foot;
        std::uint64_t seed;
    };

    explicit Flora(const GeneratorInputs& inputs);

    /// The trees whose foot is in `area`, ignoring y, in an order that is the same for every area.
    [[nodiscard]] std::vector<Planting> find_trees(const Relief& relief, const Biomes& biomes,
                                                   const Box& area) const;
    [[nodiscard]] TreeOutline outline(const Planting& tree) const {
        return trees_.outline(tree.kind, tree.foot, tree.seed);
    }
    /// Runs after caves, so that nothing grows over their mouths.
    void draw(std::span<const Planting> trees, const SiteMap& sites, Canvas& canvas) const;

    [[nodiscard]] BlockId leaves_at(const Site& site) const { return trees_.leaves_of(site.tree); }

private:
    struct Plant {
        BlockId block = air;
        int height = 1;
    };

    [[nodiscard]] Plant plant_for(const Site& site, Rng& rng) const;
    [[nodiscard]] Plant meadow_plant(const Site& site, float roll) const;

    std::uint64_t seed_;
    int sea_level_;
    /// The reciprocal of the plant density, and whether plants and trees are enabled.
    float sparseness_;
    bool has_plants_;
    bool has_trees_;
    Trees trees_;
    BlockId water_;
    BlockId tall_grass_;
    BlockId dry_tall_grass_;
    BlockId fern_;
    BlockId dead_bush_;
    BlockId cactus_;
    BlockId wheat_;
    BlockId reeds_;
    BlockId seagrass_;
    std::array<BlockId, 4> flowers_;
    std::array<BlockId, 2> mushrooms_;
};

}  // namespace loam
