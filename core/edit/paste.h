#pragma once

#include "core/base/progress.h"
#include "core/blocks/block_table.h"
#include "core/edit/style.h"
#include "core/edit/transaction.h"
#include "core/math/orientation.h"
#include "core/world/section.h"
#include "core/world/world.h"
#include "core/world/world_reader.h"

namespace loam {

/// What goes along with the blocks of a piece.
struct Carried {
    bool biomes = true;
    bool entities = true;
    /// Whether a world without ground gives all that it has, since a file's entities may stand outside the
    /// box of its blocks.
    bool beyond_region = false;
};

/// A source of voxels to paste, into this world or another. They are read lazily, during the paste.
struct Piece {
    /// Another channel of the source, and where it may have anything to carry.
    struct Part {
        WorldReader reader;
        Region region;
    };

    const BlockTable* blocks = nullptr;
    Region region;
    /// Reads the window of 32³ voxels whose lowest is `origin`.
    std::function<void(VoxelPos origin, Voxels& voxels)> read;
    /// Reads the extras of the same window. May be null.
    std::function<Extras(VoxelPos origin)> read_extras;
    std::optional<Part> biomes;
    std::optional<Part> entities;
    /// The region that was chosen, with its air. Places in it that an entity remembers go along.
    Region whole;

    [[nodiscard]] static Piece of(const WorldReader& reader, const Region& region, bool with_air = true);
    /// The voxels in a box of `world` that are not air. If the world has no ground, only edited sections are
    /// visited, so the box may be of any size.
    [[nodiscard]] static Piece contents(const World& world, const Box& box);

    /// Returns the piece with the biomes and entities that `world` has in `chosen`, air included.
    [[nodiscard]] Piece carrying(const World& world, const Region& chosen, Carried carried = {}) const;
    /// The same for the world as it was before a transaction.
    [[nodiscard]] Piece carrying(const Transaction& transaction, const Region& chosen,
                                 Carried carried = {}) const;
};

/// Writes `piece` at `transform`, matching blocks by name and reorienting them. Its entities get new ids. The
/// mask applies only to blocks. Throws Error if it would leave the world.
void paste(Transaction& transaction, const Piece& piece, const GridTransform& transform, const Style& style,
           Progress& progress);

/// Like `paste`, for a piece of `transaction.original()`. Leaves air and the biomes at the source, and
/// entities keep their ids.
void move_piece(Transaction& transaction, const Piece& piece, const GridTransform& transform,
                const Style& style, Progress& progress);

/// Like `move_piece`, but `arriving` is what is written. `source_of` maps a part of it to the part of `piece`
/// that it comes from.
void move_changed_piece(Transaction& transaction, const Piece& piece, const Piece& arriving,
                        const std::function<Region(const Region&)>& source_of, const GridTransform& transform,
                        const Style& style, Progress& progress);

inline constexpr int max_stack_count = 1000;
inline constexpr int max_extrusion = 1024;

/// Pastes `count` copies in a row, each `step` from the one before.
void stack(Transaction& transaction, const Piece& piece, VoxelPos step, int count, const Style& style,
           Progress& progress);

/// Repeats the voxels of `face`, which is one layer, `distance` times along `facing`. A negative distance
/// removes that many layers, from the face inward.
void extrude(Transaction& transaction, const Region& face, Facing facing, int distance, const Style& style,
             Progress& progress);

/// Copies every channel of the edit layer of `source` into the transaction's world, erased voxels included.
void copy_edits(Transaction& transaction, const World& source, Progress& progress);

}  // namespace loam
