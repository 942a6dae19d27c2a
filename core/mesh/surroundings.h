#pragma once

#include "core/mesh/mesher.h"

namespace loam {

/// The blocks of a section, and of the six that touch it, for meshing voxel by voxel.
class Surroundings {
public:
    Surroundings(const Section& section, const SectionNeighbours& neighbours, const BlockTable& blocks)
        : section_(section), neighbours_(neighbours), blocks_(blocks) {}

    /// `pos` is local to the section. Null where it is beyond one of the section's edges.
    [[nodiscard]] const Appearance* find(VoxelPos pos) const {
        const Section* owner = &section_;
        int borders = 0;
        for (int axis = 0; axis < 3; ++axis) {
            if (pos[axis] < 0 || pos[axis] >= section_size) {
                ++borders;
                owner = neighbours_[index_of(facing_along(axis, pos[axis] > 0))];
            }
        }
        return borders > 1 ? nullptr : &blocks_.appearance(owner->at(local_index(pos)));
    }

    /// `pos` is within the section.
    [[nodiscard]] const Appearance& beside(VoxelPos pos, Facing side) const {
        const VoxelPos next = pos + normal_of(side);
        const bool is_inside = static_cast<unsigned>(next[axis_of(side)]) < section_size;
        return blocks_.appearance(
            (is_inside ? section_ : *neighbours_[index_of(side)]).at(local_index(next)));
    }

private:
    const Section& section_;
    const SectionNeighbours& neighbours_;
    const BlockTable& blocks_;
};

}  // namespace loam
