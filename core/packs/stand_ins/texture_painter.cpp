#include "core/packs/stand_ins/texture_painter.h"

#include "core/base/error.h"
#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/packs/stand_ins/texture_colour.h"
#include "core/packs/stand_ins/texture_layers.h"

namespace loam::java::drawing {
namespace {

constexpr int block_texture_side = 16;
/// Stops a recipe that uses itself.
constexpr int max_recipe_depth = 12;

/// What the layers of one recipe or part are drawn with.
struct Scope {
    const RecipeBook& book;
    Image& image;
    /// What `if` and `unless` test.
    std::string_view name;
    Area area;
    const Variables& variables;
    int depth = 0;
};

std::string substitute_variables(std::string_view word, const Variables& variables) {
    std::string result;
    for (std::size_t at = word.find('$'); at != std::string_view::npos; at = word.find('$')) {
        const std::size_t end = word.find_first_not_of("abcdefghijklmnopqrstuvwxyz", at + 1);
        const std::string_view name = word.substr(0, end).substr(at + 1);
        const auto found = std::ranges::find(variables, name, &Variables::value_type::first);
        if (found == variables.end()) {
            throw Error("there is no variable $" + std::string(name));
        }
        result.append(word.substr(0, at)).append(found->second);
        word.remove_prefix(at + 1 + name.size());
    }
    return result.append(word);
}

std::vector<int> read_coordinates(std::string_view text) {
    std::vector<int> numbers;
    for (const std::string_view piece : split(text, ',')) {
        const std::optional<std::int64_t> number = parse_integer(piece);
        if (!number) {
            throw Error("`" + std::string(text) + "` is not a list of integers");
        }
        numbers.push_back(static_cast<int>(*number));
    }
    return numbers;
}

/// Reads `x,y,width,height*count,dx,dy`, which is relative to `outer`.
void append_areas(std::string_view text, Area outer, std::vector<Area>& areas) {
    const std::size_t star = text.find('*');
    std::vector<int> box = read_coordinates(text.substr(0, star));
    std::vector<int> repeat{1};
    if (star != std::string_view::npos) {
        repeat = read_coordinates(text.substr(star + 1));
    }
    box.resize(4);
    repeat.resize(3);
    const int x = box[0] < 0 ? outer.width + box[0] : box[0];
    const int y = box[1] < 0 ? outer.height + box[1] : box[1];
    for (int copy = 0; copy < repeat[0]; ++copy) {
        areas.push_back({outer.left + x + copy * repeat[1], outer.top + y + copy * repeat[2],
                         box[2] > 0 ? box[2] : outer.width - x + box[2],
                         box[3] > 0 ? box[3] : outer.height - y + box[3]});
    }
}

/// Shifts the colour by a hash of the name's first word, so that a mod's maple planks match its maple door.
void vary_by_name(const Scope& scope) {
    std::string_view name = scope.name;
    name.remove_prefix(name.starts_with("stripped_") ? name.find('_') + 1 : 0);
    const std::uint64_t hash = hash_text(name.substr(0, name.find('_')));
    const auto scaled = [&](int channel, int index) {
        return static_cast<std::uint8_t>(channel * (84 + hash_values(hash, index) % 17) / 100);
    };
    for (Rgba& pixel : scope.image.pixels) {
        pixel = shaded({scaled(pixel.red, 0), scaled(pixel.green, 1), scaled(pixel.blue, 2), pixel.alpha},
                       static_cast<float>(hash % 4) - 1);
    }
}

void draw_layers(const Scope& scope, const std::vector<Layer>& layers);

void draw_part(const Scope& scope, const Part& part, const Stroke& stroke) {
    if (stroke.arguments.size() != part.parameters.size()) {
        throw Error("a part has the wrong number of arguments");
    }
    Variables variables;
    for (std::size_t index = 0; index < part.parameters.size(); ++index) {
        variables.emplace_back(part.parameters[index], stroke.arguments[index]);
    }
    draw_layers({scope.book, scope.image, scope.name, stroke.area, variables, scope.depth + 1}, part.layers);
}

void draw_verb(const Scope& scope, std::string_view verb, const Stroke& stroke) {
    const RecipeBook& book = scope.book;
    if (const Operation operation = find_operation(verb)) {
        operation(stroke);
    } else if (const auto sprite = book.sprites.find(verb); sprite != book.sprites.end()) {
        stamp_sprite(stroke, sprite->second);
    } else if (const auto part = book.parts.find(verb); part != book.parts.end()) {
        draw_part(scope, part->second, stroke);
    } else if (verb == "like" && stroke.arguments.size() == 1) {
        const Recipe* other = book.find(stroke.arguments[0]);
        if (other == nullptr) {
            throw Error("there is no texture " + stroke.arguments[0]);
        }
        draw_layers({book, scope.image, stroke.arguments[0], stroke.area, other->variables, scope.depth + 1},
                    book.layer_lists[other->layers]);
    } else if (verb == "vary") {
        vary_by_name(scope);
    } else {
        throw Error("there is no layer called " + std::string(verb));
    }
}

void draw_layer(const Scope& scope, std::span<const std::string_view> words) {
    while (words.size() > 2 && (words[0] == "if" || words[0] == "unless")) {
        if (glob_matches(words[1], scope.name) != (words[0] == "if")) {
            return;
        }
        words = words.subspan(2);
    }
    // The seed depends on the layer's text only, so a block's states and colours share their noise.
    std::uint64_t seed = 0;
    std::vector<std::string> arguments;
    std::vector<Area> areas;
    for (const std::string_view written : words.subspan(1)) {
        seed = hash_values(seed, hash_text(written));
        std::string word = substitute_variables(written, scope.variables);
        if (word.starts_with('@')) {
            append_areas(std::string_view(word).substr(1), scope.area, areas);
        } else {
            arguments.push_back(std::move(word));
        }
    }
    if (areas.empty()) {
        areas.push_back(scope.area);
    }
    const std::string verb = substitute_variables(words[0], scope.variables);
    for (const Area area : areas) {
        draw_verb(scope, verb, {scope.image, area, arguments, seed++});
    }
}

void draw_layers(const Scope& scope, const std::vector<Layer>& layers) {
    if (scope.depth > max_recipe_depth) {
        throw Error("a recipe uses itself");
    }
    for (const Layer& layer : layers) {
        if (layer[0] != "size") {
            draw_layer(scope, layer);
        }
    }
}

Image blank_canvas(const std::vector<Layer>& layers) {
    if (layers.empty() || layers[0].size() != 3 || layers[0][0] != "size") {
        return {block_texture_side, block_texture_side, no_paint};
    }
    return {read_coordinates(layers[0][1])[0], read_coordinates(layers[0][2])[0], no_paint};
}

}  // namespace

std::optional<Image> paint_recipe(const RecipeBook& book, const std::string& name) {
    const Recipe* recipe = book.find(name);
    if (recipe == nullptr) {
        return std::nullopt;
    }
    const std::vector<Layer>& layers = book.layer_lists[recipe->layers];
    try {
        Image image = blank_canvas(layers);
        draw_layers({book, image, name, {0, 0, image.width, image.height}, recipe->variables}, layers);
        return image;
    } catch (const Error& error) {
        throw Error("texture recipe " + name + ": " + error.what());
    }
}

}  // namespace loam::java::drawing
