#include "core/scene/region_surface.h"

#include <unordered_map>

namespace loam {
namespace {

/// Merges the faces into strips: along z for those that face along x, and otherwise along x.
void add_surface_strips(const Mask& exposed, VoxelPos origin, Facing facing, Rgba colour, ProxyMesh& mesh) {
    const auto add = [&](int first, int last) {
        mesh.faces.push_back({Box{local_pos(first), local_pos(last)}.moved(origin), facing, colour});
    };
    if (axis_of(facing) != 0) {
        exposed.for_each_run([&](int first, int count) { add(first, first + count - 1); });
        return;
    }
    exposed.for_each([&](int first) {
        if (local_pos(first).z == 0 || !exposed.test(first - section_size)) {
            int last = first;
            while (local_pos(last).z + 1 < section_size && exposed.test(last + section_size)) {
                last += section_size;
            }
            add(first, last);
        }
    });
}

}  // namespace

ProxyMesh region_surface(const Region& region, Rgba colour, Progress& progress) {
    constexpr std::size_t most_sections = 2000;
    constexpr std::size_t most_faces = 40'000;
    std::unordered_map<SectionPos, Mask> masks;
    for (const Region::Stack& stack : region.stacks()) {
        progress.advance(0);
        stack.for_each([&](SectionPos pos) {
            if (const Mask mask = region.in(pos); mask.any()) {
                masks.emplace(pos, mask);
            }
        });
        if (masks.size() > most_sections) {
            return ProxyMesh::of(region, colour, progress);
        }
    }
    const Region listed = Region::listed(masks);
    ProxyMesh mesh;
    for (const auto& [pos, mask] : masks) {
        for (const Facing facing : all_facings) {
            Mask exposed = mask;
            exposed -= listed.window(pos.origin() + normal_of(facing));
            add_surface_strips(exposed, pos.origin(), facing, colour, mesh);
        }
        if (mesh.faces.size() > most_faces) {
            return ProxyMesh::of(listed, colour, progress);
        }
    }
    return mesh;
}

}  // namespace loam
