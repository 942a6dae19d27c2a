#pragma once

#include <optional>

#include "core/editor/game/nearby_details.h"
#include "core/editor/operation_runner.h"
#include "core/inspect/block_state.h"
#include "core/inspect/contents.h"

namespace loam {

struct InspectedBlock {
    VoxelPos pos;
    std::string name;
    /// Such as `minecraft:plains`. It and the contents are empty until they have been read.
    std::string biome;
    std::vector<StateProperty> properties;
    BlockContents contents;

    friend bool operator==(const InspectedBlock&, const InspectedBlock&) = default;
};

/// The block under the mouse, or one that is pinned, with what can be changed of it. No call waits on the
/// disk.
class BlockInspector {
public:
    BlockInspector(const OpenWorld& world, NearbyDetails& details, OperationRunner& operations,
                   Messages& messages);

    /// Shows the block at `voxel`, unless one is pinned.
    void point_at(VoxelPos voxel);
    void pin(VoxelPos voxel);
    /// Pins the block that is shown, or lets it go.
    void set_pinned(bool pinned);

    [[nodiscard]] bool is_pinned() const { return is_pinned_; }
    [[nodiscard]] const std::optional<InspectedBlock>& block() const { return block_; }

    // Each of these pins the block that is shown, and queues one step of the history.
    void set_property(std::string_view key, std::string_view value);
    void edit_sign(const SignEdit& edit);
    void edit_slot(const SlotEdit& edit);

    /// The block, anything about it, or the pin has changed.
    Signal<> changed;
    /// `pin` has been called.
    Signal<> picked;

private:
    void show(std::optional<VoxelPos> voxel, bool pinned);
    void refresh();
    [[nodiscard]] std::optional<InspectedBlock> read() const;
    void run(const Operation& operation, const std::vector<std::pair<std::string_view, std::string>>& values);

    const OpenWorld& world_;
    NearbyDetails& details_;
    OperationRunner& operations_;
    Messages& messages_;
    std::optional<VoxelPos> voxel_;
    bool is_pinned_ = false;
    std::optional<InspectedBlock> block_;
    Connection on_replaced_;
    Connection on_details_changed_;
    Connection on_streamed_;
};

}  // namespace loam
