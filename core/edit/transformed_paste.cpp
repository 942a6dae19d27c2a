#include "core/edit/transformed_paste.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <deque>
#include <map>
#include <memory>
#include <mutex>
#include <set>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "core/blocks/block_name.h"
#include "core/edit/entity_edits.h"
#include "core/edit/resample.h"
#include "core/edit/tilted_block.h"
#include "core/entities/entity_transform.h"

namespace loam {
namespace {

/// The blocks of a piece after a transform. Thread-safe once it is constructed.
class ResampledBlocks {
public:
    ResampledBlocks(Piece piece, const Box& source, const FreeTransform& transform, Progress& progress)
        : piece_(std::move(piece)),
          transform_(transform),
          mapping_(transform, source),
          table_(piece_.blocks->catalog()) {
        piece_.region = piece_.region & source;
        if (piece_.read_extras) {
            place_data_blocks(progress);
        }
    }

    [[nodiscard]] const BlockTable& table() const { return table_; }
    [[nodiscard]] std::vector<Box> cover() const { return resampled_cover(piece_.region, mapping_); }
    /// How many blocks with data found no room.
    [[nodiscard]] std::size_t crowded_out() const { return crowded_out_; }

    /// Outside the result is `unedited`.
    [[nodiscard]] std::shared_ptr<const Voxels> window(VoxelPos origin) {
        // A paste asks for a window's region and then for its voxels.
        constexpr std::size_t remembered = 64;
        std::unique_lock lock(mutex_);
        if (const auto found = std::ranges::find(recent_, origin, &Window::first); found != recent_.end()) {
            return found->second;
        }
        lock.unlock();
        std::shared_ptr<const Voxels> voxels = compute(origin);
        lock.lock();
        recent_.emplace_front(origin, voxels);
        recent_.resize(std::min(recent_.size(), remembered));
        return voxels;
    }

    [[nodiscard]] Extras extras(VoxelPos origin) const {
        std::map<SectionPos, Extras> read;
        Extras found;
        for_each_data_block(origin, [&](const DataBlock& block) {
            const auto [entry, is_new] = read.try_emplace(section_of(block.from));
            if (is_new) {
                entry->second = piece_.read_extras(entry->first.origin());
            }
            found[local_index(block.to - origin)] = entry->second.at(local_index(block.from));
        });
        return found;
    }

private:
    using Window = std::pair<VoxelPos, std::shared_ptr<const Voxels>>;

    struct DataBlock {
        VoxelPos from;
        BlockId block = air;
        VoxelPos to;
    };

    template <class Visit>
    void for_each_data_block(VoxelPos origin, Visit visit) const {
        for_each_section(Box::window(origin), [&](SectionPos section) {
            const auto [first, last] = placed_.equal_range(section);
            for (auto entry = first; entry != last; ++entry) {
                if (Box::window(origin).contains(entry->second.to)) {
                    visit(entry->second);
                }
            }
        });
    }

    void place_data_blocks(Progress& progress) {
        for_each_part(piece_.region, progress, [&](SectionPos pos, const Mask& part) {
            const Extras extras = piece_.read_extras(pos.origin());
            if (extras.empty()) {
                return;
            }
            Voxels voxels;
            piece_.read(pos.origin(), voxels);
            const std::scoped_lock lock(mutex_);
            for (const auto& [index, data] : extras) {
                if (part.test(index)) {
                    data_blocks_[pos.origin() + local_pos(index)] = voxels[index];
                }
            }
        });
        std::set<VoxelPos> taken;
        for (const auto& [from, block] : data_blocks_) {
            if (const std::optional<VoxelPos> to = free_place(from, taken)) {
                taken.insert(*to);
                placed_.emplace(section_of(*to), DataBlock{from, block, *to});
            } else {
                ++crowded_out_;
            }
        }
    }

