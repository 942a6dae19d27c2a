#include "core/game/java/java_surface.h"

#include <algorithm>
#include <limits>

#include "core/blocks/java_catalog.h"
#include "core/formats/minecraft/chunk.h"
#include "core/formats/minecraft/chunk_biomes.h"
#include "core/formats/minecraft/stored_entity.h"

namespace loam {
namespace {

/// The search down one x and z.
struct SurfaceProbe {
    int index = 0;
    /// Whether it has yet to meet the air under a roof.
    bool seeks_air = false;
    bool in_roof = false;
    TopVoxel top;
    /// Stands in if there is nothing under the roof.
    TopVoxel roof;

    /// Takes the next block down, and returns whether the search is over.
    bool meet(BlockId block, const BlockTraits& traits, int y, int ceiling) {
        if (traits.vacant()) {
            pass_air(y, ceiling);
            return false;
        }
        in_roof = seeks_air;
        TopVoxel& found = seeks_air ? roof : top;
        if (found.block == air && !traits.liquid) {
            found.block = block;
            found.height = static_cast<std::int16_t>(y);
        } else if (found.block == air && found.liquid == air) {
            found.liquid = block;
            found.liquid_level = static_cast<std::int16_t>(y);
        }
        return top.block != air;
    }

    /// Air above the ceiling is between the roof and what players built on it.
    void pass_air(int y, int ceiling) { seeks_air = seeks_air && !(in_roof && y < ceiling); }

    [[nodiscard]] TopVoxel result() const { return top.block != air || top.liquid != air ? top : roof; }
};

/// Gives beds, banners and the like at the top the names that their block entities tell.
void flatten_surface(const ChunkTags& tags, BlockTable& blocks, ChunkSurface& surface) {
    tags.block_entities.for_each([&](const nbt::Tag& tag) {
        const std::optional<VoxelPos> at = block_entity_place(tag);
        if (!at) {
            return;
        }
        if (TopVoxel& top = surface[at->z * chunk_size + at->x]; top.block != air && top.height == at->y) {
            top.block = blocks.intern(
                StoredEntity::of(tag, java::last_numeric_version).flatten(blocks.name(top.block)));
        }
    });
}

}  // namespace

ChunkSurface read_java_surface(const ChunkTags& tags, ChunkIds& ids, int step, std::optional<int> ceiling) {
    const BlockTable& table = ids.blocks();
    const int roof = ceiling.value_or(world_top);
    std::vector<SurfaceProbe> probes;
    for (int z = 0; z < chunk_size; z += step) {
        for (int x = 0; x < chunk_size; x += step) {
            probes.push_back({.index = z * chunk_size + x, .seeks_air = ceiling.has_value()});
        }
    }
    ChunkSurface surface;
    bool is_numeric = false;
    int last_y = std::numeric_limits<int>::min();
    for (auto section = tags.sections.rbegin(); section != tags.sections.rend() && !probes.empty();
         ++section) {
        SectionBlocks blocks(*section, tags.data_version, ids);
        if (!section->is_inside() || blocks.is_empty()) {
            continue;
        }
        is_numeric = is_numeric || section->is_numeric();
        const int bottom = section->y * chunk_size;
        const bool follows_gap = std::exchange(last_y, section->y) != section->y + 1;
        const auto descend = [&](SurfaceProbe& probe) {
            if (follows_gap) {
                probe.pass_air(bottom + chunk_size, roof);
            }
            for (int y = chunk_size - 1; y >= 0; --y) {
                const BlockId block = blocks.at(y * chunk_area + probe.index);
                if (probe.meet(block, table.traits(block), bottom + y, roof)) {
                    surface[probe.index] = probe.top;
                    return true;
                }
            }
            return false;
        };
        std::size_t open = 0;
        for (SurfaceProbe& probe : probes) {
            if (!descend(probe)) {
                probes[open++] = probe;
            }
        }
        probes.resize(open);
    }
    for (const SurfaceProbe& probe : probes) {
        surface[probe.index] = probe.result();
    }
    if (is_numeric) {
        flatten_surface(tags, ids.blocks(), surface);
    }
    return surface;
}

void add_surface_biomes(const ChunkTags& tags, ChunkIds& ids, int bottom, int top, ChunkSurface& surface) {
    std::vector<std::pair<int, int>> wanted;
    for (int index = 0; index < chunk_area; ++index) {
        if (const TopVoxel& voxel = surface[index]; voxel.block != air || voxel.liquid != air) {
            wanted.emplace_back(index, voxel.liquid != air ? voxel.liquid_level : voxel.height);
        }
    }
    const auto is_wanted = [&](int section) {
        return std::ranges::any_of(
            wanted, [section](const auto& entry) { return entry.second >> chunk_shift == section; });
    };
    const auto take = [&](int section, const SectionBlocks::Blocks& biomes) {
        for (const auto& [index, y] : wanted) {
            if (y >> chunk_shift == section) {
                surface[index].biome = biomes[(y & (chunk_size - 1)) * chunk_area + index];
            }
        }
    };
    try {
        read_chunk_biomes(tags, ids, bottom, top, take, is_wanted);
    } catch (const Error&) {
        // Reading the biomes themselves reports the damage.
        return;
    }
}

}  // namespace loam
