#pragma once

#include <string_view>

#include "core/edit/voxel_writer.h"

namespace loam {

/// Builds one of the drawings in resources/stamps, from 0, 0, 0. Its first paragraph is the legend: on each
/// line, a character and a block's name. The others hold the layers side by side, the lowest first, each seen
/// from above with north at the top. A dot is nothing.
void build_blueprint(std::string_view drawing, VoxelWriter& voxels);

}  // namespace loam
