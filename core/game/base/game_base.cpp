#include <fmt/format.h>

#include <deque>
#include <set>

#include "core/formats/joining.h"
#include "core/game/base/summary_cache.h"
#include "core/game/open/games.h"
#include "core/view/camera.h"

namespace loam {
namespace {

class GameBase final : public Base {
public:
    GameBase(const std::shared_ptr<const GameFiles>& files, const std::string& dimension,
             std::shared_ptr<BlockTable> blocks, const std::weak_ptr<SummaryArchive>& archive)
        : blocks_(std::move(blocks)),
          reader_(open_game_reader(files, dimension, *blocks_)),
          fingerprint_(reader_->fingerprint()),
          regions_(reader_->regions()),
          joiner_(*blocks_),
          summaries_(files, dimension, blocks_->catalog(), regions_, archive, holes_),
          archive_(archive) {
        if (const std::shared_ptr<SummaryArchive> kept = archive.lock()) {
            compare_regions(*kept);
        }
    }

    [[nodiscard]] Column generate(ColumnPos pos) const override {
        const StoredColumn stored = stored_blocks(pos);
        if (!stored.needs_joining) {
            return stored.voxels;
        }
        const auto section_at = [&](SectionPos at) {
            return at.y < bottom_section || at.y > top_section
                       ? Section::uniform(air)
                       : (at.column() == pos ? stored.voxels[at.y] : stored_blocks(at.column()).voxels[at.y]);
        };
        Column joined = stored.voxels;
        for (int y = bottom_section; y <= top_section; ++y) {
            joined[y] = joiner_.complete({pos.x, y, pos.z}, joined[y], section_at);
        }
        return joined;
    }

    [[nodiscard]] Column read(ColumnPos pos, VoxelChannel channel) const override {
        return channel == VoxelChannel::blocks ? generate(pos) : read_stored(pos, channel).voxels;
    }

    [[nodiscard]] std::vector<Surface> sample_surface(const SampleGrid& area) const override {
        std::unordered_map<BlockId, BlockId> ids;
        const auto own = [&](BlockId block) {
            const auto [entry, is_new] = ids.try_emplace(block);
            return is_new ? entry->second = blocks_->intern(summaries_.blocks().name(block)) : entry->second;
        };
        std::vector<Surface> surfaces;
        for (const TopVoxel& top : summaries_.sample(area)) {
            const bool floats = top.block == air && top.liquid != air;
            surfaces.push_back({.height = floats ? top.liquid_level - 1 : top.height,
                                .block = own(floats ? top.liquid : top.block),
                                .water = own(top.liquid),
                                .water_level = top.liquid == air ? world_bottom : top.liquid_level,
                                .biome = own(top.biome)});
        }
        return surfaces;
    }

    [[nodiscard]] std::optional<Viewpoint> start_view() const override;

    [[nodiscard]] int ambient_daylight() const override {
        // No daylight would pass its ceiling.
        return info().dimension == "the_nether" ? 12 : 0;
    }

    [[nodiscard]] const GameInfo& info() const override { return reader_->info(); }
    [[nodiscard]] std::vector<RegionPos> regions() const override { return regions_; }

    [[nodiscard]] std::vector<ColumnPos> columns_in(RegionPos pos) const override {
        std::set<ColumnPos> columns;
        for (int slot = 0; slot < RegionPos::slots; ++slot) {
            if (summaries_.was_stored(pos.chunk(slot))) {
                columns.insert(pos.chunk(slot).column());
            }
        }
        return {columns.begin(), columns.end()};
    }

    [[nodiscard]] std::vector<Hole> holes() const override { return holes_.all(); }

    [[nodiscard]] Notices notices() const override {
        Notices notices = holes_.notices();
        std::ranges::move(reader_->notices(), std::back_inserter(notices));
        return notices;
    }

    [[nodiscard]] bool has_vanished(ChunkPos pos) const override {
        std::unique_lock lock(mutex_);
        if (vanished_regions_.contains(RegionPos::of(pos))) {
            return true;
        }
        lock.unlock();
        return summaries_.has_vanished(pos);
    }

