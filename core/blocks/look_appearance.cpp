#include "core/blocks/look_appearance.h"

#include <glm/glm.hpp>

#include "core/base/hash.h"
#include "core/blocks/block_name.h"
#include "core/math/vector.h"

namespace loam {
namespace {

ModelQuad quad_of_panel(const Panel& panel, const CubeFace& face, Material material) {
    // The cross product of width and height points along +x, -y and +z.
    const bool mirrored = is_positive(panel.facing) == (axis_of(panel.facing) == 1);
    const VoxelPos first = mirrored ? panel.height : panel.width;
    const VoxelPos second = mirrored ? panel.width : panel.height;
    const std::array offsets{VoxelPos{}, first, first + second, second};
    ModelQuad quad{.texture = face.texture,
                   .tint = face.tint,
                   .cullface = panel.border.any() ? std::optional(panel.facing) : std::nullopt,
                   .material = material == Material::plant ? Material::cutout : material,
                   .normal = glm::normalize(glm::cross(to_vector(first), to_vector(second))),
                   .facing = panel.facing,
                   .border = panel.border};
    for (std::size_t corner = 0; corner < offsets.size(); ++corner) {
        quad.corners[corner] = to_vector(panel.corner + offsets[corner]) / double{shape_units};
        quad.uvs[corner] = face.uv_at(panel.facing, quad.corners[corner]);
    }
    return quad;
}

}  // namespace

AppearancePtr appearance_of_look(std::string_view name, const BlockLook& look,
                                 std::span<const TexturePtr> textures) {
    const auto block = std::make_shared<Appearance>();
    block->traits = look.traits;
    if (look.traits.material == Material::none) {
        return block;
    }
    CubeFaces faces;
    for (std::size_t side = 0; side < faces.size(); ++side) {
        faces[side] = {textures[look.textures[side]], look.glow_map != 0 ? textures[look.glow_map] : nullptr,
                       Tint::fixed, look.turned[side] ? CubeFace::transposed : std::uint8_t{0}};
    }
    const Shape& shape = shape_of(look.traits.shape);
    if (look.traits.shape == cube_shape) {
        block->cubes = {faces};
        block->touched.fill(~SideArea());
    } else {
        for (const Panel& panel : all_panels().first(shape.end_panel).subspan(shape.first_panel)) {
            block->quads.push_back(quad_of_panel(panel, faces[index_of(panel.facing)], look.traits.material));
        }
        block->variant_starts.back() = static_cast<std::uint16_t>(block->quads.size());
        block->traits.has_model = true;
        block->touched = shape.covered;
    }
    if (look.traits.material == Material::opaque) {
        block->covered = block->touched;
    }
    block->boxes = shape.boxes;
    block->family = hash_text(base_name(name));
    block->tint = look.tint;
    block->colour = tinted(faces[index_of(Facing::pos_y)].texture->mean, look.tint);
    block->scattered = look.scattered;
    block->sways = look.sways;
    return block;
}

}  // namespace loam
