#include "core/streaming/column_build.h"

#include <utility>

#include "core/light/ambient_daylight.h"
#include "core/light/light_reach.h"
#include "core/light/lighting.h"
#include "core/mesh/mesher.h"
#include "core/streaming/object_light.h"

namespace loam {
namespace {

/// Marks the sections that `box` touches. `box` is relative to the middle column's origin.
void mark_dirty(const Box& box, SectionBits DirtySections::*part, std::array<DirtySections, 9>& dirty) {
    const ColumnRange columns(box);
    for (std::size_t index = 0; index < columns.size(); ++index) {
        for_each_section(columns[index], box, [&](SectionPos pos) {
            dirty[(pos.z + 1) * 3 + pos.x + 1].*part |= section_bit(pos.y);
        });
    }
}

}  // namespace

std::array<DirtySections, 9> find_dirty(const SkyColumn& before, const SkyColumn& after) {
    std::array<DirtySections, 9> dirty{};
    for (int y = bottom_section; y <= top_section; ++y) {
        const Box changed =
            difference_bounds(*before.voxels[y], *after.voxels[y]).moved({0, y * section_size, 0});
        if (changed.empty()) {
            continue;
        }
        for (const Facing facing : all_facings) {
            mark_dirty(changed.merged(changed.moved(normal_of(facing))), &DirtySections::mesh, dirty);
        }
        mark_dirty(light_reach(changed), &DirtySections::light, dirty);
    }
    mark_dirty(light_reach(daylight_change({}, before.sky, after.sky)), &DirtySections::light, dirty);
    // New colours travel with any update of the column.
    const bool same_biomes =
        before.biomes && after.biomes ? *before.biomes == *after.biomes : before.biomes == after.biomes;
    dirty[4].light |= before.ambient_daylight == after.ambient_daylight && same_biomes ? 0 : all_sections;
    return dirty;
}

std::size_t ColumnUpdate::memory_bytes() const {
    std::size_t bytes = sizeof(ColumnUpdate);
    for (const SectionUpdate& section : sections) {
        bytes += section.mesh ? section.mesh->quads.size() * sizeof(Quad) : 0;
        bytes += section.light ? section.light->values().size_bytes() : 0;
    }
    return bytes;
}

Mesh mesh_in(const Neighbourhood& columns, int y, const BlockTable& blocks, const Stages& stages) {
    SectionNeighbours neighbours;
    for (const Facing facing : all_facings) {
        const VoxelPos step = normal_of(facing);
        neighbours[index_of(facing)] = &columns.at(step.x, step.z).voxels.section_or_air(y + step.y);
    }
    const Section& section = *columns.at(0, 0).voxels[y];
    return stages.mesh ? stages.mesh(section, neighbours, blocks, stages.aggregation)
                       : mesh_section(section, neighbours, blocks, stages.aggregation);
}

ColumnUpdate build_sections(const Neighbourhood& columns, DirtySections dirty, SectionBits with_faces,
                            const BlockTable& blocks, const Stages& stages, const LampIndex* lamps,
                            ColumnPos pos) {
    ColumnUpdate built{.biomes = columns.at(0, 0).biomes};
    const std::vector<const LampObject*> objects =
        lamps == nullptr ? std::vector<const LampObject*>() : lamps->objects_reaching(pos);
    for_each_bit(dirty.either(), [&](int index) {
        SectionUpdate update{.y = bottom_section + index};
        const SectionBits bit = section_bit(update.y);
        const bool had_faces = (with_faces & bit) != 0;
        if ((dirty.mesh & bit) != 0) {
            update.mesh = mesh_in(columns, update.y, blocks, stages);
            built.connectivity.emplace_back(
                update.y, find_face_connectivity(*columns.at(0, 0).voxels[update.y], blocks));
        }
        const bool has_faces = update.mesh ? !update.mesh->quads.empty() : had_faces;
        ObjectLight of_objects = light_from_objects(objects, columns, {pos.x, update.y, pos.z}, blocks);
        if (of_objects.probes) {
            built.lamp_probes.emplace_back(update.y, of_objects.probes);
        }
        if (has_faces) {
            LightVolume light = stages.light ? stages.light(columns, update.y, blocks)
                                             : light_section(columns, update.y, blocks);
            light = with_object_light(std::move(light), std::move(of_objects));
            update.light = with_ambient_daylight(std::move(light), columns, update.y, blocks);
        }
        if (has_faces || had_faces) {
            built.sections.push_back(std::move(update));
        }
    });
    return built;
}

}  // namespace loam
