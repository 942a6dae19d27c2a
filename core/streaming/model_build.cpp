#include "core/streaming/model_build.h"

#include "core/light/lighting.h"
#include "core/view/camera.h"
#include "core/view/raycast.h"

namespace loam {

ModelColumns::ModelColumns(const VoxelModel& model, BlockTable& blocks)
    : blocks_(blocks),
      box_(model.box()),
      pivot_(model.pivot()),
      empty_(std::make_shared<const SkyColumn>(Column(), blocks)) {
    const ModelVoxels voxels = model.voxels(blocks);
    for (const auto& entry : voxels.sections) {
        if (const ColumnPos pos = entry.first.column(); !columns_.contains(pos)) {
            columns_[pos] = std::make_shared<const SkyColumn>(voxels.column(pos), blocks);
        }
    }
}

std::shared_ptr<const SkyColumn> ModelColumns::at(ColumnPos pos) const {
    const auto found = columns_.find(pos);
    return found == columns_.end() ? empty_ : found->second;
}

Neighbourhood ModelColumns::around(ColumnPos pos) const {
    return Neighbourhood([&](int dx, int dz) { return at({pos.x + dx, pos.z + dz}); });
}

LightVolume ModelColumns::light(SectionPos pos) const {
    return light_section(around(pos.column()), pos.y, blocks_);
}

std::vector<ColumnUpdate> ModelColumns::build() const {
    const SectionBits sections = section_bit(section_of(box_.max).y + 1) - section_bit(0);
    std::vector<ColumnUpdate> updates;
    for (const auto& entry : columns_) {
        const ColumnPos pos = entry.first;
        updates.push_back(build_sections(around(pos), {sections, sections}, 0, blocks_, {}));
        updates.back().pos = pos;
    }
    return updates;
}

Image ModelColumns::thumbnail(int side) const {
    constexpr std::array<int, 6> percent_lit{72, 72, 55, 105, 88, 88};
    const double width = glm::length(to_vector(box_.size()));
    Camera camera{.view = {.yaw = 35, .pitch = -28}, .aspect = 1, .span = width * 0.97};
    camera.move_to(centre_of(box_) - camera.forward() * width * 0.55);
    Image image(side, side, {0, 0, 0, 0});
    for (int index = 0; index < side * side; ++index) {
        const glm::dvec2 point =
            (glm::dvec2(index % side, side - 1 - index / side) + 0.5) * 2.0 / static_cast<double>(side) - 1.0;
        const std::optional<Hit> hit = raycast([this](ColumnPos pos) { return at(pos); }, blocks_,
                                               camera.ray_through(point), width * 1.1);
        if (!hit) {
            continue;
        }
        const Rgba colour = blocks_.colour(hit->block);
        const auto lit = [&](int value) {
            return static_cast<std::uint8_t>(std::min(value * percent_lit[index_of(hit->facing)] / 100, 255));
        };
        image.pixels[index] = {lit(colour.red), lit(colour.green), lit(colour.blue)};
    }
    return image;
}

}  // namespace loam
