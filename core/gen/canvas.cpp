#include "core/gen/canvas.h"

namespace loam {

Canvas::Canvas(int highest, int drawn_up_to) : highest_(std::clamp(highest, ground_bottom, ground_top)) {
    thread_local std::vector<BlockId> memory((ground_top - ground_bottom + 1) * section_area);
    const int sections = (highest_ - ground_bottom) / section_size + 1;
    voxels_ = std::span(memory).first(sections * section_volume);
    const int drawn_layers = std::clamp(drawn_up_to, ground_bottom - 1, highest_) - ground_bottom + 1;
    std::ranges::fill(voxels_.subspan(drawn_layers * section_area), air);
}

void Canvas::fill(const Box& box, BlockId block) {
    if (const Box part = clip(box); !part.empty()) {
        for_each_voxel({part.min, {part.min.x, part.max.y, part.max.z}},
                       [&](VoxelPos start) { std::fill_n(&(*this)[start], part.size().x, block); });
    }
}

void Canvas::stack(VoxelPos pos, int step, int count, BlockId block, BlockId medium) {
    for (; count > 0 && contains(pos) && (*this)[pos] == medium; --count, pos.y += step) {
        (*this)[pos] = block;
    }
}

Column Canvas::finish() const {
    Column column;
    int y = ground_bottom >> section_shift;
    for (std::size_t first = 0; first < voxels_.size(); first += section_volume, ++y) {
        column[y] = Section::pack(voxels_.subspan(first).first<section_volume>());
    }
    return column;
}

}  // namespace loam
