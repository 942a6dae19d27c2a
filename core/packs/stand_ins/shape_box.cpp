#include "core/packs/stand_ins/shape_box.h"

#include <fmt/format.h>

#include <glm/gtc/matrix_transform.hpp>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"

namespace loam::java {
namespace {

/// In the order of Facing.
constexpr std::string_view box_face_letters = "weduns";
constexpr float model_voxel_size = 16;
constexpr glm::vec3 model_voxel_centre{model_voxel_size / 2};

/// How a box is unwrapped onto an entity's texture.
struct BoxUnwrapping {
    glm::vec2 sheet_size{model_voxel_size};
    std::optional<glm::vec2> origin;
    bool inverted = false;
};

template <int Count>
glm::vec<Count, float> parse_box_vector(std::string_view text) {
    const std::vector<float> numbers = evaluate_sums(text);
    if (numbers.size() != Count) {
        throw Error(fmt::format("'{}' is not {} numbers", text, Count));
    }
    glm::vec<Count, float> vector{};
    for (int index = 0; index < Count; ++index) {
        vector[index] = numbers[index];
    }
    return vector;
}

/// Box UV: the top and the bottom lie in a row above the east, north, west and south sides.
glm::vec4 unwrapped_box_uv(glm::vec3 size, Facing facing, bool inverted) {
    const float north = size.z;
    const float west = north + size.x;
    const float south = west + size.z;
    const float top = size.z;
    const float bottom = top + size.y;
    const std::array<glm::vec4, 6> upright{{{west, top, south, bottom},
                                            {0, top, north, bottom},
                                            {west + size.x, 0, west, top},
                                            {west, top, north, 0},
                                            {north, top, west, bottom},
                                            {south, top, south + size.x, bottom}}};
    if (!inverted) {
        return upright[index_of(facing)];
    }
    // Half a turn about z exchanges the faces along x and y, and turns every picture over.
    const glm::vec4 uv = upright[axis_of(facing) == 2 ? index_of(facing) : index_of(facing) ^ 1];
    return {uv.z, uv.w, uv.x, uv.y};
}

/// Adds the faces of a word such as `ns:side:0,0,16,8:r90`.
void add_box_faces(ModelElement& element, std::string_view word, const BoxUnwrapping& unwrapping) {
    const std::vector<std::string_view> fields = split(word, ':');
    ModelFace face{.texture = std::string(fields[1])};
    bool two_sided = false;
    for (const std::string_view field : std::span(fields).subspan(2)) {
        if (field == "tint") {
            face.tint_index = 0;
        } else if (field == "both") {
            two_sided = true;
        } else if (field.starts_with('r')) {
            face.quarter_turns = static_cast<int>(evaluate_sum(field.substr(1))) / 90;
        } else {
            face.uv = parse_box_vector<4>(field);
        }
    }
    for (const char letter : fields[0]) {
        const std::size_t index = box_face_letters.find(letter);
        if (index == std::string_view::npos) {
            throw Error(fmt::format("'{}' is not a face", letter));
        }
        ModelFace& added = element.faces[index].emplace(face);
        if (!added.uv && unwrapping.origin) {
            added.uv = glm::vec4(*unwrapping.origin, *unwrapping.origin) +
                       unwrapped_box_uv(element.to - element.from, all_facings[index], unwrapping.inverted);
        }
        if (added.uv) {
            *added.uv *= model_voxel_size / glm::vec4(unwrapping.sheet_size, unwrapping.sheet_size);
        }
        if (two_sided) {
            const glm::vec4 uv = added.uv.value_or(glm::vec4(0, 0, model_voxel_size, model_voxel_size));
            const bool is_level = axis_of(all_facings[index]) == 1;
            added.uv = uv;
            element.faces[index ^ 1].emplace(added).uv =
                is_level ? glm::vec4(uv.x, uv.w, uv.z, uv.y) : glm::vec4(uv.z, uv.y, uv.x, uv.w);
        }
    }
}

glm::mat4 box_map_about(glm::vec3 pivot, const glm::mat4& map) {
    return glm::translate(glm::mat4(1), pivot) * map * glm::translate(glm::mat4(1), -pivot);
}

glm::mat4 clockwise_box_turn(int axis, float degrees) {
    glm::vec3 direction{};
    direction[axis] = 1;
    glm::mat4 turn = glm::rotate(glm::mat4(1), glm::radians(-degrees), direction);
    // Quarter turns are exact, so that faces stay on the voxel's sides.
    if (std::fmod(degrees, 90.0F) == 0) {
        for (int column = 0; column < 3; ++column) {
            turn[column] = glm::round(turn[column]);
        }
    }
    return turn;
}

/// The affine map of an option such as `x=45@8,0,8`.
glm::mat4 parse_box_map(std::string_view key, std::string_view value) {
    const std::vector<std::string_view> fields = split(value, '@');
    const glm::vec3 pivot = fields.size() > 1 ? parse_box_vector<3>(fields[1]) : model_voxel_centre;
    if (key == "x" || key == "y" || key == "z") {
        return box_map_about(pivot, clockwise_box_turn(key[0] - 'x', evaluate_sum(fields[0])));
    }
    if (key == "scale") {
        const bool is_uniform = fields[0].find(',') == std::string_view::npos;
        const glm::vec3 factors =
            is_uniform ? glm::vec3(evaluate_sum(fields[0])) : parse_box_vector<3>(fields[0]);
        return box_map_about(pivot, glm::scale(glm::mat4(1), factors));
    }
    if (key == "move") {
        return glm::translate(glm::mat4(1), parse_box_vector<3>(value));
    }
    throw Error(fmt::format("'{}' is not an option", key));
}

void apply_box_option(ModelElement& element, std::string_view key, std::string_view value) {
    if (key == "unshaded") {
        element.shaded = false;
    } else if (key == "glow") {
        element.light_emission = 15;
    } else if (key == "tint") {
        for (std::optional<ModelFace>& face : element.faces) {
            if (face) {
                face->tint_index = 0;
            }
        }
    } else if (key == "grow") {
        element.from -= evaluate_sum(value);
        element.to += evaluate_sum(value);
    } else {
        element.transform = parse_box_map(key, value) * element.transform;
    }
}

/// The side of the voxel that a face lies in and looks out of, if it does not reach beyond that side's edges.
std::optional<Facing> voxel_side_of_face(const ModelElement& element, Facing facing) {
    constexpr float tolerance = 0.005F;
    const int axis = axis_of(facing);
    const bool is_positive = index_of(facing) % 2 == 1;
    glm::vec3 from = element.from;
    glm::vec3 to = element.to;
    from[axis] = to[axis] = is_positive ? to[axis] : from[axis];
    const glm::vec3 first = glm::vec3(element.transform * glm::vec4(from, 1)) - model_voxel_centre;
    const glm::vec3 last = glm::vec3(element.transform * glm::vec4(to, 1)) - model_voxel_centre;
    const glm::vec3 reach = glm::max(glm::abs(first), glm::abs(last));
    if (std::max({reach.x, reach.y, reach.z}) > model_voxel_size / 2 + tolerance) {
        return std::nullopt;
    }
    const glm::vec3 normal =
        glm::normalize(glm::vec3(element.transform[axis])) * (is_positive ? 1.0F : -1.0F);
    for (const Facing side : all_facings) {
        const float sign = index_of(side) % 2 == 1 ? 1 : -1;
        if (normal[axis_of(side)] * sign > 1 - tolerance &&
            first[axis_of(side)] * sign > model_voxel_size / 2 - tolerance) {
            return side;
        }
    }
    return std::nullopt;
}

std::vector<ModelElement> box_copies_around(const std::vector<ModelElement>& elements,
                                            std::string_view angles) {
    std::vector<ModelElement> copies;
    for (const float degrees : evaluate_sums(angles.empty() ? "0,90,180,270" : angles)) {
        for (ModelElement copy : elements) {
            copy.transform =
                box_map_about(model_voxel_centre, clockwise_box_turn(1, degrees)) * copy.transform;
            copies.push_back(std::move(copy));
        }
    }
    return copies;
}

}  // namespace

std::vector<ModelElement> parse_shape_box(StatementWords words) {
    if (words.size() < 3) {
        throw Error("a box needs two corners and a face");
    }
    ModelElement element{.from = parse_box_vector<3>(words[0]), .to = parse_box_vector<3>(words[1])};
    BoxUnwrapping unwrapping;
    std::vector<std::string_view> faces;
    std::vector<std::string_view> options;
    for (const std::string_view word : words.subspan(2)) {
        const auto [key, value] = key_and_value(word);
        if (word.find(':') != std::string_view::npos) {
            faces.push_back(word);
        } else if (key == "sheet") {
            unwrapping.sheet_size = parse_box_vector<2>(value);
        } else if (key == "unwrap") {
            unwrapping.origin = parse_box_vector<2>(value);
        } else if (key == "inverted") {
            unwrapping.inverted = true;
        } else {
            options.push_back(word);
        }
    }
    for (const std::string_view word : faces) {
        add_box_faces(element, word, unwrapping);
    }
    return with_box_options({std::move(element)}, options);
}

std::vector<ModelElement> with_box_options(std::vector<ModelElement> elements, StatementWords options) {
    for (const std::string_view option : options) {
        const auto [key, value] = key_and_value(option);
        if (key == "around") {
            elements = box_copies_around(elements, value);
            continue;
        }
        for (ModelElement& element : elements) {
            apply_box_option(element, key, value);
        }
    }
    for (ModelElement& element : elements) {
        for (const Facing facing : all_facings) {
            if (std::optional<ModelFace>& face = element.faces[index_of(facing)]) {
                face->cullface = voxel_side_of_face(element, facing);
            }
        }
    }
    return elements;
}

}  // namespace loam::java
