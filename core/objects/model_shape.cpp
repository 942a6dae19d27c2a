#include "core/objects/model_shape.h"

#include <algorithm>
#include <bit>
#include <chrono>
#include <utility>

#include "core/base/error.h"
#include "core/blocks/shape.h"
#include "core/math/mask.h"
#include "core/objects/collision.h"

namespace loam {
namespace {

/// `low` and `high` are corners, in sixteenths of a voxel.
ModelShape::Node shape_leaf(VoxelPos low, VoxelPos high) {
    ModelShape::Node node;
    for (int axis = 0; axis < 3; ++axis) {
        node.low[axis] = static_cast<std::int16_t>(low[axis]);
        node.high[axis] = static_cast<std::int16_t>(high[axis]);
    }
    return node;
}

ModelShape::Node shape_leaf(const Box& voxels) {
    return shape_leaf(voxels.min * shape_units, (voxels.max + VoxelPos{1, 1, 1}) * shape_units);
}

/// Greedy merging: grows a box from the first voxel of a row along x, then z, then y, and clears it in
/// `mask`.
Box take_merged_box(Mask& mask, int y, int z) {
    const int x = std::countr_zero(mask.row(y, z));
    Box box{{x, y, z}, {x + std::countr_one(mask.row(y, z) >> x) - 1, y, z}};
    const std::uint32_t run = bit_run(x, box.max.x);
    for (const int axis : {2, 1}) {
        for (bool full = true; full && box.max[axis] + 1 < section_size; box.max[axis] += full ? 1 : 0) {
            for_each_row(box.layer(axis, box.max + unit_along(axis)),
                         [&](VoxelPos pos) { full = full && (mask.row(pos.y, pos.z) & run) == run; });
        }
    }
    for_each_row(box, [&](VoxelPos pos) { mask.row(pos.y, pos.z) &= ~run; });
    return box;
}

void add_shape_leaves(const Section& section, VoxelPos origin, const BlockTable& blocks,
                      std::vector<ModelShape::Node>& leaves) {
    const auto is_cube = [&](BlockId block) {
        const std::span<const Box> boxes = collision_boxes(blocks, block);
        return boxes.size() == 1 &&
               boxes.front() == Box{{}, {last_shape_unit, last_shape_unit, last_shape_unit}};
    };
    Mask mask;
    section.select(is_cube, mask);
    for (int row = 0; row < section_area; ++row) {
        while (mask.rows[row] != 0) {
            leaves.push_back(
                shape_leaf(take_merged_box(mask, row / section_size, row % section_size).moved(origin)));
        }
    }
    section.select([&](BlockId block) { return !collision_boxes(blocks, block).empty() && !is_cube(block); },
                   mask);
    mask.for_each([&](int index) {
        const VoxelPos corner = (origin + local_pos(index)) * shape_units;
        for (const Box& box : collision_boxes(blocks, section.at(index))) {
            leaves.push_back(shape_leaf(corner + box.min, corner + box.min + box.size()));
        }
    });
}

}  // namespace

ModelShape::ModelShape(const VoxelModel& model, BlockTable& blocks, const std::stop_token& stop) {
    std::vector<Node> leaves;
    try {
        const ModelVoxels voxels = model.voxels(blocks);
        for_each_section(model.box(), [&](SectionPos pos) {
            if (const auto found = voxels.sections.find(pos);
                found != voxels.sections.end() && !stop.stop_requested()) {
                add_shape_leaves(*found->second, pos.origin() - model.pivot(), blocks, leaves);
            }
        });
        is_obstacle_ = !leaves.empty();
    } catch (const Error&) {
        // Drawing the model reports the damage.
        leaves.clear();
    }
    if (leaves.empty() || stop.stop_requested()) {
        leaves = {shape_leaf(model.box().moved(-model.pivot()))};
    }
    nodes_.reserve(2 * leaves.size() - 1);
    nodes_.emplace_back();
    split(0, leaves);
}

void ModelShape::split(std::size_t index, std::span<Node> leaves) {
    Node node = leaves.front();
    int longest = 0;
    for (int axis = 0; axis < 3; ++axis) {
        for (const Node& leaf : leaves) {
            node.low[axis] = std::min(node.low[axis], leaf.low[axis]);
            node.high[axis] = std::max(node.high[axis], leaf.high[axis]);
        }
        longest = node.high[axis] - node.low[axis] > node.high[longest] - node.low[longest] ? axis : longest;
    }
    node.children = leaves.size() == 1 ? 0 : static_cast<std::uint32_t>(nodes_.size());
    nodes_[index] = node;
    if (node.children == 0) {
        return;
    }
    const auto half = std::ssize(leaves) / 2;
    std::ranges::nth_element(leaves, leaves.begin() + half, {},
                             [&](const Node& leaf) { return leaf.low[longest] + leaf.high[longest]; });
    nodes_.resize(nodes_.size() + 2);
    split(node.children, leaves.first(half));
    split(node.children + 1, leaves.subspan(half));
}

void ModelShapes::reset(BlockTable& blocks) {
    std::exchange(stop_, {}).request_stop();
    building_ = {};
    entries_.clear();
    blocks_ = &blocks;
}

ModelShapes::Entries ModelShapes::find_missing(const ObjectScene& scene) {
    std::erase_if(entries_, [&](const auto& entry) { return !scene.models().contains(entry.first); });
    Entries missing;
    for (const auto& [id, model] : scene.models()) {
        const auto found = entries_.find(id);
        if (found == entries_.end() ||
            (found->second.model != model && found->second.model->record() != model->record())) {
            missing[id].model = model;
        } else if (found->second.model != model) {
            found->second.model = model;
        }
    }
    return missing;
}

void ModelShapes::add(Entries built) {
    built.merge(entries_);
    entries_ = std::move(built);
}

bool ModelShapes::update(const ObjectScene& scene, bool blocking) {
    // Models this small take about a millisecond in all, so nothing has to pause for them.
    constexpr std::uint64_t max_immediate_voxels = section_volume;
    if (building_.valid()) {
        if (!blocking && building_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
            return false;
        }
        add(building_.get());
    }
    Entries missing = find_missing(scene);
    if (missing.empty()) {
        return true;
    }
    std::uint64_t voxels = 0;
    for (const auto& entry : missing) {
        voxels += std::max<std::uint64_t>(entry.second.model->box().volume(), max_immediate_voxels / 16);
    }
    auto build = [missing = std::move(missing), blocks = blocks_, stop = stop_.get_token()]() mutable {
        for (auto& [id, entry] : missing) {
            if (!stop.stop_requested()) {
                entry.shape = std::make_shared<const ModelShape>(*entry.model, *blocks, stop);
            }
        }
        return std::move(missing);
    };
    if (blocking || voxels <= max_immediate_voxels) {
        add(build());
        return true;
    }
    building_ = std::async(std::launch::async, std::move(build));
    return false;
}

}  // namespace loam
