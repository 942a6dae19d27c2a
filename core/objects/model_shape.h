#pragma once

#include <array>
#include <cstdint>
#include <future>
#include <map>
#include <memory>
#include <span>
#include <stop_token>
#include <vector>

#include "core/blocks/block_table.h"
#include "core/objects/model.h"
#include "core/objects/object_scene.h"

namespace loam {

/// The collision shape of a model: a bounding volume hierarchy (BVH) whose leaves are the boxes of its
/// collidable blocks, with neighbouring cubes merged. Immutable.
class ModelShape {
public:
    /// In sixteenths of a voxel, from the model's pivot.
    struct Node {
        std::array<std::int16_t, 3> low{};
        std::array<std::int16_t, 3> high{};
        /// The index of the first of its two children, or zero for a leaf.
        std::uint32_t children = 0;
    };

    /// A damaged model gets its bounding box. After a request to `stop`, the result is incomplete.
    ModelShape(const VoxelModel& model, BlockTable& blocks, const std::stop_token& stop = {});

    /// The root is first.
    [[nodiscard]] std::span<const Node> nodes() const { return nodes_; }
    /// False for a model of only plants and liquids. It stops nothing, but its bounding box is its one node,
    /// so that it can land.
    [[nodiscard]] bool is_obstacle() const { return is_obstacle_; }

private:
    void split(std::size_t index, std::span<Node> leaves);

    std::vector<Node> nodes_;
    bool is_obstacle_ = true;
};

/// The shapes of a scene's models, built when they are first needed. Not thread-safe.
class ModelShapes {
public:
    /// `blocks` must outlive it, and keep its catalog until `reset`.
    explicit ModelShapes(BlockTable& blocks) : blocks_(&blocks) {}
    /// Shares the shapes that `other` has finished.
    ModelShapes(const ModelShapes& other) : blocks_(other.blocks_), entries_(other.entries_) {}
    ModelShapes& operator=(const ModelShapes&) = delete;
    ~ModelShapes() { stop_.request_stop(); }

    /// Forgets all shapes, and stops building any.
    void reset(BlockTable& blocks);

    /// Returns whether every model of `scene` has its shape. Unless `blocking`, large models are built in the
    /// background, and a later call returns true.
    bool update(const ObjectScene& scene, bool blocking);
    /// The last `update` must have returned true, for a scene with this model.
    [[nodiscard]] const ModelShape& at(ModelId id) const { return *entries_.at(id).shape; }

private:
    struct Entry {
        ModelPtr model;
        std::shared_ptr<const ModelShape> shape;
    };
    using Entries = std::map<ModelId, Entry>;

    [[nodiscard]] Entries find_missing(const ObjectScene& scene);
    void add(Entries built);

    BlockTable* blocks_;
    Entries entries_;
    std::stop_source stop_;
    std::future<Entries> building_;
};

}  // namespace loam
