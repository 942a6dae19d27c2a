#include "core/game/java/java_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>

#include "core/blocks/java_catalog.h"
#include "core/formats/minecraft/chunk.h"
#include "core/formats/minecraft/chunk_biomes.h"
#include "core/formats/minecraft/chunk_entities.h"
#include "core/formats/minecraft/region_file.h"
#include "core/game/java/java_regions.h"
#include "core/game/java/java_surface.h"

namespace loam {
namespace {

/// What reading can leave out. A chunk is read many times, so these are flags and not counts.
enum class JavaOmission { too_high, too_far, orphan, stray_entity, misplaced };

constexpr std::array java_omission_texts{
    "What lies below y = -1024 or above y = 1023 is not shown, and stays as it is.",
    "Chunks beyond the edge of the world were left out.",
    "Block entities that belong to no block were left out.",
    "Entities with no position in or near their chunk were left out.",
    "Some chunks state another position than their place in the region files, which counts, as in the game."};

std::string read_world_icon(const GameFiles& files) {
    constexpr std::size_t max_bytes = 4 << 20;
    try {
        return files.read("icon.png", max_bytes).value_or("");
    } catch (const Error&) {
        return "";
    }
}

GameInfo java_game_info(const GameFiles& files, const JavaLevel& level, const JavaDimension& dimension) {
    GameInfo info{.game = Game::minecraft,
                  .path = files.path(),
                  .is_zip = files.is_zip(),
                  .name = level.name,
                  .version = level.version,
                  .seed = level.seed,
                  .data_version = dimension.data_version,
                  .dimension = dimension.name,
                  .dimensions = java_dimensions(files),
                  .bottom = std::clamp(dimension.heights.bottom, world_bottom, world_top),
                  .top = std::clamp(dimension.heights.top, world_bottom, world_top),
                  .icon = read_world_icon(files),
                  .played = level.played};
    if (info.name.empty()) {
        info.name = files.is_zip() ? files.path().stem() : files.path().filename();
    }
    for (const java::Release& release : java::releases()) {
        if (info.version.empty() && release.version == info.data_version) {
            info.version = release.name;
        }
    }
    for (const std::optional<JavaLevel::Place>& place : {level.player, level.spawn}) {
        if (!info.player && place && place->dimension == dimension.name) {
            info.player = place->view;
        }
    }
    return info;
}

class JavaReader final : public GameReader {
public:
    JavaReader(std::shared_ptr<const GameFiles> files, const JavaLevel& level, JavaDimension dimension,
               BlockTable& blocks)
        : files_(std::move(files)),
          dimension_(std::move(dimension)),
          regions_(*files_, dimension_),
          info_(java_game_info(*files_, level, dimension_)),
          level_notices_(level.notices),
          ids_(blocks) {
        level.assign_block_ids(ids_.legacy());
        note(JavaOmission::too_high, dimension_.heights != JavaHeights{info_.bottom, info_.top});
    }

    [[nodiscard]] const GameInfo& info() const override { return info_; }

    [[nodiscard]] std::vector<RegionPos> regions() const override {
        std::vector<RegionPos> found = regions_.list();
        const auto is_outside = [](RegionPos pos) {
            return std::ranges::none_of(
                std::array{0, region_chunks - 1, RegionPos::slots - region_chunks, RegionPos::slots - 1},
                [&](int corner) { return is_within_world(pos.chunk(corner)); });
        };
        note(JavaOmission::too_far, std::erase_if(found, is_outside) > 0);
        return found;
    }

    [[nodiscard]] std::uint64_t fingerprint(RegionPos pos) const override {
        return regions_.fingerprint(pos);
    }
    [[nodiscard]] std::uint64_t fingerprint() const override { return regions_.fingerprint(); }

    [[nodiscard]] std::bitset<RegionPos::slots> chunks_in(RegionPos pos) const override {
        std::bitset<RegionPos::slots> slots;
        with_region(regions_.blocks_file(pos), [&](const RegionFile& region) { slots = region.chunks(); });
        for (int slot = 0; slot < RegionPos::slots; ++slot) {
            if (slots[slot] && !is_within_world(pos.chunk(slot))) {
                slots[slot] = false;
                note(JavaOmission::too_far);
            }
        }
        return slots;
    }