    /// Prefers a voxel that stands for `from` anyway, then one at the right height, then the nearest.
    [[nodiscard]] std::optional<VoxelPos> free_place(VoxelPos from, const std::set<VoxelPos>& taken) const {
        const VoxelPos aim = mapping_.footing(from);
        const auto cost = [&](VoxelPos pos) {
            const VoxelPos way = pos - aim;
            return std::tuple(!mapping_.footprint(pos).contains(from), std::abs(way.y),
                              std::abs(way.x) + std::abs(way.z));
        };
        std::optional<VoxelPos> best;
        for_each_voxel(Box{aim, aim}.grown(1).intersected(mapping_.target()), [&](VoxelPos pos) {
            if (!taken.contains(pos) && (!best || cost(pos) < cost(*best))) {
                best = pos;
            }
        });
        return best;
    }

    /// Whether a block with data may be part of a wall, as a furnace may, and so is repeated without its
    /// data.
    [[nodiscard]] bool is_building_block(BlockId block) const {
        // The traits count a chest as a full cube.
        return piece_.blocks->traits(block).solid() &&
               !glob_matches("*chest*", base_name(piece_.blocks->name(block)));
    }

    [[nodiscard]] std::shared_ptr<const Voxels> compute(VoxelPos origin) {
        // Chests and signs are resampled as air, and then put back once each.
        Piece plain{piece_.blocks, piece_.region, [this](VoxelPos corner, Voxels& voxels) {
                        piece_.read(corner, voxels);
                        for (const auto& [index, data] :
                             data_blocks_.empty() ? Extras() : piece_.read_extras(corner)) {
                            voxels[index] = is_building_block(voxels[index]) ? voxels[index] : air;
                        }
                    }};
        const auto voxels = std::make_shared<Voxels>();
        resample_window(plain, mapping_, origin, *voxels);
        for_each_data_block(
            origin, [&](const DataBlock& block) { (*voxels)[local_index(block.to - origin)] = block.block; });
        for (BlockId& block : *voxels) {
            block = block == air || block == unedited ? block : turned(block);
        }
        return voxels;
    }

    [[nodiscard]] BlockId turned(BlockId block) {
        if (turned_[block] == air) {
            turned_[block] =
                table_.intern(tilted_block(*table_.catalog(), piece_.blocks->name(block), transform_));
        }
        return turned_[block];
    }

