#include "core/blocks/appearance.h"

namespace loam {

glm::vec2 upright_uv(Facing facing, glm::vec3 point) {
    if (axis_of(facing) == 1) {
        return {point.x, point.z};
    }
    const float along = axis_of(facing) == 0 ? point.z : point.x;
    return {facing == Facing::neg_x || facing == Facing::pos_z ? along : 1 - along, 1 - point.y};
}

glm::vec2 CubeFace::uv_at(Facing facing, glm::vec3 point) const {
    glm::vec2 uv = upright_uv(facing, point);
    uv = (orientation & transposed) != 0 ? glm::vec2(uv.y, uv.x) : uv;
    return {(orientation & mirrored_u) != 0 ? 1 - uv.x : uv.x,
            (orientation & mirrored_v) != 0 ? 1 - uv.y : uv.y};
}

Image tinted_face(const CubeFace& face, Rgba tint) {
    Image image = face.texture->image();
    const bool is_masked = face.mask && is_biome_tint(face.tint);
    const Image mask = is_masked ? resampled(face.mask->image(), image.width, image.height) : Image();
    for (std::size_t index = 0; index < image.pixels.size(); ++index) {
        image.pixels[index] =
            tinted(image.pixels[index], is_masked ? mixed(white, tint, mask.pixels[index].red) : tint);
    }
    return image;
}

}  // namespace loam
