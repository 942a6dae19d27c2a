#include "core/streaming/model_lamps.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>
#include <utility>

#include "core/math/mask.h"

namespace loam {

ModelLampsPtr ModelLamps::of(const ModelColumns& columns) {
    const auto lamps = std::make_shared<ModelLamps>();
    lamps->box_ = columns.box();
    lamps->pivot_ = columns.pivot();
    for_each_section(lamps->box_, [&](SectionPos pos) {
        lamps->sections_.push_back(columns.at(pos.column())->voxels[pos.y]);
    });
    for_each_section(lamps->box_,
                     [&](SectionPos pos) { lamps->add(lamps->find_lamps(pos, columns.blocks())); });
    std::set<SectionPos> lit_outside;
    for (const Cluster& cluster : lamps->clusters_) {
        lamps->lamp_bounds_ = lamps->lamp_bounds_.merged(cluster.bounds);
        const Box reach =
            cluster.bounds.moved(lamps->pivot_).grown(max_light).intersected(lamps->box_.grown(1));
        for_each_section(reach, [&](SectionPos pos) {
            if (!lamps->box_.contains(Box::of(pos).intersected(reach))) {
                lit_outside.insert(pos);
            }
        });
    }
    for (const SectionPos pos : lit_outside) {
        lamps->add(lamps->find_exits(pos, columns));
    }
    return lamps->clusters_.empty() ? nullptr : lamps;
}

void ModelLamps::add(Cluster cluster) {
    for (const Source& source : cluster.sources) {
        cluster.bounds = cluster.bounds.merged({source.pos, source.pos});
    }
    if (!cluster.sources.empty()) {
        clusters_.push_back(std::move(cluster));
    }
}

ModelLamps::Cluster ModelLamps::find_lamps(SectionPos pos, const BlockTable& blocks) const {
    const Section& section = *sections_[index_of_section(pos)];
    Mask emitting;
    section.select([&](BlockId block) { return blocks.drawn_traits(block).emits(); }, emitting);
    Cluster cluster;
    emitting.for_each([&](int index) {
        const BlockId block = section.at(index);
        const VoxelPos voxel = pos.origin() + local_pos(index) - pivot_;
        // A lamp amid walls and lamps like itself adds no light.
        const auto is_open = [&](Facing facing) {
            const BlockId next = at(voxel + normal_of(facing));
            return next != block && blocks.drawn_traits(next).absorption < max_light;
        };
        if (std::ranges::any_of(all_facings, is_open)) {
            const auto& levels = blocks.drawn_traits(block).emission;
            cluster.sources.push_back(
                {voxel, static_cast<Light>(levels[0] | levels[1] << 4 | levels[2] << 8)});
        }
    });
    return cluster;
}

ModelLamps::Cluster ModelLamps::find_exits(SectionPos pos, const ModelColumns& columns) const {
    const LightVolume baked = columns.light(pos);
    const Box inside = box_.moved(-pos.origin());
    Cluster cluster;
    for_each_voxel(inside.grown(1).intersected(Box::of({})), [&](VoxelPos local) {
        const auto peaks = [&](Channel channel) {
            const int level = level_of(baked.at(local), channel);
            return level > 0 && std::ranges::all_of(all_facings, [&](Facing facing) {
                       const VoxelPos next = local + normal_of(facing);
                       return inside.contains(next) || level_of(baked.at(next), channel) <= level;
                   });
        };
        if (!inside.contains(local) &&
            (peaks(Channel::red) || peaks(Channel::green) || peaks(Channel::blue))) {
            cluster.sources.push_back(
                {pos.origin() + local - pivot_, static_cast<Light>(baked.at(local) & ~full_daylight), true});
        }
    });
    return cluster;
}

std::size_t ModelLamps::index_of_section(SectionPos pos) const {
    const SectionPos last = section_of(box_.max);
    return (pos.y * (last.z + 1) + pos.z) * (last.x + 1) + pos.x;
}

BlockId ModelLamps::at(VoxelPos pos) const {
    const VoxelPos voxel = pos + pivot_;
    return box_.contains(voxel) ? sections_[index_of_section(section_of(voxel))]->at(local_index(voxel))
                                : air;
}

int ModelLamps::absorption_between(Vector from, Vector to, const BlockTable& blocks) const {
    // Voxel traversal (Amanatides and Woo, 1987), which cannot slip between diagonal neighbours.
    VoxelPos voxel = voxel_at(from);
    const VoxelPos last = voxel_at(to);
    bool in_lamp = blocks.drawn_traits(at(voxel)).emits();
    int absorption = 0;
    while (voxel != last && absorption < max_light) {
        int next_axis = 0;
        double soonest = std::numeric_limits<double>::infinity();
        for (int axis = 0; axis < 3; ++axis) {
            if (voxel[axis] != last[axis]) {
                const int face = voxel[axis] + (last[axis] > voxel[axis] ? 1 : 0);
                const double fraction = (face - from[axis]) / (to[axis] - from[axis]);
                next_axis = fraction < soonest ? axis : next_axis;
                soonest = std::min(soonest, fraction);
            }
        }
        voxel[next_axis] += last[next_axis] > voxel[next_axis] ? 1 : -1;
        const BlockTraits& traits = blocks.drawn_traits(at(voxel));
        in_lamp = in_lamp && traits.emits();
        absorption = std::max<int>(absorption, in_lamp ? 0 : traits.absorption);
    }
    return absorption;
}

}  // namespace loam
