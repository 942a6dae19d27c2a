#pragma once

#include "core/edit/paste.h"
#include "core/math/box.h"
#include "core/math/orientation.h"
#include "core/scene/overlay.h"

namespace loam {

/// A low-LOD, flat-coloured surface of some voxels, coarse enough to draw every frame at any size.
struct ProxyMesh {
    struct Face {
        Box box;
        Facing facing;
        Rgba colour;
    };

    /// The grid has at most the surface of a cube with this many cells along each axis, so a flat one can be
    /// wider. A cell is one voxel or a cube of voxels.
    static constexpr int max_cells = 96;

    std::vector<Face> faces;

    /// Meshes the voxels of the piece that are not air.
    [[nodiscard]] static ProxyMesh of(const Piece& piece, Progress& progress);
    [[nodiscard]] static ProxyMesh of(const Region& region, Rgba colour, Progress& progress);

    /// Adds the faces, transformed and shaded, to the overlay's ghost.
    void draw(const GridTransform& transform, std::uint8_t alpha, Overlay& overlay) const;
};

}  // namespace loam