    void forget_vanished(std::span<const Box> boxes) const override {
        const auto boxes_in = [&](RegionPos pos) {
            std::vector<Box> found;
            std::ranges::copy_if(boxes, std::back_inserter(found),
                                 [region = pos.box()](const Box& box) { return region.touches(box); });
            return found;
        };
        const auto is_touched = [&](RegionPos pos) { return !boxes_in(pos).empty(); };
        for (const RegionPos pos : regions_) {
            if (const std::vector<Box> own = boxes_in(pos); !own.empty()) {
                summaries_.forget_vanished(pos, own);
            }
        }
        const std::scoped_lock lock(mutex_);
        if (const std::shared_ptr<SummaryArchive> archive = archive_.lock();
            archive && std::erase_if(vanished_regions_, is_touched) > 0) {
            archive->write_summary(region_list_key, encode_known_regions());
        }
    }

    [[nodiscard]] bool is_stale() const override {
        try {
            return reader_->fingerprint() != fingerprint_;
        } catch (const Error&) {
            return true;
        }
    }

    void summarise_around(VoxelPos pos) const override { summaries_.summarise_around(pos); }
    [[nodiscard]] double summarised_fraction() const override { return summaries_.summarised_fraction(); }

private:
    /// A column as the game stores it.
    struct StoredColumn {
        ColumnPos pos;
        Column voxels;
        bool needs_joining = false;
    };

    [[nodiscard]] std::string encode_known_regions() const {
        std::vector<RegionPos> known;
        std::ranges::merge(regions_, vanished_regions_, std::back_inserter(known));
        return encode_region_list(known);
    }

    /// Reports the regions that the base has had while it was open for editing, and no longer has.
    void compare_regions(SummaryArchive& archive) {
        const std::string before = archive.read_summary(region_list_key);
        for (const RegionPos pos : decode_region_list(before)) {
            if (!std::ranges::binary_search(regions_, pos)) {
                holes_.add({within_heights(pos.box(), info()),
                            fmt::format("region {}, {}: it has vanished", pos.x, pos.z)});
                vanished_regions_.insert(pos);
                archive.write_summary(pos, "");
            }
        }
        if (std::string now = encode_known_regions(); now != before) {
            archive.write_summary(region_list_key, std::move(now));
        }
    }

    [[nodiscard]] StoredColumn read_stored(ColumnPos pos, VoxelChannel channel) const {
        ColumnBuilder builder;
        for (int index = 0; index < 4; ++index) {
            const ChunkPos chunk = ChunkPos::of(pos, index);
            const bool expected = channel == VoxelChannel::blocks && summaries_.was_stored(chunk);
            try {
                if (!reader_->read_chunk(chunk, channel, builder) && expected) {
                    holes_.add_vanished(chunk, info());
                }
            } catch (const Error& error) {
                builder.fill(chunk.box(), air);
                holes_.add_damaged(chunk, info(), error);
            }
        }
        for (const Hole& hole : builder.holes()) {
            holes_.add(hole);
        }
        return {pos, builder.finish(), builder.needs_joining()};
    }

    /// Joining reads each column for its neighbours too, so the latest such columns are kept.
    [[nodiscard]] StoredColumn stored_blocks(ColumnPos pos) const {
        constexpr std::size_t capacity = 192;
        std::unique_lock lock(mutex_);
        if (const auto found = std::ranges::find(recent_, pos, &StoredColumn::pos); found != recent_.end()) {
            return *found;
        }
        lock.unlock();
        StoredColumn column = read_stored(pos, VoxelChannel::blocks);
        if (column.needs_joining) {
            lock.lock();
            recent_.push_front(column);
            recent_.resize(std::min(recent_.size(), capacity));
        }
        return column;
    }

    /// The ground nearest to `wanted` that is no lower than `lowest`, among the nearest few regions.
    [[nodiscard]] std::optional<VoxelPos> ground_near(VoxelPos wanted, int lowest) const;

