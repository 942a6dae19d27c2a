#include "core/mesh/aggregation.h"

#include <utility>

namespace loam {

// shaders/compute/mesh.comp takes the same steps.

namespace {

/// The rectangles of one plane, each kept at its first cell. Every method is an order of joining them.
class Plane {
public:
    void add(int column, int row, BlockId block) {
        starts_[row] |= 1U << column;
        cells_[row][column] = {block, {1, 1}};
    }

    /// Joins each rectangle to as many as follow it along the width (0) or the height (1). With a `size`,
    /// only aligned pairs of that length are joined. False if none were.
    bool join(int way, int size = 0) {
        bool joined = false;
        for (int row = 0; row < section_size; ++row) {
            for_each_bit(starts_[row], [&](int column) {
                while (has(column, row) && join_next(column, row, way, size)) {
                    joined = true;
                }
            });
        }
        return joined;
    }

    /// Calls `visit(column, row, width, height, block)` for each rectangle, and forgets it.
    template <class Visit>
    void drain(Visit visit) {
        for (int row = 0; row < section_size; ++row) {
            for_each_bit(std::exchange(starts_[row], 0), [&](int column) {
                const Cell& cell = cells_[row][column];
                visit(column, row, cell.size[0], cell.size[1], cell.block);
            });
        }
    }

private:
    struct Cell {
        BlockId block;
        std::array<std::uint8_t, 2> size;
    };

    [[nodiscard]] bool has(int column, int row) const {
        return column < section_size && row < section_size && (starts_[row] >> column & 1) != 0;
    }

    bool join_next(int column, int row, int way, int size) {
        Cell& cell = cells_[row][column];
        std::array next{column, row};
        const bool aligned = size == 0 || (cell.size[way] == size && next[way] % (2 * size) == 0);
        next[way] += cell.size[way];
        if (!aligned || !has(next[0], next[1])) {
            return false;
        }
        const Cell& other = cells_[next[1]][next[0]];
        if (other.block != cell.block || other.size[1 - way] != cell.size[1 - way] ||
            (size != 0 && other.size[way] != size)) {
            return false;
        }
        cell.size[way] += other.size[way];
        starts_[next[1]] &= ~(1U << next[0]);
        return true;
    }

    std::array<std::uint32_t, section_size> starts_{};
    std::array<std::array<Cell, section_size>, section_size> cells_{};
};

void merge(Aggregation method, Plane& plane) {
    if (method == Aggregation::squares || method == Aggregation::squares_ext) {
        for (int size = 1; size < section_size; size *= 2) {
            plane.join(0, size);
            plane.join(1, size);
        }
    }
    for (bool again = method == Aggregation::lines || method == Aggregation::squares_ext; again;) {
        plane.join(0);
        again = plane.join(1) && method == Aggregation::squares_ext;
    }
}

}  // namespace

void aggregate(Aggregation method, const Mask& faces, const Section& section, Facing facing,
               std::vector<Quad>& quads) {
    thread_local std::vector<Plane> planes(section_size);
    const int axis = axis_of(facing);
    std::uint32_t used = 0;
    faces.for_each([&](int index) {
        const VoxelPos pos = local_pos(index);
        planes[pos[axis]].add(pos[width_axis[axis]], pos[height_axis[axis]], section.at(index));
        used |= 1U << pos[axis];
    });
    for_each_bit(used, [&](int slice) {
        merge(method, planes[slice]);
        planes[slice].drain([&](int column, int row, int width, int height, BlockId block) {
            const VoxelPos first = unit_along(axis) * slice + unit_along(width_axis[axis]) * column +
                                   unit_along(height_axis[axis]) * row;
            quads.push_back(Quad::make(first, width, height, facing, block));
        });
    });
}

}  // namespace loam
