#include "core/map/top_view.h"

#include <span>

#include "core/map/forests.h"
#include "core/world/queries.h"

namespace loam {
namespace {

/// Summaries are cached in squares of this many blocks, and take up to 2.3 KB a column.
constexpr int summary_step = 4;
constexpr std::size_t max_summaries = 32768;

/// The mean colour of the side of a step that is `rise` blocks high.
glm::vec4 side_colour(const Surface& surface, float rise, const FarColours& colours) {
    if (surface.rock == air || rise <= 1) {
        return colours.side_of(surface.block);
    }
    const float soil = std::min(rise - 1, static_cast<float>(surface.soil_depth));
    return (colours.side_of(surface.block) +
            (soil > 0 ? colours.side_of(surface.soil) * soil : glm::vec4(0)) +
            colours.side_of(surface.rock) * (rise - 1 - soil)) /
           rise;
}

/// The greatest difference in height to a neighbouring sample, for each block between them.
float rise_at(std::span<const Surface> surfaces, const SampleGrid& area, int index) {
    const int x = index % area.width;
    int rise = 0;
    for (const int other : {x > 0 ? index - 1 : index, x + 1 < area.width ? index + 1 : index,
                            index - area.width, index + area.width}) {
        if (other >= 0 && other < area.size()) {
            rise = std::max(rise, std::abs(surfaces[index].height - surfaces[other].height));
        }
    }
    return static_cast<float>(rise) / static_cast<float>(area.step);
}

}  // namespace

TopView::TopView(const World& world, std::function<void(const Error&)> on_damage)
    : world_(world), on_damage_(std::move(on_damage)), colours_(world.blocks()) {}

std::vector<MapSample> TopView::generated(const SampleGrid& area, bool with_forests) const {
    const GroundPtr ground = world_.ground();
    const std::vector<Surface> surfaces = ground->generator->sample_surface(area);
    std::vector<MapSample> samples(surfaces.size());
    std::map<BlockId, FarColours> by_biome{{air, colours_}};
    for (int index = 0; index < area.size(); ++index) {
        const Surface& surface = surfaces[index];
        MapSample& sample = samples[index];
        if (surface.block == air) {
            continue;
        }
        if (!by_biome.contains(surface.biome)) {
            by_biome.emplace(surface.biome, colours_.in_biome(surface.biome));
        }
        const FarColours& colours = by_biome.at(surface.biome);
        sample.colour = colours.of(surface.block);
        sample.side = encode_colour(side_colour(surface, rise_at(surfaces, area, index), colours));
        sample.ground = static_cast<std::int16_t>(surface.height + 1);
        if (surface.underside) {
            sample.top = sample.ground;
            sample.rock = surface.rock;
            sample.facade = static_cast<std::uint8_t>(surface.facade.value_or(-1) + 1);
            sample.underside = static_cast<std::int16_t>(*surface.underside);
            sample.ground = surface.floats ? MapSample::nothing : sample.underside;
        } else if (surface.water != air && surface.water_level > surface.height) {
            sample.colour = colours.under(surface.water, surface.water_level - surface.height, surface.block);
            sample.ground = static_cast<std::int16_t>(surface.water_level + 1);
            sample.rock = surface.block;
            sample.is_frozen = !world_.blocks().traits(surface.water).liquid;
            sample.water_depth =
                static_cast<std::uint8_t>(std::min(surface.water_level - surface.height, 255));
        }
    }
    if (with_forests) {
        add_forests(samples, surfaces, area, *ground->generator, colours_);
    }
    return samples;
}

std::optional<std::vector<TreeOutline>> TopView::trees(PageId id) const {
    std::optional<std::vector<TreeOutline>> trees = world_.ground()->generator->sample_trees(
        {id.origin(), id.origin() + VoxelPos{id.side() - 1, 0, id.side() - 1}});
    if (trees && !trees->empty()) {
        const int width = id.side() / summary_step;
        const std::map<int, MapSample> edits =
            edited({id.origin().x, id.origin().z, summary_step, width, width});
        std::erase_if(*trees, [&](const TreeOutline& tree) {
            const VoxelPos place = tree.foot - id.origin();
            const auto edit = edits.find(place.z / summary_step * width + place.x / summary_step);
            return edit != edits.end() && edit->second.coverage >= 0.5F;
        });
    }
    return trees;
}

std::vector<Facade> TopView::facades() const {
    const GroundPtr ground = world_.ground();
    const std::span<const Facade> all = ground->generator->facades();
    return {all.begin(), all.end()};
}

std::vector<ColumnPos> TopView::representative_columns(const SampleGrid& area) const {
    const VoxelPos end = area.place(area.size() - 1) + VoxelPos{area.step - 1, 0, area.step - 1};
    std::vector<ColumnPos> columns = edited_columns(world_, {area.place(0), end});
    if (area.step <= section_size) {
        return columns;
    }
    // The highest edited column in each square represents it, so that the work is bounded by the area.
    std::map<ColumnPos, std::pair<int, ColumnPos>> highest;
    for (const ColumnPos pos : columns) {
        const std::vector<PlacedSection> edits = world_.edits_in(pos);
        const std::pair entry(edits.empty() ? bottom_section : edits.back().pos.y, pos);
        const int mask = -area.step / section_size;
        auto& best = highest.try_emplace({pos.x & mask, pos.z & mask}, entry).first->second;
        best = std::max(best, entry);
    }
    columns.clear();
    for (const auto& entry : highest) {
        columns.push_back(entry.second.second);
    }
    return columns;
}

TopView::Summary TopView::summary_of(ColumnPos pos) const {
    std::unique_lock lock(mutex_);
    if (const auto known = summaries_.find(pos); known != summaries_.end()) {
        return known->second;
    }
    const std::uint64_t changes = changes_;
    lock.unlock();
    auto summary = std::make_shared<const std::vector<EditedSample>>(
        coarsened(summarise_edits(world_, pos, colours_, on_damage_), summary_step));
    lock.lock();
    if (summaries_.size() == max_summaries) {
        summaries_.erase(summaries_.begin());
    }
    if (changes == changes_) {
        summaries_[pos] = summary;
    }
    return summary;
}

std::map<int, MapSample> TopView::edited(const SampleGrid& area) const {
    std::map<int, MapSample> samples;
    const int fine_step = std::min(area.step, summary_step);
    const auto scale = static_cast<float>(fine_step) / static_cast<float>(std::min(area.step, section_size));
    for (const ColumnPos pos : representative_columns(area)) {
        const std::vector<EditedSample> parts =
            area.step < summary_step
                ? coarsened(summarise_edits(world_, pos, colours_, on_damage_), area.step)
                : *summary_of(pos);
        for (EditedSample part : parts) {
            const int x = pos.x * section_size + part.x - area.x;
            const int z = pos.z * section_size + part.z - area.z;
            if (x < 0 || z < 0 || x / area.step >= area.width || z / area.step >= area.depth) {
                continue;
            }
            part.sample.coverage *= scale * scale;
            if (const auto [entry, is_new] =
                    samples.try_emplace(z / area.step * area.width + x / area.step, part.sample);
                !is_new) {
                entry->second.merge(part.sample);
            }
        }
    }
    return samples;
}

std::vector<MapSample> TopView::read(const SampleGrid& area) const {
    std::vector<MapSample> samples = generated(area);
    for (const auto& [index, sample] : edited(area)) {
        samples[index].overlay(sample);
    }
    return samples;
}

void TopView::forget(const WorldChange& change) {
    const std::scoped_lock lock(mutex_);
    ++changes_;
    if (change.ground) {
        summaries_.clear();
    }
    for (const PlacedSection& section : change.sections) {
        summaries_.erase(section.pos.column());
    }
}

}  // namespace loam
