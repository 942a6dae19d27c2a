#include "core/mesh/face_connectivity.h"

namespace loam {

// This works on cells of 2³ voxels, which are open if any of their voxels is. A row of cells along x is the
// even bits of a word.

namespace {

constexpr int cells_per_side = section_size / 2;
constexpr int last_cell_index = cells_per_side - 1;
constexpr std::uint32_t even_bit_mask = 0x55555555;

/// By y and z, with a closed border.
using CellRows = std::array<std::array<std::uint32_t, cells_per_side + 2>, cells_per_side + 2>;

CellRows open_cells(const Mask& open) {
    CellRows cells{};
    for (int y = 0; y < cells_per_side; ++y) {
        for (int z = 0; z < cells_per_side; ++z) {
            const std::uint32_t any = open.row(2 * y, 2 * z) | open.row(2 * y, 2 * z + 1) |
                                      open.row(2 * y + 1, 2 * z) | open.row(2 * y + 1, 2 * z + 1);
            cells[y + 1][z + 1] = (any | any >> 1) & even_bit_mask;
        }
    }
    return cells;
}

/// Eight bits, one for each pair of cells.
std::uint64_t patches_of(std::uint32_t row) {
    std::uint64_t patches = 0;
    for_each_bit((row | row >> 2) & 0x11111111, [&](int bit) { patches |= 1U << bit / 4; });
    return patches;
}

void add_to_sides(int y, int z, std::uint32_t row, FaceConnectivity& component) {
    const std::uint64_t end_patch = std::uint64_t{1} << (y / 2 * 8 + z / 2);
    component[index_of(Facing::neg_x)] |= (row & 1) != 0 ? end_patch : 0;
    component[index_of(Facing::pos_x)] |= row >> 2 * last_cell_index != 0 ? end_patch : 0;
    if (y == 0 || y == last_cell_index) {
        component[index_of(facing_along(1, y == last_cell_index))] |= patches_of(row) << z / 2 * 8;
    }
    if (z == 0 || z == last_cell_index) {
        component[index_of(facing_along(2, z == last_cell_index))] |= patches_of(row) << y / 2 * 8;
    }
}

struct FloodSeed {
    int y;
    int z;
    std::uint32_t bits;
};

/// Flood fill: removes from `cells` the component that contains the seed, and returns the patches that it
/// touches.
FaceConnectivity take_component(CellRows& cells, FloodSeed first) {
    FaceConnectivity component{};
    thread_local std::vector<FloodSeed> pending;
    for (pending = {first}; !pending.empty();) {
        const auto [y, z, bits] = pending.back();
        pending.pop_back();
        const std::uint32_t taken = runs_with<2>(bits, cells[y][z]);
        if (taken == 0) {
            continue;
        }
        cells[y][z] &= ~taken;
        add_to_sides(y - 1, z - 1, taken, component);
        for (const FloodSeed next :
             {FloodSeed{y - 1, z, taken}, {y + 1, z, taken}, {y, z - 1, taken}, {y, z + 1, taken}}) {
            if ((cells[next.y][next.z] & taken) != 0) {
                pending.push_back(next);
            }
        }
    }
    return component;
}

}  // namespace

std::vector<FaceConnectivity> find_face_connectivity(const Section& section, const BlockTable& blocks) {
    const auto is_open = [&](BlockId block) { return !blocks.drawn_traits(block).solid(); };
    if (std::ranges::all_of(section.palette(), is_open)) {
        return {fully_connected};
    }
    std::vector<FaceConnectivity> connectivity;
    if (!section.any_of(is_open)) {
        return connectivity;
    }
    Mask open;
    section.select(is_open, open);
    CellRows cells = open_cells(open);
    for (int y = 1; y <= cells_per_side; ++y) {
        for (int z = 1; z <= cells_per_side; ++z) {
            while (cells[y][z] != 0) {
                if (const FaceConnectivity component =
                        take_component(cells, {y, z, cells[y][z] & -cells[y][z]});
                    component != FaceConnectivity{}) {
                    connectivity.push_back(component);
                }
            }
        }
    }
    return connectivity;
}

}  // namespace loam
