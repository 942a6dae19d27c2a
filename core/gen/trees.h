#pragma once

#include "core/gen/canvas.h"
#include "core/gen/generators.h"

namespace loam {

enum class TreeKind : std::uint8_t { oak, great_oak, birch, conifer, autumn, blossom, acacia, palm, bush };

/// Draws trees, each a pure function of its seed. Every column draws its part of each tree that reaches it,
/// in the same order, so trees cross borders whatever order columns are generated in.
class Trees {
public:
    /// No tree reaches further from its foot than these.
    static constexpr int max_radius = 11;
    static constexpr int max_height = 30;

    explicit Trees(const GeneratorInputs& inputs);

    /// `foot` is the voxel above the ground, and may lie outside the canvas.
    void draw(TreeKind kind, VoxelPos foot, std::uint64_t seed, Canvas& canvas) const;
    /// The outline of the tree that `draw` draws.
    [[nodiscard]] TreeOutline outline(TreeKind kind, VoxelPos foot, std::uint64_t seed) const;

    [[nodiscard]] BlockId leaves_of(TreeKind kind) const { return woods_[static_cast<int>(kind)].leaves; }

    struct Wood {
        /// By the axis that it lies along.
        std::array<BlockId, 3> log;
        BlockId leaves;
    };

private:
    std::vector<Wood> woods_;
};

}  // namespace loam
