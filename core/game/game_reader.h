#pragma once

#include <bitset>
#include <optional>
#include <vector>

#include "core/game/column_builder.h"
#include "core/world/base.h"
#include "core/world/voxel_channel.h"

namespace loam {

/// One x and z of a chunk, as seen from above.
struct TopVoxel {
    /// The highest block that is neither vacant nor a liquid, and its y. The block is air if there is none.
    /// Under a ceiling, such as the Nether's, it is the highest below the air under that.
    BlockId block = air;
    std::int16_t height = 0;
    /// The highest liquid above that, or air, and its y.
    BlockId liquid = air;
    std::int16_t liquid_level = 0;
    /// The id of the biome at the top, or air.
    BlockId biome = air;
};

/// By z * 16 + x.
using ChunkSurface = std::array<TopVoxel, chunk_area>;

/// Reads one dimension of a game's world, a chunk at a time, as its files are at the time of each call. It
/// changes no file, keeps no lock that would hinder the game, and holds little in memory. Thread-safe.
class GameReader {
public:
    virtual ~GameReader() = default;

    [[nodiscard]] virtual const GameInfo& info() const = 0;

    /// The regions that have data, sorted. It must be quick for a world of any size. Throws Error if the
    /// world cannot be listed.
    [[nodiscard]] virtual std::vector<RegionPos> regions() const = 0;
    /// Changes whenever the region's blocks do. Zero if it has no data.
    [[nodiscard]] virtual std::uint64_t fingerprint(RegionPos pos) const = 0;
    /// Changes whenever anything of the dimension does. It takes a few milliseconds at most.
    [[nodiscard]] virtual std::uint64_t fingerprint() const = 0;
    /// By ChunkPos::slot, the chunks that are stored, finished or not. Throws Error if the region is damaged.
    [[nodiscard]] virtual std::bitset<RegionPos::slots> chunks_in(RegionPos pos) const = 0;

    /// Adds one channel of a chunk to its column, and returns whether the chunk is stored. One that the game
    /// has not finished adds nothing. Throws Error, which names the file, if the whole chunk is damaged.
    virtual bool read_chunk(ChunkPos pos, VoxelChannel channel, ColumnBuilder& column) const = 0;

    /// Like `read_chunk`, for the top alone, and much quicker. Returns nothing for a chunk that is missing or
    /// unfinished. Only the entries whose x and z are multiples of `step` are filled.
    [[nodiscard]] virtual std::optional<ChunkSurface> read_surface(ChunkPos pos, int step) const = 0;

    /// What reading has left out or approximated so far.
    [[nodiscard]] virtual Notices notices() const = 0;
};

}  // namespace loam
