#include "core/formats/mesh/surface_model.h"

#include <fmt/format.h>

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/model_baker.h"
#include "core/mesh/mesher.h"
#include "core/settings/declarations.h"

namespace loam {
namespace {

/// A part's name is also that of a file.
constexpr std::size_t max_part_name_length = 96;

glm::vec3 to_vec3(VoxelPos pos) {
    return {pos.x, pos.y, pos.z};
}

const ModelQuad* model_quad_of(const Quad& quad, const Appearance& block) {
    return quad.panel == 0 || quad.is_fluid() ? nullptr : &block.quads[quad.panel - 1];
}

std::vector<SurfaceModel::Face> mesh_stack(const Region::Stack& stack, const WorldReader& reader) {
    std::vector<SurfaceModel::Face> faces;
    stack.for_each([&](SectionPos pos) {
        std::array<SectionPtr, 6> held;
        SectionNeighbours neighbours;
        for (const Facing facing : all_facings) {
            held[index_of(facing)] =
                reader.section(section_of(pos.origin() + normal_of(facing) * section_size));
            neighbours[index_of(facing)] = held[index_of(facing)].get();
        }
        for (const Quad quad : mesh_section(*reader.section(pos), neighbours, reader.blocks()).quads) {
            faces.push_back({quad, pos});
        }
    });
    return faces;
}

}  // namespace

std::vector<Setting> SurfaceModel::options() {
    Declarations list;
    list.choice("origin", "Origin", "base", {"base", "world"},
                "The middle of the model's base, or the world's own origin.");
    return list.take();
}

SurfaceModel::SurfaceModel(const WriteJob& job)
    : SurfaceModel(job.reader, job.region,
                   job.options.text("origin") == "base"
                       ? job.bounds.min + VoxelPos{job.bounds.size().x / 2, 0, job.bounds.size().z / 2}
                       : VoxelPos{},
                   job.progress) {
    if (face_count_ == 0 && job.objects.empty()) {
        throw Error(job.bounds.empty() ? "there are no edits to export; choose a box"
                                       : "there is nothing but air to export");
    }
}

SurfaceModel::SurfaceModel(const WorldReader& reader, const Region& region, VoxelPos origin,
                           Progress& progress)
    : blocks_(reader.blocks()), origin_(origin) {
    constexpr std::size_t batch = 64;
    const std::vector<Region::Stack> stacks = region.stacks();
    progress.start(stacks.size());
    for (std::size_t first = 0; first < stacks.size(); first += batch) {
        std::vector<std::vector<Face>> meshed(std::min(batch, stacks.size() - first));
        parallel_for(meshed.size(),
                     [&](std::size_t index) { meshed[index] = mesh_stack(stacks[first + index], reader); });
        for (const std::vector<Face>& faces : meshed) {
            if (face_count_ += faces.size(); face_count_ > max_faces) {
                throw Error(fmt::format("it has more than {} faces; export less", max_faces));
            }
            for (const Face& face : faces) {
                part_for(face.quad).faces.push_back(face);
            }
        }
        progress.advance(meshed.size());
    }
}

std::pair<CubeFace, Material> SurfaceModel::look_of(const Quad& quad) const {
    const Appearance& block = blocks_.appearance(quad.block);
    if (const ModelQuad* part = model_quad_of(quad, block)) {
        return {{.texture = part->texture, .tint = part->tint},
                block.traits.material == Material::plant ? Material::plant : part->material};
    }
    if (quad.is_fluid() && block.fluid) {
        return {axis_of(quad.facing()) == 1 ? block.fluid->still : block.fluid->flowing,
                block.fluid->material};
    }
    return {block.cubes[block.variant_at(local_index(quad.first()))][index_of(quad.facing())],
            block.traits.material};
}

SurfaceModel::Part& SurfaceModel::part_for(const Quad& quad) {
    const Appearance& block = blocks_.appearance(quad.block);
    const auto [face, material] = look_of(quad);
    const bool is_own_fluid = quad.is_fluid() && block.fluid && face.tint == Tint::fixed;
    const Rgba tint =
        is_own_fluid ? block.fluid->colour : block.colour_of(face.tint, blocks_.catalog()->default_biome());
    const bool glows = block.traits.emits() && (!quad.is_fluid() || block.quads.empty());
    const auto [entry, is_new] =
        index_.try_emplace({face.texture, is_biome_tint(face.tint) ? face.mask : nullptr,
                            std::bit_cast<std::uint32_t>(tint), material, glows},
                           parts_.size());
    if (is_new) {
        const std::string name = blocks_.name(quad.block);
        const std::string_view base = base_name(name);
        const std::string_view word =
            face.texture->name.empty() ? base.substr(base.find_first_of(":#") + 1) : face.texture->name;
        Part part{
            .name = fmt::format("{}_{}", plain_word(shortened(word, max_part_name_length)), parts_.size()),
            .material = material,
            .glows = glows};
        Image image = tinted_face(face, tint);
        for (Rgba& pixel : image.pixels) {
            pixel.alpha = material == Material::opaque ? white.alpha : pixel.alpha;
        }
        if (image.pixels.size() == 1) {
            part.colour = image.pixels.front();
        } else {
            part.texture = std::move(image);
        }
        parts_.push_back(std::move(part));
    }
    return parts_[entry->second];
}

SurfaceModel::Corners SurfaceModel::corners_of(const Face& face) const {
    const Quad& quad = face.quad;
    Corners corners{};
    if (const ModelQuad* part = model_quad_of(quad, blocks_.appearance(quad.block))) {
        corners = {part->corners, part->uvs, part->normal + 0.0F};
        // Other programs cannot tell which of two faces in one place lies on top.
        for (glm::vec3& position : corners.positions) {
            position += part->normal * (static_cast<float>(part->overlay_order) / 1024);
        }
    } else {
        const Facing facing = quad.facing();
        glm::vec3 size(1);
        size[width_axis[axis_of(facing)]] = static_cast<float>(quad.width());
        size[height_axis[axis_of(facing)]] = static_cast<float>(quad.height());
        corners = {.positions = box_side(glm::vec3(0), size, facing), .normal = to_vec3(normal_of(facing))};
        const CubeFace look = look_of(quad).first;
        for (std::size_t index = 0; index < corners.positions.size(); ++index) {
            glm::vec3& at = corners.positions[index];
            at.y *=
                quad.is_fluid()
                    ? static_cast<float>(quad.fluid_height(static_cast<int>(at.x + 2 * at.z))) / shape_units
                    : 1;
            corners.uvs[index] = look.uv_at(facing, at);
        }
    }
    for (glm::vec3& position : corners.positions) {
        position += to_vec3(face.section.origin() + quad.first() - origin_);
    }
    return corners;
}

}  // namespace loam