    std::shared_ptr<BlockTable> blocks_;
    std::unique_ptr<const GameReader> reader_;
    std::uint64_t fingerprint_;
    std::vector<RegionPos> regions_;
    BlockJoiner joiner_;
    mutable HoleLog holes_;
    mutable SummaryCache summaries_;
    std::weak_ptr<SummaryArchive> archive_;

    mutable std::mutex mutex_;
    mutable std::set<RegionPos> vanished_regions_;
    mutable std::deque<StoredColumn> recent_;
};

std::optional<VoxelPos> GameBase::ground_near(VoxelPos wanted, int lowest) const {
    constexpr std::size_t searched_regions = 9;
    constexpr VoxelPos to_middle{chunk_size / 2, 0, chunk_size / 2};
    const auto distance = [&](ChunkPos pos) {
        const VoxelPos offset = pos.origin() + to_middle - wanted;
        return std::hypot(offset.x, offset.z);
    };
    std::vector<RegionPos> regions = regions_;
    std::ranges::stable_sort(regions, {}, [&](RegionPos pos) {
        return distance(pos.chunk((RegionPos::slots + region_chunks) / 2));
    });
    regions.resize(std::min(regions.size(), searched_regions));
    for (const RegionPos region : regions) {
        std::vector<ChunkPos> chunks(RegionPos::slots);
        std::ranges::generate(chunks, [&, slot = 0]() mutable { return region.chunk(slot++); });
        std::ranges::stable_sort(chunks, {}, distance);
        for (const ChunkPos chunk : chunks) {
            const VoxelPos at = chunk.origin() + to_middle;
            if (const TopVoxel top = summaries_.sample({at.x, at.z, RegionSummary::step}).front();
                (top.block != air && top.height >= lowest) ||
                (top.liquid != air && top.liquid_level >= lowest)) {
                return VoxelPos{at.x, top.liquid != air ? top.liquid_level : top.height, at.z};
            }
        }
    }
    return std::nullopt;
}

std::optional<Viewpoint> GameBase::start_view() const {
    constexpr double step_back = 36;
    constexpr int rise = 26;
    const Viewpoint player = info().player.value_or(Viewpoint{.yaw = 35});
    // Luanti generates in cubes, so the top of a column can be deep rock.
    constexpr int lowest_luanti_surface = -16;
    const VoxelPos eye_of_player = voxel_at({player.x, player.y, player.z});
    const VoxelPos wanted{eye_of_player.x, 0, eye_of_player.z};
    std::optional<VoxelPos> ground =
        info().game == Game::luanti ? ground_near(wanted, lowest_luanti_surface) : std::nullopt;
    ground = ground ? ground : ground_near(wanted, world_bottom);
    if (!ground && !info().player) {
        return std::nullopt;
    }
    // A small build can lie between the samples.
    ground = ground.value_or(eye_of_player);
    if (ambient_daylight() > 0) {
        return info().player.value_or(Viewpoint{ground->x + 0.5, ground->y + 2.6, ground->z + 0.5});
    }
    // From behind and above, since a player is often indoors or underground.
    Camera camera;
    camera.view = {.yaw = player.yaw};
    const VoxelPos eye = voxel_at(to_vector(*ground) - camera.forward() * step_back);
    int top = ground->y;
    for (const Surface& surface : sample_surface({(eye.x - 8) & -8, (eye.z - 8) & -8, 8, 4, 4})) {
        top = surface.block == air ? top : std::max({top, surface.height, surface.water_level});
    }
    return Viewpoint{eye.x + 0.5, 1.0 * top + rise, eye.z + 0.5, player.yaw, -22};
}

}  // namespace

std::unique_ptr<const Base> open_base(const BaseSpec& spec, std::shared_ptr<BlockTable> blocks,
                                      const std::weak_ptr<SummaryArchive>& summaries) {
    return std::make_unique<GameBase>(GameFiles::open(spec.path), spec.dimension, std::move(blocks),
                                      summaries);
}

}  // namespace loam
