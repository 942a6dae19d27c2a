#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/math/box.h"
#include "core/math/viewpoint.h"
#include "core/settings/setting.h"
#include "core/world/column.h"
#include "core/world/voxel_channel.h"

namespace loam {

/// Generated ground lies between these heights, both included.
inline constexpr int ground_bottom = -64;
inline constexpr int ground_top = 319;

/// All that a world file stores of its generated ground.
struct GeneratorSpec {
    std::string name;
    int version = 0;
    /// As the user typed it: a whole number, or any other text.
    std::string seed = "0";
    SettingValues parameters;

    friend bool operator==(const GeneratorSpec&, const GeneratorSpec&) = default;
};

/// A regular grid of sample points, `step` blocks apart, in rows along x from the lowest x and z.
struct SampleGrid {
    int x = 0;
    int z = 0;
    int step = 1;
    int width = 1;
    int depth = 1;

    [[nodiscard]] int size() const { return width * depth; }
    [[nodiscard]] VoxelPos place(int index) const {
        return {x + index % width * step, 0, z + index / width * step};
    }
};

/// Depth in blocks of the soil above Surface::rock on floating islands, for the generator and the far
/// terrain's shader alike. It is part of the released `volume` generator, so it cannot change.
inline constexpr int wall_soil_depth = 3;

/// A wall of repeating storeys and windows, as the far terrain draws it.
struct Facade {
    BlockId wall = air;
    /// The edge of each floor slab.
    BlockId trim = air;
    BlockId glass = air;
    /// Windows repeat after `bay` blocks, which is at most 7. All but `pier` of those are glass, which is at
    /// most 3.
    int bay = 1;
    int pier = 0;
    /// The height of the lowest glass above the slab, from 1 to 3. As much wall lies above the windows as
    /// below.
    int sill = 1;
    /// At most 7.
    int storey_height = 1;
    float lit_fraction = 0;
};

/// One heightmap sample: the terrain at one x and z, as seen from above.
struct Surface {
    /// The highest voxel of ground. The block is air where there is none.
    int height = ground_bottom;
    BlockId block = air;
    /// The water or ice on the ground up to `water_level`, if that is above `height`.
    BlockId water = air;
    int water_level = ground_bottom;
    /// The leaf block of the local trees, and the fraction of the ground that they cover.
    BlockId canopy = air;
    float canopy_coverage = 0;
    /// For a building or an island, which has vertical walls instead of slopes: the lowest y of the walls.
    std::optional<int> underside;
    /// Whether there is no ground below the underside.
    bool floats = false;
    /// The block of walls below `wall_soil_depth` and of cliffs below their soil, or air if they are all
    /// `block`.
    BlockId rock = air;
    /// The walls' index in Generator::facades, if they are a building's.
    std::optional<int> facade;
    /// The id of a base's biome there, or air.
    BlockId biome = air;
    /// If `rock` is set, what lies between `block` and the rock of a cliff, and how thick that is.
    BlockId soil = air;
    int soil_depth = 0;
};

/// The place and outline of one generated tree, for drawing it from afar.
struct TreeOutline {
    /// The lowest voxel of the trunk above the ground.
    VoxelPos foot;
    /// The box around its leaves.
    Box crown;
    BlockId leaves = air;
    BlockId log = air;
    /// Otherwise the crown is an ellipsoid.
    bool is_conical = false;
};

/// Ground as a pure function of position. A released version gives the same voxels forever, on every
/// CPU and in any order, and any number of threads may use one generator at once.
class Generator {
public:
    virtual ~Generator() = default;

    [[nodiscard]] virtual Column generate(ColumnPos pos) const = 0;

    /// Any channel of a column. Generated ground has only blocks.
    [[nodiscard]] virtual Column read(ColumnPos pos, VoxelChannel channel) const {
        return channel == VoxelChannel::blocks ? generate(pos) : Column();
    }

    /// The biomes of Minecraft, such as `minecraft:plains`, that suit the climate at each sample, for
    /// exports. Saved worlds do not depend on the result.
    [[nodiscard]] virtual std::vector<std::string_view> sample_biomes(const SampleGrid& area) const {
        return {static_cast<std::size_t>(area.size()), "minecraft:plains"};
    }

    /// Samples the heightmap at any level of detail (LOD), without generating voxels. Saved worlds do not
    /// depend on the result, so it may change between releases.
    [[nodiscard]] virtual std::vector<Surface> sample_surface(const SampleGrid& area) const = 0;

    /// The trees whose foot is in `area`, ignoring y, without generating voxels. Nothing if the generator
    /// does not list its trees, and Surface::canopy is all that is known of them.
    [[nodiscard]] virtual std::optional<std::vector<TreeOutline>> sample_trees(const Box& /*area*/) const {
        return std::nullopt;
    }

    /// A good first view of the ground, or nothing if there is no ground. May take some milliseconds.
    [[nodiscard]] virtual std::optional<Viewpoint> start_view() const = 0;

    /// The least daylight level anywhere, for ground that is open to the sky at its sides. Daylight itself
    /// only falls straight down. This affects drawing alone.
    [[nodiscard]] virtual int ambient_daylight() const { return 0; }

    /// The facades that Surface::facade refers to.
    [[nodiscard]] virtual std::span<const Facade> facades() const { return {}; }

    /// Whether every voxel is air, so that only edits need to be visited.
    [[nodiscard]] virtual bool is_empty() const { return false; }
};

/// A generator together with the spec that it was made from. A Base has the spec of the empty generator.
struct Ground {
    GeneratorSpec spec;
    std::unique_ptr<const Generator> generator;
};

using GroundPtr = std::shared_ptr<const Ground>;

}  // namespace loam