    bool read_chunk(ChunkPos pos, VoxelChannel channel, ColumnBuilder& column) const override {
        ChunkEntities entities{pos};
        bool finished = false;
        const bool stored = with_finished_chunk(pos, [&](const ChunkTags& tags) {
            finished = true;
            if (channel == VoxelChannel::blocks) {
                add_blocks(pos, Chunk::read(tags, ids_), column);
            } else if (channel == VoxelChannel::biomes) {
                read_chunk_biomes(
                    tags, ids_, dimension_.heights.bottom, dimension_.heights.top,
                    [&](int y, const Cube& biomes) { column.set_cube(corner_of(pos, y), biomes); });
            } else {
                entities.add(tags);
            }
        });
        if (finished && channel == VoxelChannel::entities) {
            with_chunk(regions_.entities_file(RegionPos::of(pos)), pos,
                       [&](const ChunkTags& tags) { entities.add(tags); });
            note(JavaOmission::stray_entity, entities.left_out > 0);
            for (Entity& entity : entities.entities) {
                column.add_entity(std::move(entity));
            }
        }
        return stored;
    }

    [[nodiscard]] std::optional<ChunkSurface> read_surface(ChunkPos pos, int step) const override {
        std::optional<ChunkSurface> surface;
        with_finished_chunk(pos, [&](const ChunkTags& tags) {
            surface = read_java_surface(tags, ids_, std::max(step, 1), dimension_.ceiling);
            add_surface_biomes(tags, ids_, dimension_.heights.bottom, dimension_.heights.top, *surface);
        });
        return surface;
    }

    [[nodiscard]] Notices notices() const override {
        Notices all = level_notices_;
        all.insert(all.end(), regions_.notices().begin(), regions_.notices().end());
        for (std::size_t index = 0; index < omissions_.size(); ++index) {
            if (omissions_[index]) {
                all.emplace_back(java_omission_texts[index]);
            }
        }
        ids_.legacy().report(all);
        return all;
    }

private:
    static VoxelPos corner_of(ChunkPos pos, int section) {
        return pos.origin() + VoxelPos{0, section * chunk_size, 0};
    }

    void note(JavaOmission omission, bool happened = true) const {
        if (happened) {
            omissions_[static_cast<int>(omission)] = true;
        }
    }

    /// Opens the file anew, since the game may have changed it, and names it in any Error.
    template <class Use>
    void with_region(const std::string& name, Use use) const {
        try {
            use(RegionFile(*files_, name));
        } catch (const Error& error) {
            if (std::string_view(error.what()).starts_with(files_->path().native())) {
                throw;
            }
            throw Error(files_->path() / name, error.what());
        }
    }

    /// Returns whether the chunk is stored.
    template <class Use>
    bool with_chunk(const std::string& name, ChunkPos pos, Use use) const {
        bool stored = false;
        with_region(name, [&](const RegionFile& region) {
            if (const std::optional<std::string> bytes = region.chunk(pos.slot())) {
                stored = true;
                use(ChunkTags::of(*bytes));
            }
        });
        return stored;
    }

    template <class Use>
    bool with_finished_chunk(ChunkPos pos, Use use) const {
        return is_within_world(pos) &&
               with_chunk(regions_.blocks_file(RegionPos::of(pos)), pos, [&](const ChunkTags& tags) {
                   note(JavaOmission::misplaced, tags.pos && *tags.pos != pos);
                   if (tags.finished) {
                       use(tags);
                   }
               });
    }

    void add_blocks(ChunkPos pos, const Chunk& chunk, ColumnBuilder& column) const {
        for (const auto& [y, blocks] : chunk.sections) {
            column.set_cube(corner_of(pos, y), blocks);
        }
        for (const auto& [at, data] : chunk.extras) {
            column.set_extra(pos.origin() + at, data);
        }
        if (chunk.has_numeric_ids) {
            column.require_joining();
        }
        note(JavaOmission::too_high, chunk.sections_outside > 0);
        note(JavaOmission::orphan, chunk.orphans > 0);
    }

    std::shared_ptr<const GameFiles> files_;
    JavaDimension dimension_;
    JavaRegions regions_;
    GameInfo info_;
    Notices level_notices_;
    mutable ChunkIds ids_;
    mutable std::array<std::atomic<bool>, java_omission_texts.size()> omissions_{};
};

}  // namespace

std::unique_ptr<GameReader> open_java_reader(std::shared_ptr<const GameFiles> files,
                                             const std::string& dimension, BlockTable& blocks) {
    const JavaLevel level = JavaLevel::read(*files);
    JavaDimension found = find_java_dimension(*files, level, dimension);
    if (!has_region_files(*files, found.region_folder)) {
        if (has_region_files(*files, "region/", ".mcr") || has_region_files(*files, "", ".mcr")) {
            throw Error(files->path(),
                        "this world is in the McRegion format (.mcr), from before Minecraft 1.2. "
                        "Open it once in Minecraft 1.12.2, which converts it");
        }
        if (level.nbt.empty()) {
            throw Error(files->path(),
                        "there are no .mca files of a Minecraft Java world here, and no "
                        "level.dat that can be read");
        }
    }
    return std::make_unique<JavaReader>(std::move(files), level, std::move(found), blocks);
}

}  // namespace loam
