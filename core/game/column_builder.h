#pragma once

#include <map>
#include <memory>
#include <vector>

#include "core/world/base.h"
#include "core/world/entity.h"

namespace loam {

/// 16³ voxels, the unit in which both games store them. x varies fastest, then z, then y.
using Cube = std::array<BlockId, std::size_t{chunk_area} * chunk_size>;

[[nodiscard]] constexpr int cube_index(VoxelPos pos) {
    constexpr int last = chunk_size - 1;
    return (pos.y & last) * chunk_area + (pos.z & last) * chunk_size + (pos.x & last);
}

[[nodiscard]] constexpr VoxelPos cube_pos(int index) {
    return {index % chunk_size, index / chunk_area, index / chunk_size % chunk_size};
}

/// Copies out the cube of a section whose lowest voxel is `corner`, given the section's unpacked voxels.
void copy_cube(const Voxels& voxels, VoxelPos corner, Cube& cube);

/// Assembles one channel of a column from what a game's chunks hold. Positions are the world's, and must lie
/// in one column and between `world_bottom` and `world_top`. What is not set is air.
class ColumnBuilder {
public:
    /// `corner` is the cube's lowest voxel.
    void set_cube(VoxelPos corner, const Cube& cube);
    void fill(const Box& box, BlockId block);
    /// Extra data on air is dropped.
    void set_extra(VoxelPos pos, std::string data);
    void add_entity(Entity entity);

    /// Empties a part that cannot be read.
    void add_hole(Hole hole);
    /// Says that the blocks lack the properties that come from their neighbours (placing/neighbour_rules.h).
    void require_joining() { needs_joining_ = true; }

    [[nodiscard]] const std::vector<Hole>& holes() const { return holes_; }
    [[nodiscard]] bool needs_joining() const { return needs_joining_; }
    [[nodiscard]] Column finish() const;

private:
    [[nodiscard]] Voxels& voxels_at(int section);

    std::map<int, std::unique_ptr<Voxels>> voxels_;
    std::map<VoxelPos, std::string> extras_;
    std::vector<Entity> entities_;
    std::vector<Hole> holes_;
    bool needs_joining_ = false;
};

}  // namespace loam
