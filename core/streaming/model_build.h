#pragma once

#include <map>
#include <memory>
#include <vector>

#include "core/blocks/block_table.h"
#include "core/image/image.h"
#include "core/light/sky_heightmap.h"
#include "core/math/box.h"
#include "core/math/coords.h"
#include "core/objects/model.h"
#include "core/streaming/column_build.h"

namespace loam {

/// A model's voxels as columns for meshing, lighting and ray casting, lit as if it floated alone under the
/// sky.
class ModelColumns {
public:
    /// `blocks` must outlive it. Throws Error if the model is damaged.
    ModelColumns(const VoxelModel& model, BlockTable& blocks);

    /// Builds the model's meshes and its own light.
    [[nodiscard]] std::vector<ColumnUpdate> build() const;
    /// Ray casts an orthographic view from above and to one side, on a transparent background.
    [[nodiscard]] Image thumbnail(int side) const;

    [[nodiscard]] const BlockTable& blocks() const { return blocks_; }
    /// As in VoxelModel.
    [[nodiscard]] const Box& box() const { return box_; }
    [[nodiscard]] VoxelPos pivot() const { return pivot_; }
    /// These two accept any position.
    [[nodiscard]] std::shared_ptr<const SkyColumn> at(ColumnPos pos) const;
    [[nodiscard]] LightVolume light(SectionPos pos) const;

private:
    [[nodiscard]] Neighbourhood around(ColumnPos pos) const;

    const BlockTable& blocks_;
    Box box_;
    VoxelPos pivot_;
    std::map<ColumnPos, std::shared_ptr<const SkyColumn>> columns_;
    std::shared_ptr<const SkyColumn> empty_;
};

}  // namespace loam