    Piece piece_;
    FreeTransform transform_;
    BoxMapping mapping_;
    /// Its own, since the turned blocks may be in neither world.
    BlockTable table_;
    std::vector<std::atomic<BlockId>> turned_ = std::vector<std::atomic<BlockId>>(unedited);
    std::map<VoxelPos, BlockId> data_blocks_;
    /// By the section that they land in.
    std::multimap<SectionPos, DataBlock> placed_;
    std::size_t crowded_out_ = 0;
    std::mutex mutex_;
    std::deque<Window> recent_;
};

Piece::Part resampled_biomes(const Piece::Part& biomes, const BoxMapping& mapping) {
    const Piece source{
        nullptr, biomes.region & mapping.source(),
        [reader = biomes.reader](VoxelPos origin, Voxels& voxels) { reader.read(origin, voxels); }};
    const auto read_column = [source, mapping](ColumnPos pos) {
        Column column;
        for_each_section(pos, mapping.target(), [&](SectionPos section) {
            Voxels voxels;
            resample_window(source, mapping, section.origin(), voxels);
            // Air stands for no biome, and is not pasted.
            std::ranges::replace(voxels, unedited, air);
            column[section.y] = Section::pack(voxels);
        });
        return column;
    };
    std::vector<Region> boxes;
    for (const Box& box : resampled_cover(source.region, mapping)) {
        boxes.emplace_back(box);
    }
    return {{biomes.reader.blocks(), read_column}, Region::union_of(std::move(boxes))};
}

Piece::Part resampled_entities(const Piece::Part& entities, const BoxMapping& mapping, Orientation turn,
                               Progress& progress) {
    const auto columns = std::make_shared<std::map<ColumnPos, std::vector<Entity>>>();
    std::unordered_map<SectionPos, Mask> places;
    for (const Entity& entity : entities_within(entities.reader, entities.region, progress)) {
        const GridTransform step{turn, mapping.footing(entity.voxel()) - turn(entity.voxel())};
        Entity moved = transformed(entity, step, [](VoxelPos) { return false; });
        places[section_of(moved.voxel())].set(local_index(moved.voxel()));
        (*columns)[section_of(moved.voxel()).column()].push_back(std::move(moved));
    }
    const auto read_column = [columns](ColumnPos pos) {
        const auto found = columns->find(pos);
        return entity_column(found == columns->end() ? std::span<const Entity>() : found->second);
    };
    return {{entities.reader.blocks(), read_column}, Region::listed(std::move(places))};
}

}  // namespace

TransformedPiece transformed_piece(const Piece& piece, const Box& source, const FreeTransform& transform,
                                   Progress& progress) {
    const BoxMapping mapping(transform, source);
    const auto blocks = std::make_shared<ResampledBlocks>(piece, source, transform, progress);
    const auto region = [blocks](VoxelPos origin) {
        const std::shared_ptr<const Voxels> voxels = blocks->window(origin);
        Mask window{};
        for (int index = 0; index < section_volume; ++index) {
            window.set(index, (*voxels)[index] != unedited);
        }
        return window;
    };
    const auto read = [blocks](VoxelPos origin, Voxels& voxels) {
        std::ranges::replace_copy(*blocks->window(origin), voxels.begin(), unedited, air);
    };
    TransformedPiece result{{&blocks->table(), {blocks->cover(), region}, read}};
    if (piece.read_extras) {
        result.piece.read_extras = [blocks](VoxelPos origin) { return blocks->extras(origin); };
    }
    if (piece.biomes) {
        result.piece.biomes = resampled_biomes(*piece.biomes, mapping);
    }
    if (piece.entities) {
        result.piece.entities =
            resampled_entities(*piece.entities, mapping, transform.nearest_orientation(), progress);
    }
    if (blocks->crowded_out() > 0) {
        result.notices.push_back(
            fmt::format("Chests, signs and other blocks with data that had no room were left out: {}.",
                        blocks->crowded_out()));
    }
    return result;
}

std::optional<GridTransform> PieceTransform::on_grid() const {
    const std::optional<Orientation> turn = free.as_orientation();
    if (!turn) {
        return std::nullopt;
    }
    return Placement{free.target_box(source).min, *turn}.transform(source).then(then);
}

Region PieceTransform::operator()(const Region& region) const {
    const std::optional<GridTransform> exact = on_grid();
    return exact ? region.moved(*exact) : resampled_region(region, {free, source}).moved(then);
}

Notices paste_transformed(Transaction& transaction, const Piece& piece, const PieceTransform& transform,
                          const Style& style, Progress& progress) {
    if (const std::optional<GridTransform> exact = transform.on_grid()) {
        paste(transaction, piece, *exact, style, progress);
        return {};
    }
    const TransformedPiece result = transformed_piece(piece, transform.source, transform.free, progress);
    paste(transaction, result.piece, transform.then, style, progress);
    return result.notices;
}

Notices move_transformed(Transaction& transaction, const Piece& piece, const PieceTransform& transform,
                         const Style& style, Progress& progress) {
    if (const std::optional<GridTransform> exact = transform.on_grid()) {
        move_piece(transaction, piece, *exact, style, progress);
        return {};
    }
    const TransformedPiece result = transformed_piece(piece, transform.source, transform.free, progress);
    const BoxMapping mapping(transform.free, transform.source);
    move_changed_piece(
        transaction, piece, result.piece, [&](const Region& part) { return landing_in(part, mapping); },
        transform.then, style, progress);
    return result.notices;
}

}  // namespace loam
