#include "core/edit/terrain/sculptor.h"

#include <utility>

#include "core/edit/rewrite.h"
#include "core/gen/noise.h"
#include "core/settings/declarations.h"

namespace loam {
namespace {

/// The ground height in a world with no ground: just below the building plane.
constexpr int empty_world_height = -1;

int index_in_tile(VoxelPos pos) {
    return local_index({pos.x, 0, pos.z});
}

double distance_in_plane(VoxelPos a, VoxelPos b) {
    return std::hypot(a.x - b.x, a.z - b.z);
}

/// A liquid that would cover more cells than this runs away.
constexpr std::size_t largest_flooded_area = 30'000;

void mark_run(std::unordered_map<SectionPos, Mask>& changed, VoxelPos pos, int low, int high) {
    for (pos.y = low; pos.y <= high; ++pos.y) {
        changed[section_of(pos)].set(local_index(pos));
    }
}

std::array<VoxelPos, 4> places_beside(VoxelPos pos) {
    return {pos + unit_along(0), pos - unit_along(0), pos + unit_along(2), pos - unit_along(2)};
}

}  // namespace

float TerrainBrush::weight(double distance) const {
    const double outer = radius + 0.5;
    const double inward = std::clamp((outer - distance) / std::max(outer * falloff, 1e-3), 0.0, 1.0);
    return strength * static_cast<float>(inward * inward * (3 - 2 * inward));
}

std::span<const Setting> terrain_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.choice(
            "mode", "Mode", "raise", {"raise", "lower", "flatten", "smooth", "roughen", "erode"},
            "Flatten goes to the level where the stroke begins. Erode cuts gullies and wears slopes down.");
        list.whole("radius", "Radius", {"14", 1, 64, "blocks"}, "How far it reaches from the middle.");
        list.whole("strength", "Strength", {"40", 1, 100, "%"}, "How much each dab does.");
        list.whole("falloff", "Falloff", {"100", 0, 100, "%"},
                   "The share of the radius over which it fades.");
        list.toggle("clear_trees", "Clear trees", "off",
                    "Removes each tree whose ground is raised or lowered.");
        list.toggle("let_water_in", "Let water in", "off",
                    "A hollow that is dug up to a lake or the sea fills to its level.");
        return list.take();
    }();
    return all;
}

TerrainBrush make_terrain_brush(const Settings& options) {
    return {static_cast<TerrainBrush::Mode>(options.choice("mode")),
            options.integer("radius"),
            percent(options.integer("strength")),
            percent(options.integer("falloff")),
            options.enabled("clear_trees"),
            options.enabled("let_water_in")};
}

Sculptor::Sculptor(Transaction& transaction, const Settings& options, Style style, VoxelPos start)
    : transaction_(transaction),
      brush_(make_terrain_brush(options)),
      style_(std::move(style)),
      ground_(transaction.original(), start, style_.limit),
      trees_(transaction.original()),
      flatten_height_(ground_.find(start).value_or(start.y)) {
    std::ranges::transform(std::array{"loam:grass", "loam:dirt", "loam:dirt", "loam:dirt", "loam:stone"},
                           default_layers_.begin(),
                           [&](const char* name) { return transaction.world().blocks().intern(name); });
}

Sculptor::Cell& Sculptor::cell_at(VoxelPos pos) {
    const SectionPos section = section_of(pos);
    const auto [entry, is_new] = tiles_.try_emplace(section.column());
    if (is_new) {
        const std::shared_ptr<const Column> column = transaction_.original().column(section.column());
        const bool groundless = transaction_.world().ground()->generator->is_empty();
        for (int index = 0; index < section_area; ++index) {
            const std::optional<int> found = ground_.find(*column, local_pos(index));
            const int y = found.value_or(groundless ? empty_world_height : flatten_height_);
            Cell& cell = entry->second[index] = {static_cast<float>(y), y, y, found || groundless};
            VoxelPos above = local_pos(index);
            for (above.y = y + 1; brush_.floods && above.y <= world_top; ++above.y) {
                const BlockId block = column->at(above);
                const BlockTraits traits = transaction_.world().blocks().traits(block);
                if (traits.liquid) {
                    cell.liquid = block;
                    cell.level = above.y;
                } else if (!traits.waterlogged) {
                    break;
                }
            }
        }
    }
    return entry->second[index_in_tile(pos)];
}

