#pragma once

#include "core/image/image.h"
#include "core/stamps/stamp_library.h"

namespace loam {

struct StampThumbnail {
    static constexpr int side = 128;

    /// Of the stamp, in blocks.
    VoxelPos size;
    /// Empty if the stamp is too large to draw.
    Image picture;
};

/// Draws a stamp as a model's thumbnail is drawn, unless `cache` has the picture. `looks` tells catalogs
/// apart there. Throws Error if the stamp cannot be opened.
[[nodiscard]] StampThumbnail stamp_thumbnail(const LibraryStamp& stamp, const CatalogPtr& catalog,
                                             const WorldPacks& looks, Progress& progress,
                                             const std::filesystem::path& cache = cache_folder() / "stamps");

}  // namespace loam
