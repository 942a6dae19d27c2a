#include "core/map/top_view.h"

#include <glm/packing.hpp>

#include "core/base/hash.h"
#include "core/world/queries.h"

namespace loam {
namespace {

/// Summaries are cached in squares of this many blocks, and take up to 2.3 KB a column.
constexpr int summary_step = 4;
constexpr std::size_t max_summaries = 32768;

/// The relative height of a tree crown at a position: 0 beside a tree and 1 at its top. The trees are on a
/// jittered grid, and match the generator's in density but not in position.
float crown_at(VoxelPos place, float cover) {
    constexpr int spacing = 6;
    constexpr float radius = 3.8F;
    const glm::dvec2 cell = glm::floor(glm::dvec2(place.x, place.z) / double{spacing} - 0.5);
    float crown = 0;
    for (int index = 0; index < 4; ++index) {
        const glm::ivec2 corner = (glm::ivec2(cell) + glm::ivec2(index % 2, index / 2)) * spacing;
        const glm::vec4 random =
            glm::unpackUnorm4x8(static_cast<std::uint32_t>(hash_values(0, corner.x, corner.y)));
        const glm::vec2 offset =
            (glm::vec2(corner - glm::ivec2(place.x, place.z)) + 1.0F + glm::vec2(random) * 4.0F) / radius;
        if (random.z < cover) {
            crown = std::max(crown, (1 - glm::dot(offset, offset)) * (0.6F + 0.4F * random.w));
        }
    }
    return crown;
}

void add_forest(MapSample& sample, glm::vec4 leaves, float cover, VoxelPos place, int step) {
    constexpr float tree_height = 10;
    constexpr int coarsest_with_crowns = 8;
    float hidden = std::min(cover * 1.15F, 1.0F);
    float crown = 0.5F;
    if (step <= coarsest_with_crowns) {
        crown = crown_at(place, cover);
        // Seen at a slant, trees hide the ground between them too.
        hidden = crown > 0 ? 1 : cover * cover;
    }
    sample.colour = glm::mix(sample.colour, leaves * (0.35F + 0.6F * crown), hidden);
    sample.ground += static_cast<std::int16_t>(tree_height * hidden * (0.4F + 0.6F * crown));
}

}  // namespace

TopView::TopView(const World& world, std::function<void(const Error&)> on_damage)
    : world_(world), on_damage_(std::move(on_damage)), colours_(world.blocks()) {}

std::vector<MapSample> TopView::generated(const SampleGrid& area) const {
    const std::vector<Surface> surfaces = world_.ground()->generator->sample_surface(area);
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
        } else if (surface.canopy_coverage > 0) {
            add_forest(sample, colours.of(surface.canopy), surface.canopy_coverage, area.place(index),
                       area.step);
        }
    }
    return samples;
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
