#include "render/objects/object_draws.h"

#include <epoxy/gl.h>

namespace loam {
namespace {

std::pair<std::uint32_t, std::uint32_t> material_quad_range(const GpuSection& section, Material material) {
    const int group = quad_group(material, Facing::neg_x);
    return {section.starts[group], section.starts[group + groups_per_material]};
}

}  // namespace

void ObjectDraws::sample_probes(Instance& instance, const SceneNode& object, LightProbes& probes) {
    // Objects up to this size take one probe, since the probes are no finer.
    constexpr double single_probe_size = 6;
    const Aabb& bounds = object.item.bounds;
    const Vector size = bounds.high - bounds.low;
    if (std::max({size.x, size.y, size.z}) <= single_probe_size) {
        instance.light.fill(probes.at(bounds.centre() + Vector(0, size.y * 0.4, 0), object.id));
        return;
    }
    const Aabb local_bounds = object.model->bounds();
    const glm::dmat3 basis = object.world_pose.basis();
    for (int corner = 0; corner < 8; ++corner) {
        const Vector fraction = Vector(corner & 1, corner >> 1 & 1, corner >> 2) * 0.8 + 0.1;
        Vector point =
            object.world_pose.position + basis * glm::mix(local_bounds.low, local_bounds.high, fraction);
        // A corner that is underground takes the light from above it.
        while ((instance.light[corner] = probes.at(point, object.id)) == 0 && point.y < bounds.high.y) {
            point.y += std::max(size.y / 4, 2.0);
        }
    }
}

void ObjectDraws::build(std::span<const SceneNode* const> visible, GpuObjects& objects, Vector eye,
                        bool lit) {
    std::erase_if(batches_, [](const auto& entry) { return entry.second.instances.empty(); });
    for (auto& [id, batch] : batches_) {
        batch.instances.clear();
    }
    triangles_ = {};
    commands_ = 0;
    for (const SceneNode* object : visible) {
        Batch& batch = batches_[object->saved.model];
        batch.mesh = batch.instances.empty() ? objects.mesh_of(object->saved.model) : batch.mesh;
        if (batch.mesh == nullptr) {
            continue;
        }
        const glm::dmat3 basis = object->world_pose.basis();
        const Vector origin =
            object->world_pose.position - eye - basis * to_vector(batch.mesh->model->pivot());
        Instance& instance = batch.instances.emplace_back();
        for (int row = 0; row < 3; ++row) {
            instance.rows[row] = {basis[0][row], basis[1][row], basis[2][row], origin[row]};
        }
        if (lit) {
            sample_probes(instance, *object, objects.probes());
        }
    }
    std::erase_if(batches_, [](const auto& entry) { return entry.second.instances.empty(); });
    if (batches_.empty()) {
        return;
    }
    pools_ = &objects.pools();
    std::vector<Instance> all;
    all.reserve(visible.size());
    for (auto& [id, batch] : batches_) {
        batch.first = all.size();
        all.insert(all.end(), batch.instances.begin(), batch.instances.end());
        for (const SectionPos pos : batch.mesh->sections) {
            for (int material = 0; material < drawn_material_count; ++material) {
                const auto [first, end] =
                    material_quad_range(pools_->at(pos), static_cast<Material>(material));
                triangles_[material] += 2 * (end - first) * batch.instances.size();
                commands_ += first < end ? 1 : 0;
            }
        }
    }
    if (!buffers_) {
        buffers_ = std::make_unique<Buffers>();
        buffers_->vertex_array.set_indices(buffers_->indices);
        buffers_->vertex_array.set_instances(buffers_->instances, GL_INT,
                                             sizeof(Instance) / sizeof(glm::ivec4));
    }
    buffers_->instances.stream<Instance>(all);
}

void ObjectDraws::draw(const gl::Program& program, Material material) const {
    // The location of `model_section` in shaders/objects/object.glsl.
    constexpr int section_location = 8;
    pools_->looks().bind();
    buffers_->vertex_array.bind();
    for (const auto& [id, batch] : batches_) {
        for (const SectionPos pos : batch.mesh->sections) {
            const GpuSection& section = pools_->at(pos);
            const VoxelPos origin = pos.origin() - batch.mesh->origin;
            const VoxelPos size = batch.mesh->model->box().size();
            for (auto [first, end] = material_quad_range(section, material); first < end;
                 first += max_command_quads) {
                pools_->bind_pages(section.quads.page, section.light.page);
                const glm::mat4 model_section(glm::vec4(origin.x, origin.y, origin.z, section.light_slot()),
                                              glm::vec4(size.x, size.y, size.z, 0), {}, {});
                program.set(section_location, model_section);
                glDrawElementsInstancedBaseVertexBaseInstance(
                    GL_TRIANGLES, static_cast<GLsizei>(6 * std::min(end - first, max_command_quads)),
                    GL_UNSIGNED_SHORT, nullptr, static_cast<GLsizei>(batch.instances.size()),
                    static_cast<GLint>(4 * (section.quads.first + first)), batch.first);
            }
        }
    }
}

}  // namespace loam
