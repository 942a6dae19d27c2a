#pragma once

#include "core/base/error.h"
#include "core/edit/free_transform.h"
#include "core/edit/paste.h"

namespace loam {

/// A piece after a FreeTransform, in that transform's target box.
struct TransformedPiece {
    Piece piece;
    /// What had to be left out.
    Notices notices;
};

/// Resamples `piece`, which lies in the mapping's source box, lazily. Only the positions of its blocks with
/// data, and its entities, are read now. Each of those arrives once: further voxels of an enlarged chest or
/// sign are air, and those of a full cube have no data.
[[nodiscard]] TransformedPiece transformed_piece(const Piece& piece, const Box& source,
                                                 const FreeTransform& transform, Progress& progress);

/// How a piece is rotated, scaled and put in its place.
struct PieceTransform {
    /// The box that the piece lies in.
    Box source;
    FreeTransform free;
    /// Applies to `free.target_box(source)`.
    GridTransform then;

    /// The same transform, if it only moves whole voxels.
    [[nodiscard]] std::optional<GridTransform> on_grid() const;
    /// Where a part of the source box ends up.
    [[nodiscard]] Region operator()(const Region& region) const;
};

// Like `paste` and `move_piece`, which they are if the transform is on the grid.
[[nodiscard]] Notices paste_transformed(Transaction& transaction, const Piece& piece,
                                        const PieceTransform& transform, const Style& style,
                                        Progress& progress);
[[nodiscard]] Notices move_transformed(Transaction& transaction, const Piece& piece,
                                       const PieceTransform& transform, const Style& style,
                                       Progress& progress);

}  // namespace loam
