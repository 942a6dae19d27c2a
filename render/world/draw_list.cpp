#include "render/world/draw_list.h"

#include <epoxy/gl.h>

#include <numeric>
#include <tuple>

#include "render/gl/driver.h"
#include "render/gl/fence.h"

namespace loam {
namespace {

constexpr std::array<std::uint16_t, 6> quad_corner_indices{0, 1, 2, 2, 1, 3};

/// A software rasteriser holds a few hundred bytes per triangle until it is rasterised, and never returns
/// that memory. Submission is therefore throttled: a fence follows each chunk of this many quads, and at most
/// two chunks are in flight.
constexpr std::uint32_t throttle_chunk_quads = 1 << 14;

/// The per-instance attribute `section` of shaders/world/quad.glsl.
struct SectionInstance {
    VoxelPos origin;
    int light_slot;
};

}  // namespace

gl::Buffer make_quad_indices() {
    std::vector<std::uint16_t> indices;
    for (std::uint32_t quad = 0; quad < max_command_quads; ++quad) {
        for (const std::uint16_t corner : quad_corner_indices) {
            indices.push_back(quad * 4 + corner);
        }
    }
    gl::Buffer buffer;
    buffer.replace<std::uint16_t>(indices);
    return buffer;
}

DrawList::DrawList() : throttled_(gl::Driver::current().is_software()) {
    vertex_array_.set_indices(index_buffer_);
    vertex_array_.set_instances(instance_buffer_, GL_INT, 1);
}

void DrawList::build(std::span<const VisibleSection> visible, const Options& options) {
    std::vector<std::uint64_t> inputs{options.revision, options.two_sided ? 1U : 0U,
                                      options.exact_order ? 1U : 0U};
    for (const VisibleSection& entry : visible) {
        const std::uint64_t has_plants = entry.distance < options.plant_distance ? 1 : 0;
        inputs.push_back((std::uint64_t{entry.section->quads.first} << 32 | entry.section->quads.page << 8 |
                          entry.facings << 1) |
                         has_plants);
    }
    if (inputs == cache_key_) {
        return;
    }
    cache_key_ = std::move(inputs);
    materials_ = {};
    commands_.clear();

    std::vector<std::uint32_t> by_page(visible.size());
    std::iota(by_page.begin(), by_page.end(), 0);
    if (!options.exact_order) {
        std::ranges::stable_sort(by_page, {}, [&](std::uint32_t index) {
            const GpuSection& section = *visible[index].section;
            return std::tuple(section.light.count == 0, section.light.page, section.quads.page);
        });
    }
    for (const Material material : {Material::opaque, Material::cutout}) {
        for (const std::uint32_t index : by_page) {
            add_section(*visible[index].section, index, material, visible[index].facings);
        }
    }
    for (const std::uint32_t index : by_page) {
        add_section(*visible[index].section, index, Material::plant,
                    visible[index].distance < options.plant_distance ? all_facing_bits : 0);
    }
    for (std::uint32_t index = visible.size(); index-- > 0;) {
        add_section(*visible[index].section, index, Material::transparent,
                    options.two_sided ? all_facing_bits : visible[index].facings);
    }

    std::vector<SectionInstance> instances;
    instances.reserve(visible.size());
    for (const VisibleSection& entry : visible) {
        instances.push_back({entry.section->pos.origin(), entry.section->light_slot()});
    }
    instance_buffer_.stream<SectionInstance>(instances);
    command_buffer_.stream<Command>(commands_);
}

void DrawList::cull_on_gpu(ProgramCache& programs, std::span<const VisibleSection> visible,
                           const Camera& camera) {
    constexpr std::size_t group_size = 64;
    if (commands_.empty()) {
        return;
    }
    std::vector<glm::mat2x4> boxes;
    for (const VisibleSection& entry : visible) {
        const Box box = entry.section->bounds().grown(1);
        boxes.emplace_back(glm::vec4(centre_of(box) - camera.position(), 0),
                           glm::vec4(to_vector(box.size()) / 2.0, 0));
    }
    box_buffer_.stream<glm::mat2x4>(boxes);
    command_buffer_.bind_storage(0);
    box_buffer_.bind_storage(1);
    const gl::Program& program = programs.use_compute("compute/cull.comp");
    program.set(0, camera.clip_from_relative());
    program.set(4, glm::ivec4(commands_.size(), 0, 0, 0));
    glDispatchCompute((commands_.size() + group_size - 1) / group_size, 1, 1);
    glMemoryBarrier(GL_COMMAND_BARRIER_BIT | GL_BUFFER_UPDATE_BARRIER_BIT);
    // The command buffer is now valid for this camera only.
    cache_key_.clear();
}

void DrawList::add_section(const GpuSection& section, std::uint32_t instance, Material material,
                           FacingBits facings) {
    const std::uint32_t* starts = &section.starts[quad_group(material, Facing::neg_x)];
    MaterialDraws& draws = materials_[static_cast<int>(material)];
    // Consecutive facings are merged into one command.
    std::uint32_t first = starts[0];
    for (int facing = 0; facing < groups_per_material; ++facing) {
        if ((with_slanted_bit(facings) >> facing & 1) == 0 && starts[facing] < starts[facing + 1]) {
            add_quads(section, instance, first, starts[facing], draws);
            first = starts[facing + 1];
        }
    }
    add_quads(section, instance, first, starts[groups_per_material], draws);
}

void DrawList::add_quads(const GpuSection& section, std::uint32_t instance, std::uint32_t first,
                         std::uint32_t end, MaterialDraws& draws) {
    for (; first < end; first += max_command_quads) {
        if (draws.batches.empty() || draws.batches.back().quads >= throttle_chunk_quads ||
            draws.batches.back().quad_page != section.quads.page ||
            draws.batches.back().light_page != section.light.page) {
            draws.batches.push_back({section.quads.page, section.light.page, commands_.size()});
        }
        const std::uint32_t count = std::min(end - first, max_command_quads);
        commands_.push_back({count * 6, 1, 0, (section.quads.first + first) * 4, instance});
        ++draws.batches.back().command_count;
        draws.batches.back().quads += count;
        draws.quads += count;
    }
}

void DrawList::draw(const GpuWorld& world, Material material) const {
    world.looks().bind();
    vertex_array_.bind();
    glBindBuffer(GL_DRAW_INDIRECT_BUFFER, command_buffer_.name());
    std::uint32_t unfenced_quads = 0;
    std::optional<gl::Fence> last_fence;
    for (const Batch& batch : materials_[static_cast<int>(material)].batches) {
        world.bind_pages(batch.quad_page, batch.light_page);
        // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the buffer offset as a pointer.
        const auto* offset = reinterpret_cast<const void*>(batch.first_command * sizeof(Command));
        glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_SHORT, offset, batch.command_count, 0);
        unfenced_quads += batch.quads;
        if (throttled_ && unfenced_quads >= throttle_chunk_quads) {
            unfenced_quads = 0;
            if (const std::optional<gl::Fence> previous = std::exchange(last_fence, gl::Fence())) {
                std::ignore = previous->wait(std::chrono::seconds(1));
            }
        }
    }
}

}  // namespace loam
