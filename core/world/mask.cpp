#include "core/world/mask.h"

namespace loam {

int Mask::count() const {
    int total = 0;
    for (const std::uint32_t row : rows) {
        total += std::popcount(row);
    }
    return total;
}

Box Mask::bounds() const {
    std::array<std::uint32_t, 3> used{};
    for (int row = 0; row < section_area; ++row) {
        const std::uint32_t any = rows[row] != 0 ? 1 : 0;
        used[0] |= rows[row];
        used[1] |= any << (row / section_size);
        used[2] |= any << (row % section_size);
    }
    Box box;
    for (int axis = 0; axis < 3; ++axis) {
        box.min[axis] = std::countr_zero(used[axis]);
        box.max[axis] = section_size - 1 - std::countl_zero(used[axis]);
    }
    return box;
}

}  // namespace loam