Heights Sculptor::heights_around(VoxelPos centre) {
    Heights heights(brush_.radius + filter_margin);
    for_each_voxel(heights.area(), [&](VoxelPos at) { heights[at] = cell_at(centre + at).height; });
    return heights;
}

Heights Sculptor::target_for(Heights heights, VoxelPos centre) const {
    using Mode = TerrainBrush::Mode;
    if (brush_.mode == Mode::smooth || brush_.mode == Mode::erode) {
        return brush_.mode == Mode::smooth ? smoothed(heights) : eroded(heights);
    }
    std::vector<VoxelPos> positions;
    for_each_voxel(heights.area(),
                   [&](VoxelPos at) { positions.push_back(style_.symmetry.canonical(centre + at)); });
    Field lifts(positions.size(), brush_.mode == Mode::lower ? -1 : 1);
    if (brush_.mode == Mode::roughen) {
        lifts = Noise(style_.seed, {.wavelength = 6 + brush_.radius / 3, .octaves = 2})
                    .gradient_2d(Points::of(positions));
    }
    std::size_t index = 0;
    for_each_voxel(heights.area(), [&](VoxelPos at) {
        heights[at] = brush_.mode == Mode::flatten ? static_cast<float>(flatten_height_)
                                                   : heights[at] + brush_.lift() * lifts[index++];
    });
    return heights;
}

void Sculptor::stroke(std::span<const Segment> path, Progress& progress) {
    for (const Segment& segment : path) {
        const std::vector<VoxelPos> steps =
            steps_between(segment.from, {segment.to.x, segment.from.y, segment.to.z}, brush_.spacing());
        // The previous segment has already applied the first step.
        for (const VoxelPos centre : std::span(steps).subspan(steps.size() > 1 ? 1 : 0)) {
            progress.advance(0);
            dab(centre);
        }
    }
    write(progress);
}

void Sculptor::dab(VoxelPos centre) {
    std::vector<std::pair<VoxelPos, Heights>> dabs;
    for (const GridTransform& image : style_.symmetry.images()) {
        const VoxelPos at = image(VoxelPos{centre.x, 0, centre.z});
        dabs.emplace_back(at, heights_around(at));
    }
    for (const auto& entry : dabs) {
        const VoxelPos dab_centre = entry.first;
        const Heights target = target_for(entry.second, dab_centre);
        for_each_voxel(target.area(filter_margin), [&](VoxelPos at) {
            const VoxelPos pos = dab_centre + at;
            const double distance = distance_in_plane(pos, dab_centre);
            // Where mirror images overlap, only the nearest one applies.
            const bool nearest = std::ranges::none_of(
                dabs, [&](const auto& other) { return distance_in_plane(pos, other.first) < distance; });
            if (Cell& cell = cell_at(pos); cell.movable && nearest) {
                cell.height =
                    std::clamp<float>(std::lerp(entry.second[at], target[at], brush_.weight(distance)),
                                      world_bottom, world_top);
                dirty_columns_.insert(section_of(pos).column());
            }
        });
    }
}

void Sculptor::clear_tree(VoxelPos pos, Changes& changed) {
    pos.y = cell_at(pos).ground + 1;
    for (const VoxelPos voxel : trees_.take(pos)) {
        const Cell& cell = cell_at(voxel);
        // A trunk may have grown down to lowered ground before.
        mark_run(changed, voxel, voxel.y == cell.ground + 1 ? std::min(cell.written, voxel.y) : voxel.y,
                 voxel.y);
    }
}

