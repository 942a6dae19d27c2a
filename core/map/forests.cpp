#include "core/map/forests.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include <glm/packing.hpp>

#include "core/base/hash.h"

namespace loam {
namespace {

/// Up to this step, samples show the generator's own trees. Listing them costs more than the samples beyond.
constexpr int coarsest_with_real_trees = 4;
constexpr int coarsest_with_crowns = 8;
/// No crown reaches further from its foot.
constexpr int max_crown_reach = 12;

/// The relative height of a tree crown at a position: 0 beside a tree and 1 at its top. The trees are on a
/// jittered grid, and match the generator's in density but not in position.
float crown_at(VoxelPos place, float cover) {
    constexpr int spacing = 6;
    constexpr float radius = 3.8F;
    const glm::dvec2 cell = glm::floor(glm::dvec2(place.x, place.z) / double{spacing} - 0.5);
    float crown = 0;
    for (int index = 0; index < 4; ++index) {
        const glm::ivec2 corner = (glm::ivec2(cell) + glm::ivec2(index % 2, index / 2)) * spacing;
        const glm::vec4 random =
            glm::unpackUnorm4x8(static_cast<std::uint32_t>(hash_values(0, corner.x, corner.y)));
        const glm::vec2 offset =
            (glm::vec2(corner - glm::ivec2(place.x, place.z)) + 1.0F + glm::vec2(random) * 4.0F) / radius;
        if (random.z < cover) {
            crown = std::max(crown, (1 - glm::dot(offset, offset)) * (0.6F + 0.4F * random.w));
        }
    }
    return crown;
}

/// `crown` is as `crown_at` returns it, and `hidden` is the share of the ground that the leaves hide.
void add_canopy(MapSample& sample, glm::vec4 leaves, float crown, float hidden) {
    constexpr float tree_height = 10;
    sample.colour = glm::mix(sample.colour, leaves * (0.35F + 0.6F * crown), hidden);
    sample.side.alpha = static_cast<std::uint8_t>(255 * hidden);
    sample.ground += static_cast<std::int16_t>(tree_height * hidden * (0.4F + 0.6F * crown));
}

void add_real_trees(std::span<MapSample> samples, const SampleGrid& area, std::span<const TreeOutline> trees,
                    const FarColours& colours) {
    // The highest crown over each sample.
    std::vector<std::pair<float, BlockId>> crowns(samples.size());
    const glm::vec2 last(area.width - 1, area.depth - 1);
    for (const TreeOutline& tree : trees) {
        const VoxelPos corner = tree.crown.min - area.place(0);
        const glm::vec2 radius =
            glm::vec2(tree.crown.size().x, tree.crown.size().z) / (2.0F * static_cast<float>(area.step));
        const glm::vec2 centre =
            (glm::vec2(corner.x, corner.z) - 0.5F) / static_cast<float>(area.step) + radius;
        const glm::ivec2 low(glm::ceil(glm::max(centre - radius, 0.0F)));
        const glm::ivec2 high(glm::floor(glm::min(centre + radius, last)));
        for (int z = low.y; z <= high.y; ++z) {
            for (int x = low.x; x <= high.x; ++x) {
                const glm::vec2 offset = (glm::vec2(x, z) - centre) / radius;
                std::pair<float, BlockId>& crown = crowns[z * area.width + x];
                crown = std::max(crown, {1 - glm::dot(offset, offset), tree.leaves});
            }
        }
    }
    for (std::size_t index = 0; index < samples.size(); ++index) {
        if (crowns[index].first > 0 && samples[index].water_depth == 0) {
            add_canopy(samples[index], colours.of(crowns[index].second), crowns[index].first, 1);
        }
    }
}

}  // namespace

void add_forests(std::span<MapSample> samples, std::span<const Surface> surfaces, const SampleGrid& area,
                 const Generator& generator, const FarColours& colours) {
    if (area.step <= coarsest_with_real_trees) {
        if (const auto trees = generator.sample_trees(
                Box{area.place(0), area.place(area.size() - 1)}.grown(max_crown_reach))) {
            add_real_trees(samples, area, *trees, colours);
            return;
        }
    }
    for (int index = 0; index < area.size(); ++index) {
        const float cover = surfaces[index].canopy_coverage;
        if (cover <= 0 || samples[index].has_walls() || samples[index].water_depth > 0) {
            continue;
        }
        const glm::vec4 leaves = colours.of(surfaces[index].canopy);
        if (area.step > coarsest_with_crowns) {
            add_canopy(samples[index], leaves, 0.5F, std::min(cover * 1.15F, 1.0F));
        } else {
            // Seen at a slant, trees hide the ground between them too.
            const float crown = crown_at(area.place(index), cover);
            add_canopy(samples[index], leaves, crown, crown > 0 ? 1 : cover * cover);
        }
    }
}

}  // namespace loam
