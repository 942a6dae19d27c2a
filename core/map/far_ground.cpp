#include "core/map/far_ground.h"

#include <limits>

#include <glm/gtc/type_precision.hpp>

namespace loam {
namespace {

/// Haze is computed per vertex, so no triangle is more cells wide than this. In the finest tiles that is one
/// column.
constexpr int max_triangle_cells = 8;

/// A right-triangulated irregular network (RTIN; Evans, Kirkpatrick and Townsend, 2001): each triangle is
/// split at the midpoint of its hypotenuse. A point's error includes the errors of the points that depend on
/// it, so two triangles that share an edge always split it alike, without cracks.
class GroundMesher {
public:
    GroundMesher(FarTile& tile, std::span<const MapSample> samples, int step, float tolerance)
        : tile_(tile), samples_(samples), step_(step), tolerance_(tolerance) {
        for (int half = 1; half < FarTile::cells; half *= 2) {
            find_errors(half, false);
            find_errors(half, true);
        }
        // A neighbouring tile's edge is not known, but it passes through some of the same points.
        for (int along = 0; along < FarTile::corners; ++along) {
            for (const glm::ivec2 point :
                 {glm::ivec2(along, 0), {along, FarTile::cells}, {0, along}, {FarTile::cells, along}}) {
                lowest_edge_ = height(point) == MapSample::nothing ? lowest_edge_
                                                                   : std::min(lowest_edge_, height(point));
            }
        }
    }

    /// `a` to `b` is the hypotenuse, and the corners run anticlockwise as seen from above.
    void add(glm::ivec2 a, glm::ivec2 b, glm::ivec2 c) {
        const glm::ivec2 middle = (a + b) / 2;
        if (std::abs(a.x - c.x) + std::abs(a.y - c.y) > 1 && errors_[index(middle)] > tolerance_) {
            add(c, a, middle);
            add(b, c, middle);
        } else if (std::min({height(a), height(b), height(c)}) != MapSample::nothing) {
            tile_.ground.insert(tile_.ground.end(), {vertex(a, false), vertex(b, false), vertex(c, false)});
            add_skirt(a, b);
            add_skirt(b, c);
            add_skirt(c, a);
        }
    }

private:
    static int index(glm::ivec2 point) { return point.y * FarTile::corners + point.x; }
    [[nodiscard]] int height(glm::ivec2 point) const { return samples_[index(point)].ground; }

    /// Computes the errors at the edge midpoints, or at the centres, of squares that are twice `half` wide.
    void find_errors(int half, bool centres) {
        for (int z = 0; z < FarTile::corners; z += half) {
            for (int x = 0; x < FarTile::corners; x += half) {
                glm::ivec2 reach(x & half, z & half);
                if (reach.x + reach.y != (centres ? 2 * half : half)) {
                    continue;
                }
                reach.y *= centres && ((x ^ z) & 2 * half) != 0 ? -1 : 1;
                const glm::ivec2 point(x, z);
                float error = std::abs(static_cast<float>(height(point - reach) + height(point + reach)) / 2 -
                                       static_cast<float>(height(point)));
                glm::ivec2 offset = centres ? glm::ivec2(half, 0) : glm::ivec2(half / 2);
                for (int turn = 0; turn < 4; ++turn, offset = {-offset.y, offset.x}) {
                    error = std::max(error, errors_[index(glm::clamp(point + offset, 0, FarTile::cells))]);
                }
                errors_[index(point)] =
                    half >= max_triangle_cells ? std::numeric_limits<float>::max() : error;
            }
        }
    }

    void add_skirt(glm::ivec2 from, glm::ivec2 to) {
        if ((from.x == to.x && from.x % FarTile::cells == 0) ||
            (from.y == to.y && from.y % FarTile::cells == 0)) {
            tile_.ground.insert(tile_.ground.end(),
                                {vertex(to, false), vertex(from, false), vertex(from, true),
                                 vertex(to, false), vertex(from, true), vertex(to, true)});
        }
    }

    /// The y of the skirt's bottom. A long skirt would show through the near water, and the finest tiles need
    /// none, since no neighbour's edge has points that they lack.
    [[nodiscard]] int skirt_bottom(glm::ivec2 point) const {
        const bool is_finest = step_ * FarTile::cells == PageId{.level = FarTile::finest_level}.side();
        return lowest_edge_ - (is_finest && samples_[index(point)].colour.a == 1 ? 1 : 16 + step_ / 8);
    }

    std::uint32_t vertex(glm::ivec2 point, bool on_skirt) {
        std::uint32_t& index_plus_one = indices_plus_one_[index(point) * 2 + (on_skirt ? 1 : 0)];
        if (index_plus_one == 0) {
            const glm::u16vec2 position(point * step_);
            tile_.vertices.push_back(
                {.x = position.x,
                 .z = position.y,
                 .y = static_cast<std::int16_t>(on_skirt ? skirt_bottom(point) : height(point)),
                 .colour = encode_colour(samples_[index(point)].colour)});
            index_plus_one = tile_.vertices.size();
        }
        return index_plus_one - 1;
    }

    FarTile& tile_;
    std::span<const MapSample> samples_;
    int step_;
    float tolerance_;
    int lowest_edge_ = world_top;
    std::vector<float> errors_ = std::vector<float>(samples_.size());
    std::vector<std::uint32_t> indices_plus_one_ = std::vector<std::uint32_t>(2 * samples_.size());
};

}  // namespace

void add_ground(FarTile& tile, std::span<const MapSample> samples, int step, float tolerance) {
    GroundMesher mesher(tile, samples, step, tolerance);
    mesher.add({FarTile::cells, FarTile::cells}, {0, 0}, {0, FarTile::cells});
    mesher.add({0, 0}, {FarTile::cells, FarTile::cells}, {FarTile::cells, 0});
}

void add_bed(FarTile& tile, std::span<const MapSample> samples, int step, const FarColours& colours) {
    int surface = world_top;
    for (const MapSample& sample : samples) {
        surface = sample.colour.a > 0 && sample.ground != MapSample::nothing
                      ? std::min<int>(surface, sample.ground)
                      : surface;
    }
    if (surface == world_top) {
        return;
    }
    std::vector<MapSample> beds(samples.begin(), samples.end());
    for (MapSample& sample : beds) {
        // Under ice the mesh stands for the water's surface. Under land it is level, and needs few triangles.
        const int depth = sample.is_frozen ? 1 : sample.water_depth;
        const int height = depth > 0 ? sample.ground - depth : std::min<int>(sample.ground, surface) - 1;
        sample.ground = static_cast<std::int16_t>(std::max<int>(height, MapSample::nothing));
        if (depth > 0 && sample.rock != air) {
            sample.colour = sample.is_frozen ? colours.under_ice(sample.water_depth - 1, sample.rock)
                                             : colours.of(sample.rock);
        }
        sample.colour.a = 0;
    }
    FarTile bed;
    add_ground(bed, beds, step, 1);
    for (const std::uint32_t index : bed.ground) {
        tile.bed.push_back(index + tile.vertices.size());
    }
    for (FarVertex vertex : bed.vertices) {
        vertex.rock = {vertex.colour.red, vertex.colour.green, vertex.colour.blue};
        vertex.facing = index_of(Facing::pos_y);
        tile.vertices.push_back(vertex);
    }
}

}  // namespace loam
