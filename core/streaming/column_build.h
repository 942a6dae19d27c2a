#pragma once

#include <optional>
#include <utility>

#include "core/light/light_volume.h"
#include "core/light/sky_heightmap.h"
#include "core/mesh/face_connectivity.h"
#include "core/mesh/mesh.h"
#include "core/streaming/lamp_probes.h"
#include "core/streaming/stages.h"

// Builds the meshes and light of columns, and finds the sections that an edit makes dirty.

namespace loam {

class LampIndex;

/// The sections of a column that need a new mesh, and new light.
struct DirtySections {
    SectionBits mesh = 0;
    SectionBits light = 0;

    [[nodiscard]] SectionBits either() const { return mesh | light; }

    void operator|=(DirtySections other) {
        mesh |= other.mesh;
        light |= other.light;
    }
};

/// The sections that a change to one column makes dirty in it and its eight neighbours, indexed by (dz + 1) *
/// 3 + dx + 1.
[[nodiscard]] std::array<DirtySections, 9> find_dirty(const SkyColumn& before, const SkyColumn& after);

/// An update to one section. An absent member is unchanged, and a mesh with no quads removes the section. Any
/// other mesh comes with light.
struct SectionUpdate {
    int y = 0;
    std::optional<Mesh> mesh;
    std::optional<LightVolume> light;
};

struct ColumnUpdate {
    ColumnPos pos;
    /// Whether the receiver must first discard all its data for the column.
    bool reset = false;
    std::vector<SectionUpdate> sections;
    /// The cave culling data by section y, for every section whose voxels may have changed, even those
    /// without faces.
    std::vector<std::pair<int, std::vector<FaceConnectivity>>> connectivity;
    /// As in SkyColumn.
    std::shared_ptr<const BiomeGrid> biomes;
    /// By section y, for the rebuilt sections that objects light, even those without faces.
    std::vector<std::pair<int, LampProbesPtr>> lamp_probes;

    [[nodiscard]] std::size_t memory_bytes() const;
};

/// Rebuilds the dirty sections of the middle column. `with_faces` says which sections had quads before; only
/// sections that have quads are lit. `lamps` adds the light of objects, for which `pos` is the middle column.
[[nodiscard]] ColumnUpdate build_sections(const Neighbourhood& columns, DirtySections dirty,
                                          SectionBits with_faces, const BlockTable& blocks,
                                          const Stages& stages, const LampIndex* lamps = nullptr,
                                          ColumnPos pos = {});

/// The mesh of one section of the middle column.
[[nodiscard]] Mesh mesh_in(const Neighbourhood& columns, int y, const BlockTable& blocks,
                           const Stages& stages = {});

}  // namespace loam
