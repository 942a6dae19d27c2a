#include "core/edit/symmetry.h"

#include <algorithm>

namespace loam {

std::vector<GridTransform> Symmetry::images() const {
    std::vector<GridTransform> images{GridTransform{}};
    for (int axis = 0; axis < 3; ++axis) {
        if (const std::optional<int> sum = sums[axis]) {
            GridTransform mirror{Orientation::mirror(axis)};
            mirror.shift[axis] = *sum;
            for (const GridTransform& image : std::vector(images)) {
                images.insert(images.begin(), image.then(mirror));
            }
        }
    }
    return images;
}

VoxelPos Symmetry::canonical(VoxelPos pos) const {
    for (int axis = 0; axis < 3; ++axis) {
        if (const std::optional<int> sum = sums[axis]) {
            pos[axis] = std::min(pos[axis], *sum - pos[axis]);
        }
    }
    return pos;
}

}  // namespace loam
