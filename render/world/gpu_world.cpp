#include "render/world/gpu_world.h"

#include <glm/glm.hpp>

#include "core/base/time_slice.h"
#include "render/common/bindings.h"

namespace loam {
namespace {

void compute_section_aabb(const Mesh& mesh, GpuSection& section) {
    glm::ivec3 low(section_size);
    glm::ivec3 high(0);
    for (const Quad quad : mesh.quads) {
        const VoxelPos first = quad.first();
        const int axis = axis_of(quad.facing());
        glm::ivec3 corner(first.x, first.y, first.z);
        low = glm::min(low, corner);
        corner[axis] += 1;
        corner[width_axis[axis]] += quad.width();
        corner[height_axis[axis]] += quad.height();
        high = glm::max(high, corner);
    }
    section.low = low;
    section.high = high;
}

}  // namespace

std::uint32_t GpuSection::quads_facing(unsigned facings) const {
    std::uint32_t count = 0;
    for (int group = 0; group < quad_group(Material::plant, Facing::neg_x); ++group) {
        count += (with_slanted_bit(facings) >> group % groups_per_material & 1) *
                 (starts[group + 1] - starts[group]);
    }
    return count;
}

GpuWorld::GpuWorld(const BlockTable& blocks)
    : default_biome_(blocks.catalog()->default_biome()), looks_(blocks) {}

void GpuWorld::apply(const ColumnUpdate& update) {
    static std::atomic<std::uint64_t> revisions = 0;
    revision_ = ++revisions;
    looks_.update();
    if (update.reset) {
        columns_.erase(update.pos);
    } else {
        columns_.insert(update.pos);
        biomes_.set(update.pos, update.biomes.get(), default_biome_);
    }
    for (int y = bottom_section; update.reset && y <= top_section; ++y) {
        remove({update.pos.x, y, update.pos.z});
        connectivity_.erase({update.pos.x, y, update.pos.z});
    }
    for (const auto& [y, found] : update.connectivity) {
        if (found.size() == 1 && found.front() == fully_connected) {
            connectivity_.erase({update.pos.x, y, update.pos.z});
        } else {
            connectivity_[{update.pos.x, y, update.pos.z}] = found;
        }
    }
    for (const SectionUpdate& change : update.sections) {
        const SectionPos pos{update.pos.x, change.y, update.pos.z};
        if (change.mesh && change.mesh->quads.empty()) {
            remove(pos);
            continue;
        }
        const auto [entry, is_new] = index_.try_emplace(pos, sections_.size());
        GpuSection& section = is_new ? sections_.emplace_back(GpuSection{pos}) : sections_[entry->second];
        if (change.mesh) {
            set_mesh(section, *change.mesh);
        }
        if (change.light) {
            set_light(section, *change.light);
        }
    }
}

bool GpuWorld::upload_pending(Streamer& streamer, double slice_ms) {
    const TimeSlice slice(slice_ms);
    std::vector<ColumnUpdate> applied;
    while (std::optional<ColumnUpdate> update = slice.is_over() ? std::nullopt : streamer.take()) {
        apply(*update);
        applied.push_back(std::move(*update));
    }
    if (applied.empty()) {
        return false;
    }
    // A flight never settles, and must not keep the pages that its densest terrain needed.
    quads_.trim(1);
    light_.trim(1);
    streamer.discard(std::move(applied));
    return true;
}

std::span<const FaceConnectivity> GpuWorld::connectivity(SectionPos pos) const {
    const auto found = connectivity_.find(pos);
    return found == connectivity_.end() ? std::span(&fully_connected, 1) : std::span(found->second);
}

void GpuWorld::set_mesh(GpuSection& section, const Mesh& mesh) {
    // Allocates before releasing, so a failed allocation leaves the old mesh intact.
    PoolRange old = std::exchange(section.quads, quads_.allocate(mesh.quads.size()));
    quad_count_ += mesh.quads.size() - old.count;
    quads_.release(old);
    quads_[section.quads.page].buffer.write<Quad>(section.quads.first, mesh.quads);
    section.starts = mesh.starts;
    compute_section_aabb(mesh, section);
    tree_.set(section.pos, section.bounds());
}

void GpuWorld::set_light(GpuSection& section, const LightVolume& light) {
    const auto from = static_cast<int>(section.low.y);
    const auto count = static_cast<std::uint32_t>(section.high.y - section.low.y) + 2;
    const Light any = light.any_in(from, static_cast<int>(count));
    section.has_daylight = level_of(any, Channel::day) > 0;
    if (any == 0 || section.light.count != count) {
        light_.release(section.light);
    }
    if (any != 0) {
        section.light = section.light.count == 0 ? light_.allocate(count) : section.light;
        light_[section.light.page].write(section.light.first, light, from, static_cast<int>(count));
    }
}

void GpuWorld::remove(SectionPos pos) {
    const auto entry = index_.find(pos);
    if (entry == index_.end()) {
        return;
    }
    GpuSection& section = sections_[entry->second];
    tree_.set(pos, {});
    quad_count_ -= section.quads.count;
    quads_.release(section.quads);
    light_.release(section.light);
    section = sections_.back();
    index_[section.pos] = entry->second;
    sections_.pop_back();
    index_.erase(entry);
}

void GpuWorld::trim() {
    quads_.trim();
    light_.trim();
}

void GpuWorld::bind_pages(int quad_page, int light_page) const {
    quads_[quad_page].texture.bind(unit::quads);
    light_[light_page].texture.bind(unit::light);
}

}  // namespace loam
