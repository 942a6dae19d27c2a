#include "core/map/far_cut.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>

namespace loam {
namespace {

/// Tests whether a tile-relative position is in a near column, through a direct-mapped cache: a tile makes
/// thousands of queries about a few dozen columns.
class NearColumnCache {
public:
    NearColumnCache(PageId id, const std::function<bool(ColumnPos)>& is_near)
        : first_(section_of(id.origin()).column()), is_near_(is_near) {}

    bool operator()(glm::vec2 position) {
        const auto column_of = [](float along) {
            const int whole = static_cast<int>(along);
            return (whole - (along < static_cast<float>(whole) ? 1 : 0)) >> section_shift;
        };
        const ColumnPos pos{first_.x + column_of(position.x), first_.z + column_of(position.y)};
        auto& [cached_pos, cached_result] = entries_[pos.z & (side - 1)][pos.x & (side - 1)];
        if (cached_pos != pos) {
            cached_pos = pos;
            cached_result = is_near_(pos);
        }
        return cached_result;
    }

private:
    static constexpr int side = 8;

    ColumnPos first_;
    const std::function<bool(ColumnPos)>& is_near_;
    std::array<std::array<std::pair<std::optional<ColumnPos>, bool>, side>, side> entries_{};
};

glm::vec2 horizontal_position(const FarVertex& vertex) {
    return {vertex.x, vertex.z};
}

/// A skirt under water would show through the near water as a shallow seam. The bed closes the gap there.
bool touches_water(const FarTile& tile, std::uint32_t from, std::uint32_t to) {
    return !tile.bed.empty() &&
           std::max(tile.vertices[from].colour.alpha, tile.vertices[to].colour.alpha) > 0;
}

/// One triangle of a heightmap mesh or of its skirt.
struct CutTriangle {
    std::span<const std::uint32_t> indices;
    std::array<glm::vec2, 3> corners{};
    glm::vec2 middle{};

    CutTriangle(const FarTile& tile, std::span<const std::uint32_t> mesh, std::size_t first)
        : indices(mesh.subspan(first, 3)) {
        std::ranges::transform(indices, corners.begin(), [&](std::uint32_t index) {
            return horizontal_position(tile.vertices[index]);
        });
        middle = (corners[0] + corners[1] + corners[2]) / 3.0F;
    }

    [[nodiscard]] bool is_skirt() const {
        return corners[0] == corners[1] || corners[1] == corners[2] || corners[2] == corners[0];
    }

    [[nodiscard]] bool lies_in(NearColumnCache& is_covered) const {
        return std::ranges::all_of(
            corners, [&](glm::vec2 corner) { return is_covered(glm::mix(corner, middle, 0.05F)); });
    }

    /// Whether a near column is within `distance` of the middle, along both axes.
    [[nodiscard]] bool is_beside(NearColumnCache& is_covered, float distance) const {
        for (int index = 0; index < 9; ++index) {
            if (is_covered(middle + glm::vec2(index % 3 - 1, index / 3 - 1) * distance)) {
                return true;
            }
        }
        return false;
    }
};

/// Adds `triangle` to `mesh`, with a skirt at each of its edges that borders on a near column.
void keep_triangle(const FarTile& tile, const CutTriangle& triangle, NearColumnCache& is_covered,
                   FarTile& cut, std::vector<std::uint32_t>& mesh) {
    mesh.insert(mesh.end(), triangle.indices.begin(), triangle.indices.end());
    for (int edge = 0; edge < 3 && !triangle.is_skirt(); ++edge) {
        const std::uint32_t from = triangle.indices[edge];
        const std::uint32_t to = triangle.indices[(edge + 1) % 3];
        const glm::vec2 midpoint = (triangle.corners[edge] + triangle.corners[(edge + 1) % 3]) / 2.0F;
        if (!is_covered(glm::mix(triangle.middle, midpoint, 1.1F)) || touches_water(tile, from, to)) {
            continue;
        }
        const auto first = static_cast<std::uint32_t>(cut.vertices.size());
        for (const std::uint32_t index : {from, to}) {
            FarVertex& foot = cut.vertices.emplace_back(tile.vertices[index]);
            foot.sunk = static_cast<std::uint16_t>(std::max(foot.y - ground_bottom, 0));
        }
        mesh.insert(mesh.end(), {to, from, first, to, first, first + 1});
        cut.bounds.min.y = std::min(cut.bounds.min.y, ground_bottom);
    }
}

}  // namespace

FarTile cut_around(const FarTile& tile, PageId id, const std::function<bool(ColumnPos)>& is_near) {
    NearColumnCache is_covered(id, is_near);
    FarTile cut{.vertices = tile.vertices, .has_single_trees = tile.has_single_trees, .bounds = tile.bounds};
    cut.ground.reserve(tile.ground.size() + tile.walls.size());
    for (std::size_t first = 0; first < tile.ground.size(); first += 3) {
        const CutTriangle triangle(tile, tile.ground, first);
        const bool shows_in_near_water = triangle.is_skirt() &&
                                         touches_water(tile, triangle.indices[0], triangle.indices[1]) &&
                                         triangle.is_beside(is_covered, section_size);
        if (!shows_in_near_water && !triangle.lies_in(is_covered)) {
            keep_triangle(tile, triangle, is_covered, cut, cut.ground);
        }
    }
    for (std::size_t first = 0; first < tile.bed.size(); first += 3) {
        if (const CutTriangle triangle(tile, tile.bed, first);
            !triangle.lies_in(is_covered) &&
            (triangle.is_beside(is_covered, section_size) || triangle.is_beside(is_covered, far_bed_reach))) {
            keep_triangle(tile, triangle, is_covered, cut, cut.walls);
        }
    }
    for (std::size_t first = 0; first < tile.walls.size(); first += 6) {
        const std::span corners = std::span(tile.walls).subspan(first, 6);
        const FarVertex& start = tile.vertices[corners.front()];
        const VoxelPos outward = normal_of(start.wall_facing());
        if (!is_covered((horizontal_position(start) + horizontal_position(tile.vertices[corners.back()]) -
                         glm::vec2(outward.x, outward.z)) /
                        2.0F)) {
            cut.walls.insert(cut.walls.end(), corners.begin(), corners.end());
        }
    }
    std::ranges::copy_if(tile.trees, std::back_inserter(cut.trees), [&](const FarTree& tree) {
        return !is_covered({tree.x, tree.z});
    });
    return cut;
}

}  // namespace loam
