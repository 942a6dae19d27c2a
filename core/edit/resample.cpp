#include "core/edit/resample.h"

#include <algorithm>
#include <memory>
#include <tuple>
#include <unordered_map>
#include <vector>

namespace loam {
namespace {

/// Random access to a piece, through a bounded cache of sections. Outside its region is `unedited`.
class PieceSampler {
public:
    explicit PieceSampler(const Piece& piece) : piece_(piece) {}

    [[nodiscard]] BlockId at(VoxelPos pos) {
        const Voxels* voxels = section(section_of(pos));
        return voxels != nullptr ? (*voxels)[local_index(pos)] : unedited;
    }

    [[nodiscard]] bool has_block(VoxelPos pos) {
        const BlockId block = at(pos);
        return block != air && block != unedited;
    }

    /// Null if the region has nothing there. Valid until the next call.
    [[nodiscard]] const Voxels* section(SectionPos pos) {
        if (pos != last_pos_) {
            last_ = load(pos);
            last_pos_ = pos;
        }
        return last_;
    }

private:
    const Voxels* load(SectionPos pos) {
        // 16 MB.
        constexpr std::size_t capacity = 256;
        if (sections_.size() == capacity && !sections_.contains(pos)) {
            sections_.clear();
        }
        const auto [entry, is_new] = sections_.try_emplace(pos);
        if (is_new) {
            if (const Mask part = piece_.region.in(pos); part.any()) {
                Voxels& voxels = *(entry->second = std::make_unique<Voxels>());
                piece_.read(pos.origin(), voxels);
                (Mask::of(Box::window({})) -= part).for_each_run([&](int first, int count) {
                    std::fill_n(&voxels[first], count, unedited);
                });
            }
        }
        return entry->second.get();
    }

    const Piece& piece_;
    std::unordered_map<SectionPos, std::unique_ptr<Voxels>> sections_;
    std::optional<SectionPos> last_pos_;
    const Voxels* last_ = nullptr;
};

BlockId representative_block(PieceSampler& source, const Box& footprint, const BlockTable* blocks) {
    BlockId best = unedited;
    std::tuple best_rank(0, 0, 0);
    for_each_voxel(footprint, [&](VoxelPos pos) {
        const BlockId block = source.at(pos);
        if (block == unedited) {
            return;
        }
        const bool is_solid = blocks != nullptr && blocks->traits(block).collidable();
        const VoxelPos off_middle = (pos - footprint.min) - (footprint.max - pos);
        const std::tuple rank(block == air ? 1 : (is_solid ? 3 : 2), pos.y,
                              -std::abs(off_middle.x) - std::abs(off_middle.z));
        if (rank > best_rank) {
            best = block;
            best_rank = rank;
        }
    });
    return best;
}

/// Whether a block stands free on both sides along two axes, as a pole, a torch or a flower does.
bool is_slender(PieceSampler& source, VoxelPos pos) {
    int joined = 0;
    for (int axis = 0; axis < 3 && joined < 2; ++axis) {
        joined +=
            source.has_block(pos - unit_along(axis)) || source.has_block(pos + unit_along(axis)) ? 1 : 0;
    }
    return joined < 2;
}

bool is_in_a_footprint(const BoxMapping& mapping, VoxelPos pos, VoxelPos landing) {
    bool found = false;
    for_each_voxel(Box{landing, landing}.grown(1).intersected(mapping.target()),
                   [&](VoxelPos near) { found = found || mapping.footprint(near).contains(pos); });
    return found;
}

void add_slender_blocks(PieceSampler& source, const BoxMapping& mapping, const Box& window, Voxels& voxels) {
    const Box reach = mapping.preimage(window.intersected(mapping.target()));
    if (reach.empty()) {
        return;
    }
    for_each_section(reach, [&](SectionPos section) {
        const Box part = source.section(section) != nullptr ? Box::of(section).intersected(reach) : Box{};
        for_each_voxel(part, [&](VoxelPos pos) {
            if (!source.has_block(pos) || !is_slender(source, pos)) {
                return;
            }
            const VoxelPos landing = mapping.landing(pos);
            if (window.contains(landing) && !is_in_a_footprint(mapping, pos, landing)) {
                BlockId& present = voxels[local_index(landing - window.min)];
                present = present == air || present == unedited ? source.at(pos) : present;
            }
        });
    });
}

}  // namespace

void resample_window(const Piece& piece, const BoxMapping& mapping, VoxelPos origin, Voxels& voxels) {
    voxels.fill(unedited);
    const Box part = Box::window(origin).intersected(mapping.target());
    if (part.empty()) {
        return;
    }
    PieceSampler source(piece);
    // Tile by tile, so that what is read at one time fits the cache however much it shrinks.
    constexpr int tile = 4;
    constexpr int last = section_size / tile - 1;
    for_each_voxel({{}, {last, last, last}}, [&](VoxelPos step) {
        const VoxelPos corner = origin + step * tile;
        for_each_voxel(
            part.intersected({corner, corner + VoxelPos{1, 1, 1} * (tile - 1)}), [&](VoxelPos pos) {
                const Box footprint = mapping.footprint(pos);
                voxels[local_index(pos - origin)] =
                    footprint.min == footprint.max
                        ? source.at(footprint.min)
                        : representative_block(source, footprint.intersected(mapping.source()), piece.blocks);
            });
    });
    if (mapping.is_oblique()) {
        add_slender_blocks(source, mapping, Box::window(origin), voxels);
    }
}

std::vector<Box> resampled_cover(const Region& region, const BoxMapping& mapping) {
    std::vector<Box> cover;
    for (const Box& box : region.cover()) {
        cover.push_back(mapping.image(box));
    }
    return cover;
}

Region resampled_region(const Region& region, const BoxMapping& mapping) {
    if (region.is_box() && region.bounds() == mapping.source() && !mapping.is_oblique()) {
        return mapping.target();
    }
    const Piece shape{nullptr, region & mapping.source(), [](VoxelPos, Voxels& voxels) { voxels.fill(1); }};
    return {resampled_cover(shape.region, mapping), [shape, mapping](VoxelPos origin) {
                Voxels voxels;
                resample_window(shape, mapping, origin, voxels);
                Mask window{};
                for (int index = 0; index < section_volume; ++index) {
                    window.set(index, voxels[index] != unedited);
                }
                return window;
            }};
}

Region landing_in(const Region& region, const BoxMapping& mapping) {
    return {{mapping.source()}, [region, mapping](VoxelPos origin) {
                std::unordered_map<SectionPos, Mask> masks;
                Mask window{};
                for_each_voxel(Box::window(origin).intersected(mapping.source()), [&](VoxelPos pos) {
                    const VoxelPos landing = mapping.landing(pos);
                    const auto [entry, is_new] = masks.try_emplace(section_of(landing));
                    if (is_new) {
                        entry->second = region.in(entry->first);
                    }
                    window.set(local_index(pos - origin), entry->second.test(local_index(landing)));
                });
                return window;
            }};
}

}  // namespace loam
