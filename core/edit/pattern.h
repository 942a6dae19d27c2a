#pragma once

#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/blocks/block_counts.h"
#include "core/edit/symmetry.h"
#include "core/settings/setting.h"

namespace loam {

class UniformNoise;

/// How the blocks of a mix are laid out. It is a function of the position alone.
struct Pattern {
    enum class Kind { random, gradient, noise };
    /// The radial ones run outward from the middle of the bounds.
    enum class Axis { x, y, z, radial, radial_xz };

    Kind kind = Kind::random;

    Axis axis = Axis::y;
    /// Where a gradient's first and last blocks are: coordinates, or else distances from the middle. Without
    /// it the gradient spans the bounds.
    std::optional<std::pair<int, int>> range;
    /// The width of a dithered transition, as a fraction of the narrowest band.
    double blend = 0;
    /// Those of the edit.
    Box bounds;

    /// For Kind::noise.
    std::shared_ptr<const UniformNoise> noise;

    /// For each place, an index into a table of `count` entries that has the blocks of `mix` in order, each
    /// repeated by its weight. Not for Kind::random.
    [[nodiscard]] std::vector<int> indices(std::vector<VoxelPos> places, const BlockCounts& mix,
                                           std::size_t count, const Symmetry& symmetry) const;
};

/// `pattern`, whose parent is `mix`, and the parameters of each kind.
[[nodiscard]] std::span<const Setting> pattern_options();
[[nodiscard]] Pattern make_pattern(const Settings& options);

}  // namespace loam
