#include "core/map/far_tile.h"

#include "core/map/far_facade.h"
#include "core/map/far_ground.h"

namespace loam {
namespace {

/// Samples that have walls, by their index in a grid.
using WallSamples = std::map<int, MapSample>;

/// `look` is a vertex without a position or a facing.
void add_wall_face(FarTile& tile, const Box& box, Facing facing, const FarVertex& look) {
    const int axis = axis_of(facing);
    const auto first = static_cast<std::uint32_t>(tile.vertices.size());
    for (int corner = 0; corner < 4; ++corner) {
        VoxelPos position = box.min;
        position[axis] += is_positive(facing) ? box.size()[axis] : 0;
        position[(axis + 1) % 3] += corner % 2 * box.size()[(axis + 1) % 3];
        position[(axis + 2) % 3] += corner / 2 * box.size()[(axis + 2) % 3];
        tile.vertices.push_back({.x = static_cast<std::uint16_t>(position.x),
                                 .z = static_cast<std::uint16_t>(position.z),
                                 .y = static_cast<std::int16_t>(box.max.y + 1),
                                 .sunk = static_cast<std::uint16_t>(box.max.y + 1 - position.y),
                                 .rock = look.rock,
                                 .facing = static_cast<std::uint8_t>(look.facing | index_of(facing)),
                                 .colour = look.colour});
    }
    for (const std::uint32_t corner : {0, 1, 2, 2, 1, 3}) {
        tile.walls.push_back(first + (is_positive(facing) || corner % 3 == 0 ? corner : 3 - corner));
    }
}

FarVertex wall_look(const MapSample& sample, const FarColours& colours) {
    const bool has_rock = sample.rock != air && sample.water_depth == 0;
    const Rgba rock = encode_colour(has_rock ? colours.of(sample.rock) : sample.colour);
    return {.rock = {rock.red, rock.green, rock.blue}, .colour = encode_colour(sample.colour)};
}

/// One box for each run of equal squares along x, without the sides that neighbours hide.
void add_wall_boxes(FarTile& tile, const WallSamples& walls, int step, int width, const TopView& view) {
    std::vector<FarVertex> facades;
    for (const Facade& facade : view.facades()) {
        facades.push_back(pack_facade(facade, view.colours()));
    }
    const auto find = [&](int x, int z) {
        const auto found = x < 0 || x >= width ? walls.end() : walls.find(z * width + x);
        return found == walls.end() ? MapSample{} : found->second;
    };
    // The near terrain loads a column at a time and replaces whole boxes, so no box crosses a column border.
    const int longest = step < section_size ? section_size / step : width;
    for (auto entry = walls.begin(); entry != walls.end();) {
        const MapSample& sample = entry->second;
        const int x = entry->first % width;
        const int z = entry->first / width;
        int count = 1;
        for (; (x + count) % longest != 0; ++count) {
            if (const MapSample next = find(x + count, z);
                next.top != sample.top || next.underside != sample.underside) {
                break;
            }
        }
        const Box box{{x * step, sample.underside, z * step},
                      {(x + count) * step - 1, sample.top - 1, (z + 1) * step - 1}};
        for (const Facing facing : all_facings) {
            const VoxelPos normal = normal_of(facing);
            bool visible = normal.y > 0 || (normal.y < 0 && sample.ground == MapSample::nothing);
            for (int along = 0; along < count && normal.y == 0; ++along) {
                const MapSample beside = find(x + along + normal.x, z + normal.z);
                visible = visible || beside.top < sample.top || beside.underside > sample.underside;
            }
            if (visible) {
                const bool is_facade = normal.y == 0 && sample.facade > 0 && sample.facade <= facades.size();
                add_wall_face(tile, box, facing,
                              is_facade ? facades[sample.facade - 1] : wall_look(sample, view.colours()));
            }
        }
        std::advance(entry, count);
    }
}

/// Edits get finer squares than the ground, as many as are affordable, so that a tower stays slender.
void add_edit_walls(FarTile& tile, const TopView& view, PageId id, std::span<const MapSample> ground) {
    constexpr std::size_t max_squares = 1024;
    const int cell = id.side() / FarTile::cells;
    for (int step = std::max(cell / 16, 4);; step *= 2) {
        const int width = id.side() / step;
        WallSamples walls = view.edited({id.origin().x, id.origin().z, step, width, width});
        std::erase_if(walls, [](const auto& entry) { return !entry.second.has_walls(); });
        if (walls.size() > max_squares && step < cell) {
            continue;
        }
        for (auto& [index, sample] : walls) {
            // A structure on the real ground must also reach the coarse mesh.
            const int corner = index / width * step / cell * FarTile::corners + index % width * step / cell;
            const auto [lowest, highest] = std::minmax({ground[corner].ground, ground[corner + 1].ground,
                                                        ground[corner + FarTile::corners].ground,
                                                        ground[corner + FarTile::corners + 1].ground});
            const bool stands = lowest != MapSample::nothing && sample.underside <= highest + 2 + cell / 8;
            sample.ground = stands ? lowest : MapSample::nothing;
            sample.underside = stands ? std::min(sample.underside, lowest) : sample.underside;
        }
        add_wall_boxes(tile, walls, step, width, view);
        return;
    }
}

/// Stands the trees on the mesh, which is not quite where their ground is. Those that are smaller than a
/// quarter of a cell are left out.
void add_trees(FarTile& tile, std::span<const TreeOutline> trees, PageId id,
               std::span<const MapSample> ground, const FarColours& colours) {
    const int step = id.side() / FarTile::cells;
    tile.has_single_trees = true;
    for (const TreeOutline& tree : trees) {
        const int height = tree.crown.max.y + 1 - tree.foot.y;
        if (height * 4 < step) {
            continue;
        }
        const VoxelPos place = tree.foot - id.origin();
        const int corner = place.z / step * FarTile::corners + place.x / step;
        const glm::vec2 weight = glm::vec2(place.x % step, place.z % step) / static_cast<float>(step);
        const auto along_x = [&](int first) {
            return glm::mix<float>(ground[first].ground, ground[first + 1].ground, weight.x);
        };
        const auto foot = static_cast<std::int16_t>(
            std::lround(glm::mix(along_x(corner), along_x(corner + FarTile::corners), weight.y)));
        const VoxelPos size = tree.crown.size();
        FarTree& added = tile.trees.emplace_back(
            FarTree{.x = static_cast<std::uint16_t>(place.x),
                    .z = static_cast<std::uint16_t>(place.z),
                    .y = foot,
                    .height = static_cast<std::uint8_t>(height),
                    .crown_height = static_cast<std::uint8_t>(size.y),
                    .leaves = encode_colour(colours.of(tree.leaves)),
                    .bark = encode_colour({glm::vec3(colours.side_of(tree.log)), tree.is_conical ? 1 : 0})});
        added.leaves.alpha = static_cast<std::uint8_t>((size.x + size.z) / 2);
        tile.bounds = tile.bounds.merged(tree.crown.moved({0, foot - tree.foot.y, 0}));
    }
}

double distance_to_page(PageId id, Vector eye) {
    const double half = id.side() / 2.0;
    const Vector gap = glm::abs(to_vector(id.origin()) + half - eye) - half;
    return glm::length(glm::max(glm::dvec2(gap.x, gap.z), 0.0));
}

}  // namespace

FarTile FarTile::of(const TopView& view, PageId id) {
    const int step = id.side() / cells;
    const SampleGrid area{id.origin().x, id.origin().z, step, corners, corners};
    const std::optional<std::vector<TreeOutline>> trees =
        id.level <= coarsest_with_trees ? view.trees(id) : std::nullopt;
    std::vector<MapSample> samples = view.generated(area, !trees);
    WallSamples walls;
    for (int index = 0; index < cells * cells; ++index) {
        if (const MapSample& sample = samples[index + index / cells]; sample.has_walls()) {
            walls.emplace_hint(walls.end(), index, sample);
        }
    }
    const std::map<int, MapSample> edits = view.edited(area);
    for (const auto& [index, sample] : edits) {
        samples[index].overlay(sample);
        if (sample.coverage >= 0.5F && index % corners < cells) {
            walls.erase(index - index / corners);
        }
    }

    FarTile tile;
    add_ground(tile, samples, step, 1 + static_cast<float>(step) / 8);
    if (id.level == finest_level) {
        add_bed(tile, samples, step, view.colours());
    }
    add_wall_boxes(tile, walls, step, cells, view);
    if (!edits.empty()) {
        add_edit_walls(tile, view, id, samples);
    }
    for (const FarVertex& vertex : tile.vertices) {
        const VoxelPos position = id.origin() + VoxelPos{vertex.x, vertex.y - vertex.sunk, vertex.z};
        tile.bounds = tile.bounds.merged({position, position});
    }
    if (trees) {
        add_trees(tile, *trees, id, samples, view.colours());
    }
    return tile;
}

std::vector<PageId> plan_far_tiles(Vector eye, double near_reach, double far_distance) {
    // A tile is split while it is nearer than this many times its width.
    constexpr double split_distance = 0.9;
    // For the columns that reach past the view distance, and for the camera's movement until the next plan.
    constexpr double margin = 96;
    std::vector<PageId> pending;
    for_each_page(FarTile::top_level,
                  {voxel_at(eye - far_distance - margin), voxel_at(eye + far_distance + margin)},
                  [&](PageId id) { pending.push_back(id); });
    std::vector<PageId> tiles;
    while (!pending.empty()) {
        const PageId id = pending.back();
        pending.pop_back();
        const double distance = distance_to_page(id, eye);
        if (distance > far_distance + margin) {
            continue;
        }
        if (id.level > FarTile::finest_level &&
            distance < std::max(id.side() * split_distance, near_reach + margin)) {
            pending.insert(pending.end(), {id.child(0), id.child(1), id.child(2), id.child(3)});
        } else {
            tiles.push_back(id);
        }
    }
    std::ranges::sort(tiles, {}, [&](PageId id) { return std::pair(distance_to_page(id, eye), id); });
    return tiles;
}

}  // namespace loam
