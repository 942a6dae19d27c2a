#include "core/packs/model/model_json.h"

#include <fmt/format.h>

#include <glm/gtc/matrix_transform.hpp>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_catalog.h"
#include "core/io/json.h"

namespace loam::java {
namespace {

constexpr std::size_t max_model_elements = 2048;
constexpr std::size_t max_state_cases = 4096;
/// The game allows -16 to 32. Mods go further.
constexpr float max_model_extent = 96;

/// In the order of Facing.
constexpr std::array<std::string_view, 6> model_side_names{"west", "east", "down", "up", "north", "south"};

SortedJson parse_json_object(std::string_view text) {
    SortedJson root = parse_sorted_json(text);
    return root.is_object() ? std::move(root) : throw Error("it must be a JSON object");
}

std::string model_text(const SortedJson& value, std::string_view what) {
    return value.is_string() ? value.get<std::string>() : json_text({}, what);
}

/// Null if the member is absent or null.
const SortedJson* member_of(const SortedJson& object, const char* key) {
    const auto found = object.find(key);
    return found == object.end() || found->is_null() ? nullptr : &*found;
}

const SortedJson& typed_member(const SortedJson& object, const char* key, SortedJson::value_t type) {
    static const SortedJson empty_list = SortedJson::array();
    static const SortedJson empty_object = SortedJson::object();
    const bool is_list = type == SortedJson::value_t::array;
    const SortedJson* found = member_of(object, key);
    if (found != nullptr && found->type() != type) {
        throw Error(fmt::format("\"{}\" must be {}", key, is_list ? "a list" : "an object"));
    }
    return found != nullptr ? *found : (is_list ? empty_list : empty_object);
}

const SortedJson& required_member(const SortedJson& object, const char* key) {
    const SortedJson* found = member_of(object, key);
    return found != nullptr ? *found : throw Error(fmt::format("\"{}\" is missing", key));
}

/// The game takes numbers and flags in quotes too.
float model_number(const SortedJson& value, const char* what, float limit) {
    const double number = value.is_number()   ? value.get<double>()
                          : value.is_string() ? parse_real(value.get<std::string>()).value_or(std::nan(""))
                                              : std::nan("");
    if (!(std::abs(number) <= limit)) {
        throw Error(fmt::format("\"{}\" must have numbers from -{} to {}", what, limit, limit));
    }
    return static_cast<float>(number);
}

float number_or(const SortedJson& object, const char* key, float fallback) {
    const SortedJson* found = member_of(object, key);
    return found != nullptr ? model_number(*found, key, 1'000'000) : fallback;
}

int whole_or(const SortedJson& object, const char* key, int fallback) {
    return static_cast<int>(number_or(object, key, static_cast<float>(fallback)));
}

bool flag_or(const SortedJson& object, const char* key, bool fallback) {
    const SortedJson* found = member_of(object, key);
    return found == nullptr ? fallback : *found == true || *found == "true";
}

template <int size>
glm::vec<size, float> model_vector(const SortedJson& object, const char* key, float limit) {
    const SortedJson& list = required_member(object, key);
    if (!list.is_array() || list.size() != size) {
        throw Error(fmt::format("\"{}\" must be a list of {} numbers", key, size));
    }
    glm::vec<size, float> vector;
    for (int index = 0; index < size; ++index) {
        vector[index] = model_number(list[index], key, limit);
    }
    return vector;
}

std::string whole_id(const SortedJson& value, const char* what) {
    const std::string id = model_text(value, what);
    const std::string_view path = std::string_view(id).substr(id.find(':') + 1);
    if (path.starts_with('/') || id.starts_with("..") || id.find("../") != std::string::npos ||
        id.find('\\') != std::string::npos) {
        throw Error(fmt::format("the path \"{}\" leads out of the pack", printable(id)));
    }
    return id.find(':') == std::string::npos ? full_name(id) : id;
}

std::optional<Facing> side_named(std::string_view name) {
    const auto* found = std::ranges::find(model_side_names, name == "bottom" ? "down" : name);
    return found == model_side_names.end() ? std::nullopt
                                           : std::optional(all_facings[found - model_side_names.begin()]);
}

ModelFace parse_model_face(const SortedJson& face) {
    const std::string texture = model_text(required_member(face, "texture"), "texture");
    const SortedJson* cullface = member_of(face, "cullface");
    const int degrees = whole_or(face, "rotation", 0);
    if (degrees % 90 != 0) {
        throw Error("a face's \"rotation\" must be 0, 90, 180 or 270");
    }
    return {.texture = texture.substr(texture.starts_with('#') ? 1 : 0),
            .uv = member_of(face, "uv") != nullptr ? std::optional(model_vector<4>(face, "uv", 1024))
                                                   : std::nullopt,
            .quarter_turns = degrees / 90 & 3,
            .cullface = cullface != nullptr ? side_named(model_text(*cullface, "cullface")) : std::nullopt,
            .tint_index = whole_or(face, "tintindex", -1)};
}

/// Either one `axis` and its `angle`, or an angle for each axis, applied about x, then y, then z.
glm::mat4 parse_element_rotation(const SortedJson& rotation) {
    glm::vec3 degrees(number_or(rotation, "x", 0), number_or(rotation, "y", 0), number_or(rotation, "z", 0));
    if (const SortedJson* axis = member_of(rotation, "axis")) {
        degrees = glm::mat3(1)[static_cast<int>(json_choice(model_text(*axis, "axis"), "axis", axis_names))] *
                  number_or(rotation, "angle", 0);
    }
    glm::mat4 matrix(1);
    for (int axis = 2; axis >= 0; --axis) {
        matrix = glm::rotate(matrix, glm::radians(degrees[axis]), glm::mat3(1)[axis]);
    }
    // Rescaling stretches each axis until it spans as much as it did before it was turned.
    for (int axis = 0; axis < 3 && flag_or(rotation, "rescale", false); ++axis) {
        const glm::vec4 extent = glm::abs(matrix[axis]);
        matrix[axis] /= std::max({extent.x, extent.y, extent.z});
    }
    const glm::vec3 origin = model_vector<3>(rotation, "origin", 1024);
    return glm::translate(glm::translate(glm::mat4(1), origin) * matrix, -origin);
}

ModelElement parse_model_element(const SortedJson& entry) {
    ModelElement element{.from = model_vector<3>(entry, "from", max_model_extent),
                         .to = model_vector<3>(entry, "to", max_model_extent),
                         .shaded = flag_or(entry, "shade", true),
                         .light_emission = whole_or(entry, "light_emission", 0)};
    if (const SortedJson& rotation = typed_member(entry, "rotation", SortedJson::value_t::object);
        !rotation.empty()) {
        element.transform = parse_element_rotation(rotation);
    }
    for (const auto& item : typed_member(entry, "faces", SortedJson::value_t::object).items()) {
        const std::optional<Facing> side = side_named(item.key());
        if (!side) {
            throw Error(fmt::format("\"{}\" is no side of a block", printable(item.key())));
        }
        element.faces[index_of(*side)] = parse_model_face(item.value());
    }
    return element;
}

TextureVariable parse_texture_variable(const SortedJson& value) {
    const SortedJson& sprite = value.is_object() ? required_member(value, "sprite") : value;
    const std::string text = model_text(sprite, "textures");
    return {text.starts_with('#') ? text : whole_id(sprite, "textures"),
            flag_or(value, "force_translucent", false)};
}

std::vector<ModelUse> parse_model_choices(const SortedJson& value) {
    std::vector<ModelUse> choices;
    for (const SortedJson& entry : value.is_array() ? value : SortedJson::array({value})) {
        choices.push_back({whole_id(required_member(entry, "model"), "model"),
                           {number_or(entry, "x", 0), number_or(entry, "y", 0), number_or(entry, "z", 0)},
                           flag_or(entry, "uvlock", false),
                           std::max(whole_or(entry, "weight", 1), 1)});
    }
    return choices.empty() ? throw Error("a list of models is empty") : choices;
}

StateCondition parse_state_condition(const SortedJson& when) {
    if (!when.is_object()) {
        throw Error("a condition must be an object");
    }
    StateCondition condition;
    for (const auto& item : when.items()) {
        if (const SortedJson& value = item.value();
            value.is_array() && (item.key() == "OR" || item.key() == "AND")) {
            std::ranges::transform(
                value, std::back_inserter(item.key() == "OR" ? condition.any_of : condition.all_of),
                parse_state_condition);
        } else {
            const std::string text =
                value.is_boolean() || value.is_number() ? value.dump() : model_text(value, "when");
            const bool negated = text.starts_with('!');
            const std::vector<std::string_view> values =
                split(std::string_view(text).substr(negated ? 1 : 0), '|');
            condition.terms.push_back({item.key(), {values.begin(), values.end()}, negated});
        }
    }
    return condition;
}

/// Such as "facing=east,half=top". Before 1.13, a block without properties had the key "normal".
StateCondition parse_variant_key(std::string_view key) {
    StateCondition condition;
    for (const std::string_view property : split(key, ',')) {
        if (property.find('=') != std::string_view::npos) {
            const auto [name, value] = key_and_value(property);
            condition.terms.push_back({std::string(name), {std::string(value)}});
        }
    }
    return condition;
}

}  // namespace

ModelFile parse_model_file(std::string_view json) {
    const SortedJson root = parse_json_object(json);
    ModelFile model;
    if (const SortedJson* parent = member_of(root, "parent");
        parent != nullptr && !model_text(*parent, "parent").empty()) {
        model.parent = whole_id(*parent, "parent");
    }
    for (const auto& item : typed_member(root, "textures", SortedJson::value_t::object).items()) {
        model.textures[item.key()] = parse_texture_variable(item.value());
    }
    if (member_of(root, "elements") != nullptr) {
        const SortedJson& elements = typed_member(root, "elements", SortedJson::value_t::array);
        if (elements.size() > max_model_elements) {
            throw Error(fmt::format("it has more than {} elements", max_model_elements));
        }
        std::ranges::transform(elements, std::back_inserter(model.elements.emplace()), parse_model_element);
    }
    return model;
}

BlockStateFile parse_block_state_file(std::string_view json) {
    const SortedJson root = parse_json_object(json);
    BlockStateFile file;
    for (const auto& item : typed_member(root, "variants", SortedJson::value_t::object).items()) {
        // Before 1.13, this key chose the model of the block's item.
        if (item.key() != "inventory") {
            file.variants.push_back({parse_variant_key(item.key()), parse_model_choices(item.value())});
        }
    }
    for (const SortedJson& entry : typed_member(root, "multipart", SortedJson::value_t::array)) {
        const SortedJson* when = member_of(entry, "when");
        file.multipart.push_back({when != nullptr ? parse_state_condition(*when) : StateCondition(),
                                  parse_model_choices(required_member(entry, "apply"))});
    }
    if (file.variants.empty() && file.multipart.empty()) {
        throw Error("it has neither \"variants\" nor \"multipart\"");
    }
    if (file.multipart.size() > max_state_cases) {
        throw Error(fmt::format("it has more than {} parts", max_state_cases));
    }
    return file;
}

std::optional<AnimationFile> parse_animation_file(std::string_view json) {
    const SortedJson root = parse_json_object(json);
    if (member_of(root, "animation") == nullptr) {
        return std::nullopt;
    }
    const SortedJson& animation = typed_member(root, "animation", SortedJson::value_t::object);
    AnimationFile file{
        std::max(whole_or(animation, "width", 0), 0), std::max(whole_or(animation, "height", 0), 0),
        std::max(whole_or(animation, "frametime", 1), 1), flag_or(animation, "interpolate", false)};
    for (const SortedJson& frame : typed_member(animation, "frames", SortedJson::value_t::array)) {
        const SortedJson& index = frame.is_object() ? required_member(frame, "index") : frame;
        file.steps.push_back({static_cast<int>(model_number(index, "frames", 1'000'000)),
                              std::max(whole_or(frame, "time", file.frame_ticks), 1)});
    }
    return file;
}

std::map<std::string, std::string> parse_block_labels(std::string_view json) {
    constexpr std::string_view prefix = "block.";
    const SortedJson root = parse_json_object(json);
    std::map<std::string, std::string> labels;
    for (const auto& item : root.items()) {
        std::string id = item.key().starts_with(prefix) ? item.key().substr(prefix.size()) : "";
        if (const std::size_t dot = id.find('.'); dot != std::string::npos && item.value().is_string()) {
            id[dot] = ':';
            labels[id] = printable(item.value().get<std::string>());
        }
    }
    return labels;
}

}  // namespace loam::java