void Sculptor::let_in_liquid(VoxelPos pos, std::set<VoxelPos>& leaking, Changes& changed) {
    const std::array beside = places_beside(pos);
    const auto* const source = std::ranges::find_if(beside, [&](VoxelPos other) {
        const Cell& cell = cell_at(other);
        return cell.liquid != air && cell.level > std::max(cell.written, cell_at(pos).written);
    });
    if (source == beside.end() || cell_at(pos).liquid != air || leaking.contains(pos)) {
        return;
    }
    const Cell wet = cell_at(*source);
    std::set<VoxelPos> seen{pos};
    std::vector<VoxelPos> hollow{pos};
    for (std::size_t next = 0; next < hollow.size(); ++next) {
        for (const VoxelPos other : places_beside(hollow[next])) {
            const Cell& cell = cell_at(other);
            const bool is_dry = cell.liquid == air;
            if (!cell.movable || hollow.size() > largest_flooded_area ||
                (!is_dry && cell.level < wet.level)) {
                leaking.merge(seen);
                return;
            }
            if (is_dry && cell.written < wet.level && seen.insert(other).second) {
                hollow.push_back(other);
            }
        }
    }
    for (const VoxelPos place : hollow) {
        Cell& cell = cell_at(place);
        cell.liquid = wet.liquid;
        cell.level = wet.level;
        mark_run(changed, place, cell.written + 1, cell.level);
    }
}

void Sculptor::write(Progress& progress) {
    Changes changed;
    std::vector<VoxelPos> moved;
    for (const ColumnPos column : std::exchange(dirty_columns_, {})) {
        for (int index = 0; index < section_area; ++index) {
            Cell& cell = tiles_.at(column)[index];
            const int height = static_cast<int>(std::lround(cell.height));
            if (const int before = std::exchange(cell.written, height); before != height) {
                moved.push_back(SectionPos{column.x, 0, column.z}.origin() + local_pos(index));
                mark_run(changed, moved.back(), std::min(before, height) - Soil::depth,
                         std::max(before, height) + Soil::plant_height);
            }
        }
    }
    std::set<VoxelPos> leaking;
    for (const VoxelPos pos : moved) {
        const int change = cell_at(pos).written - cell_at(pos).ground;
        if (brush_.clears_trees && change != 0) {
            clear_tree(pos, changed);
        }
        if (brush_.floods && change < 0) {
            let_in_liquid(pos, leaking, changed);
        }
    }
    rewrite(transaction_, style_.allowed(Region::listed(std::move(changed)), transaction_.original()),
            progress,
            [&](SectionPos pos, const Mask& part, Voxels& edits) { write_section(pos, part, edits); });
}

void Sculptor::write_section(SectionPos pos, const Mask& part, Voxels& edits) const {
    const std::shared_ptr<const Column> column = transaction_.original().column(pos.column());
    const SectionPtr edits_before = load(transaction_.original_edits(pos));
    const Tile& tile = tiles_.at(pos.column());
    std::vector<std::optional<Soil>> soils(section_area);
    part.for_each([&](int index) {
        const VoxelPos at = pos.origin() + local_pos(index);
        const Cell& cell = tile[index_in_tile(at)];
        std::optional<Soil>& known = soils[index_in_tile(at)];
        const Soil& soil = known ? *known
                                 : known.emplace(*column, VoxelPos{at.x, cell.ground, at.z}, ground_,
                                                 transaction_.world().blocks(), default_layers_);
        BlockId block = soil.at(at.y, cell.written);
        if (at.y > cell.written) {
            // Below its foot, a tree is the extension of its trunk.
            block = trees_.is_taken({at.x, std::max(at.y, cell.ground + 1), at.z}) ? air : block;
            const bool is_flooded = cell.liquid != air && at.y <= cell.level;
            block = is_flooded && transaction_.world().blocks().traits(block).vacant() ? cell.liquid : block;
        }
        block = holds_data(*column, at) ? column->at(at) : block;
        edits[index] = block == column->at(at) ? edits_before->at(index) : block;
    });
}

}  // namespace loam
