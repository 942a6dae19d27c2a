#pragma once

#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

// The parsed form of the recipes for stand-in textures. resources/stand_ins/textures.txt documents the
// format.

namespace loam::java::drawing {

/// One step of a recipe: a verb, its arguments and its areas, with variables not yet substituted.
using Layer = std::vector<std::string_view>;

/// Variables by name, without the `$`.
using Variables = std::vector<std::pair<std::string_view, std::string_view>>;

/// Layers that other recipes use by name, like a function.
struct Part {
    std::vector<std::string_view> parameters;
    std::vector<Layer> layers;
};

/// A pixel drawing with one character a pixel. All rows are equally long.
using Sprite = std::vector<std::string>;

/// The layers of one texture, and the variables that its families give it.
struct Recipe {
    std::size_t layers = 0;
    Variables variables;
};

/// Refers to the text that it was parsed from, which must outlive it.
struct RecipeBook {
    /// Indexed by Recipe::layers, since a family's members share theirs.
    std::vector<std::vector<Layer>> layer_lists;
    std::unordered_map<std::string, Recipe> by_name;
    /// In the order written.
    std::vector<std::pair<std::string, Recipe>> by_glob;
    std::map<std::string_view, Part> parts;
    std::map<std::string_view, Sprite> sprites;

    /// The recipe with exactly this name, or else the first whose glob matches. Null if there is none.
    [[nodiscard]] const Recipe* find(const std::string& name) const;
};

/// Later texts may use the families of earlier ones. Throws Error for a malformed entry.
[[nodiscard]] RecipeBook parse_recipes(const std::vector<std::string_view>& texts);

/// The recipes under resources/stand_ins, parsed on first use.
[[nodiscard]] const RecipeBook& built_in_recipes();

/// Splits at runs of spaces.
[[nodiscard]] std::vector<std::string_view> split_words(std::string_view text);

}  // namespace loam::java::drawing
