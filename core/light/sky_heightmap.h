#pragma once

#include <utility>

#include "core/blocks/block_table.h"
#include "core/world/column.h"

namespace loam {

/// The heightmap of a column for daylight: how far daylight falls undiminished at each x and z.
struct SkyHeightmap {
    /// The height where nothing absorbs light: below any voxel that is ever lit.
    static constexpr std::int16_t open = world_bottom - section_size;

    /// By z * 32 + x, the y of the highest voxel that absorbs light.
    std::array<std::int16_t, section_area> heights{};
    int lowest = open;
    int highest = open;

    [[nodiscard]] static SkyHeightmap of(const Column& column, const BlockTable& blocks);
};

/// The colours of a column's biomes at every fourth block, with x varying fastest.
inline constexpr int biome_grid_size = section_size / 4;
using BiomeGrid = std::array<BiomeColours, std::size_t{biome_grid_size} * biome_grid_size>;

/// A column with its daylight heightmap.
struct SkyColumn {
    Column voxels;
    SkyHeightmap sky;
    /// See Generator::ambient_daylight.
    int ambient_daylight;
    /// Null where the default biome's colours apply.
    std::shared_ptr<const BiomeGrid> biomes;

    SkyColumn(Column column, const BlockTable& blocks, int ambient = 0)
        : voxels(std::move(column)), sky(SkyHeightmap::of(voxels, blocks)), ambient_daylight(ambient) {}
};

/// A column and the eight around it.
class Neighbourhood {
public:
    /// `column_at(dx, dz)` returns a pointer to the column at that offset, each from -1 to 1.
    template <class ColumnAt>
    explicit Neighbourhood(ColumnAt column_at) {
        for (int index = 0; index < 9; ++index) {
            columns_[index] = column_at(index % 3 - 1, index / 3 - 1);
        }
    }

    [[nodiscard]] const SkyColumn& at(int dx, int dz) const { return *columns_[(dz + 1) * 3 + dx + 1]; }
    [[nodiscard]] const auto& all() const { return columns_; }

private:
    std::array<std::shared_ptr<const SkyColumn>, 9> columns_;
};

}  // namespace loam
