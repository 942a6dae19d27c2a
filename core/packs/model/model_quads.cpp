#include "core/packs/model/model_quads.h"

#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <utility>

#include "core/base/error.h"
#include "core/blocks/model_baker.h"

namespace loam::java {
namespace {

constexpr std::size_t max_model_ancestors = 64;

glm::mat3 rotation_of(const ModelUse& use) {
    glm::mat4 matrix(1);
    for (int axis = 2; axis >= 0; --axis) {
        matrix = glm::rotate(matrix, -glm::radians(use.rotation[axis]), glm::mat3(1)[axis]);
    }
    // Quarter turns are made exact, so that turned faces meet their neighbours without cracks.
    glm::mat3 rotation(matrix);
    for (int column = 0; column < 3; ++column) {
        const glm::vec3 whole = glm::round(rotation[column]);
        rotation[column] = glm::distance(whole, rotation[column]) < 1e-5F ? whole : rotation[column];
    }
    return rotation;
}

glm::vec3 turned_about_centre(const glm::mat3& rotation, glm::vec3 point) {
    return rotation * (point - 0.5F) + 0.5F;
}

glm::vec3 placed_corner(const ModelElement& element, const glm::mat3& rotation, glm::vec3 corner) {
    return turned_about_centre(rotation,
                               glm::vec3(element.transform * glm::vec4(corner, 1)) / float{shape_units});
}

/// Nothing if the side is turned to a slant.
std::optional<Facing> turned_side(const glm::mat3& rotation, Facing side) {
    const glm::vec3 normal = rotation[axis_of(side)] * (is_positive(side) ? 1.0F : -1.0F);
    for (int axis = 0; axis < 3; ++axis) {
        if (std::abs(normal[axis]) > 0.999F) {
            return facing_along(axis, normal[axis] > 0);
        }
    }
    return std::nullopt;
}

/// The texture coordinates that a cube has at a point.
glm::vec2 default_uv(Facing side, glm::vec3 point) {
    return CubeFace{.orientation = side == Facing::neg_y ? CubeFace::mirrored_v : std::uint8_t{0}}.uv_at(
        side, point);
}

/// With uvlock, a texture stays where it would be on a cube that is not turned.
glm::vec2 locked_uv(glm::vec2 uv, Facing side, const glm::mat3& rotation) {
    const std::array<glm::vec3, 4> cube = box_side(glm::vec3(0), glm::vec3(1), side);
    const glm::vec3 point = cube[0] + (cube[3] - cube[0]) * uv.x + (cube[1] - cube[0]) * uv.y;
    const std::optional<Facing> turned = turned_side(rotation, side);
    return turned ? default_uv(*turned, turned_about_centre(rotation, point)) : uv;
}

ModelQuad quad_of_face(const ModelElement& element, Facing side, const ModelFace& face,
                       const glm::mat3& rotation, bool uvlock) {
    const std::array<glm::vec3, 4> corners = box_side(element.from, element.to, side);
    const glm::vec4 area = face.uv ? *face.uv / float{shape_units}
                                   : glm::vec4(default_uv(side, corners[0] / float{shape_units}),
                                               default_uv(side, corners[2] / float{shape_units}));
    const std::array<glm::vec2, 4> uvs{
        {{area.x, area.y}, {area.x, area.w}, {area.z, area.w}, {area.z, area.y}}};
    ModelQuad quad{.cullface = face.cullface ? turned_side(rotation, *face.cullface) : std::nullopt,
                   .shaded = element.shaded,
                   .emissive = element.light_emission > 0};
    for (int corner = 0; corner < 4; ++corner) {
        quad.corners[corner] = placed_corner(element, rotation, corners[corner]);
        const glm::vec2 uv = uvs[(corner + face.quarter_turns) & 3];
        quad.uvs[corner] = uvlock ? locked_uv(uv, side, rotation) : uv;
    }
    return quad;
}

}  // namespace

std::optional<TextureVariable> ResolvedModel::texture(std::string_view variable) const {
    for (std::size_t step = 0; step < max_model_ancestors; ++step) {
        const auto owner = std::ranges::find_if(
            lineage, [&](const ModelFile* model) { return model->textures.contains(variable); });
        if (owner == lineage.end()) {
            break;
        }
        const TextureVariable& found = (*owner)->textures.find(variable)->second;
        if (!found.value.starts_with('#')) {
            return found;
        }
        variable = std::string_view(found.value).substr(1);
    }
    return std::nullopt;
}

std::optional<ResolvedModel> resolve_model(std::string_view id, const ModelFinder& find) {
    ResolvedModel resolved;
    bool has_elements = false;
    while (!id.empty()) {
        const ModelFile* model = find(id);
        if (model == nullptr) {
            return has_elements ? std::optional(resolved) : std::nullopt;
        }
        if (std::ranges::count(resolved.lineage, model) > 0 ||
            resolved.lineage.size() == max_model_ancestors) {
            throw Error("its parents form a cycle through " + std::string(id));
        }
        resolved.lineage.push_back(model);
        if (model->elements && !std::exchange(has_elements, true)) {
            resolved.elements = *model->elements;
        }
        id = model->parent;
    }
    return resolved;
}

void add_model_quads(std::span<const ModelElement> elements, const ModelUse& use, const QuadDresser& dress,
                     std::vector<ModelQuad>& quads) {
    const glm::mat3 rotation = rotation_of(use);
    for (const ModelElement& element : elements) {
        for (const Facing side : all_facings) {
            if (const std::optional<ModelFace>& face = element.faces[index_of(side)]) {
                dress(*face, quads.emplace_back(quad_of_face(element, side, *face, rotation, use.uvlock)));
            }
        }
    }
}

void add_model_boxes(std::span<const ModelElement> elements, const ModelUse& use, std::vector<Box>& boxes) {
    const glm::mat3 rotation = rotation_of(use);
    for (const ModelElement& element : elements) {
        glm::vec3 low = placed_corner(element, rotation, element.from);
        glm::vec3 high = low;
        for (const Facing side : {Facing::neg_y, Facing::pos_y}) {
            for (const glm::vec3 corner : box_side(element.from, element.to, side)) {
                low = glm::min(low, placed_corner(element, rotation, corner));
                high = glm::max(high, placed_corner(element, rotation, corner));
            }
        }
        if (const Box box = collision_box(low, high);
            std::ranges::none_of(boxes, [&](const Box& other) { return other.contains(box); })) {
            boxes.push_back(box);
        }
    }
}

}  // namespace loam::java
