#include "core/edit/slope.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <optional>
#include <utility>
#include <vector>

#include "core/blocks/block_memo.h"

namespace loam {
namespace {

/// Where ground begins and ends over each x and z of one column of sections, and of a margin around it.
class GroundRuns {
public:
    static constexpr int margin = 2;

    GroundRuns(const WorldReader& reader, const BlockMemo& is_ground, ColumnPos pos)
        : corner_(SectionPos{pos.x, 0, pos.z}.origin() - VoxelPos{margin, 0, margin}) {
        for_each_voxel({{-1, 0, -1}, {1, 0, 1}}, [&](VoxelPos step) {
            const ColumnPos near{pos.x + step.x, pos.z + step.z};
            add(*reader.column(near), near, is_ground);
        });
    }

    /// The y of the surface that `pos` is under or over, if there is one.
    [[nodiscard]] std::optional<int> surface(VoxelPos pos) const {
        const std::vector<int>& edges = edges_[index(pos)];
        const auto next = std::ranges::upper_bound(edges, pos.y);
        if ((next - edges.begin()) % 2 == 1) {
            return next == edges.end() ? world_top : *next - 1;
        }
        return next == edges.begin() ? std::nullopt : std::optional(*(next - 1) - 1);
    }

    /// In degrees, at a voxel of a surface.
    [[nodiscard]] double slope(VoxelPos top) const {
        // The edge of a floating island counts as a cliff.
        constexpr int drop_into_void = 32;
        constexpr double sum_of_squares = 50;
        int along_x = 0;
        int along_z = 0;
        for_each_voxel({{-margin, 0, -margin}, {margin, 0, margin}}, [&](VoxelPos step) {
            const int rise = surface(top + step).value_or(top.y - drop_into_void) - top.y;
            along_x += step.x * rise;
            along_z += step.z * rise;
        });
        return std::atan(std::hypot(along_x, along_z) / sum_of_squares) * 180 / std::numbers::pi;
    }

    /// The lowest y above `pos` that has another surface.
    [[nodiscard]] int next_run(VoxelPos pos) const {
        const std::vector<int>& edges = edges_[index(pos)];
        auto next = static_cast<std::size_t>(std::ranges::upper_bound(edges, pos.y) - edges.begin());
        next += next % 2;
        return next < edges.size() ? edges[next] : world_top + 1;
    }

private:
    static constexpr int width = section_size + 2 * margin;

    [[nodiscard]] int index(VoxelPos pos) const { return (pos.z - corner_.z) * width + pos.x - corner_.x; }

    void add(const Column& column, ColumnPos pos, const BlockMemo& is_ground) {
        const VoxelPos origin = SectionPos{pos.x, 0, pos.z}.origin();
        const Box part = Box{corner_, corner_ + VoxelPos{width - 1, 0, width - 1}}.moved(-origin).intersected(
            Box::window({}));
        const std::uint32_t wanted = bit_run(part.min.x, part.max.x);
        std::array<std::uint32_t, section_size> below{};
        for (int section = bottom_section; section <= top_section; ++section) {
            const int layers = column[section]->is_uniform() ? 1 : section_size;
            Mask ground;
            column[section]->select([&](BlockId block) { return is_ground(block) != 0; }, ground,
                                    {0, layers});
            for_each_row({part.min, {part.max.x, layers - 1, part.max.z}}, [&](VoxelPos at) {
                const std::uint32_t row = ground.row(at.y, at.z) & wanted;
                for_each_bit(row ^ std::exchange(below[at.z], row), [&](int x) {
                    edges_[index(origin + VoxelPos{x, 0, at.z})].push_back(section * section_size + at.y);
                });
            });
        }
    }

    VoxelPos corner_;
    /// Ascending: the lowest y of a run of ground, the lowest above that run, and so on.
    std::vector<std::vector<int>> edges_{std::size_t{width} * width};
};

}  // namespace

Region sloping_by(const WorldReader& reader, int least, int most) {
    const BlockMemo is_ground([&blocks = reader.blocks()](BlockId block) {
        return blocks.traits(block).solid() && blocks.traits(block).collidable() &&
               blocks.look(block).form != Form::log;
    });
    return Region::by_section({world_box}, [reader, is_ground, least, most](SectionPos section) {
        Mask mask{};
        const Box box = Box::of(section);
        if (!box.touches(world_box)) {
            return mask;
        }
        const GroundRuns runs(reader, is_ground, section.column());
        for_each_voxel(box.layer(1, box.min), [&](VoxelPos pos) {
            while (pos.y <= box.max.y) {
                const std::optional<int> top = runs.surface(pos);
                const long degrees = top ? std::lround(runs.slope({pos.x, *top, pos.z})) : -1;
                for (const int end = std::min(runs.next_run(pos), box.max.y + 1); pos.y < end; ++pos.y) {
                    mask.set(local_index(pos), degrees >= least && degrees <= most);
                }
            }
        });
        return mask &= Mask::of(world_box.moved(-box.min));
    });
}

}  // namespace loam
