#include "core/base/embedded.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/packs/stand_ins/stand_ins.h"
#include "core/packs/stand_ins/texture_painter.h"

namespace loam::java {
namespace drawing {
namespace {

constexpr std::string_view game_prefix = "minecraft:";
constexpr std::string_view block_folder = "block/";
/// Where block textures were before 1.13.
constexpr std::string_view legacy_folder = "blocks/";

/// An id without a namespace is the game's.
bool is_game_texture(std::string_view id) {
    return id.starts_with(game_prefix) || id.find(':') == std::string_view::npos;
}

std::string_view texture_path(std::string_view id) {
    return id.substr(id.find(':') + 1);
}

/// Each row lists the paths that one texture has had.
const std::vector<std::vector<std::string_view>>& rename_rows() {
    static const auto rows = [] {
        std::vector<std::vector<std::string_view>> parsed;
        const std::string_view text = find_embedded(embedded_resources(), "stand_ins/texture_renames.txt");
        for (const std::string_view line : split(text, '\n')) {
            if (!line.empty() && !line.starts_with('#')) {
                parsed.push_back(split_words(line));
            }
        }
        return parsed;
    }();
    return rows;
}

/// The paths in the first row that has `path`, itself included.
std::vector<std::string> renamed_paths(std::string_view path) {
    for (const auto& row : rename_rows()) {
        const auto match =
            std::ranges::find_if(row, [&](std::string_view glob) { return glob_matches(glob, path); });
        if (match == row.end()) {
            continue;
        }
        const std::string_view captured =
            path.substr(std::min(match->find('*'), path.size()), path.size() + 1 - match->size());
        std::vector<std::string> paths(row.begin(), row.end());
        for (std::string& other : paths) {
            if (const std::size_t star = other.find('*'); star != std::string::npos) {
                other.replace(star, 1, captured);
            }
        }
        return paths;
    }
    return {};
}

/// What the recipes call a texture, or empty if they cannot have it.
std::string recipe_name(std::string_view id) {
    const std::string_view path = texture_path(id);
    if (path.starts_with(block_folder) || path.starts_with(legacy_folder)) {
        // Mods sort their textures into subfolders.
        return std::string(path.substr(path.rfind('/') + 1));
    }
    return std::string(path.starts_with("entity/") ? path : "");
}

}  // namespace
}  // namespace drawing

std::optional<Image> stand_in_texture(std::string_view id) {
    const drawing::RecipeBook& book = drawing::built_in_recipes();
    const std::string name = drawing::recipe_name(id);
    if (!book.by_name.contains(name)) {
        for (const std::string& other : other_texture_ids(id)) {
            if (const std::string renamed = drawing::recipe_name(other); book.by_name.contains(renamed)) {
                return drawing::paint_recipe(book, renamed);
            }
        }
        // The globs guess at blocks, and an entity's sheet has a layout that cannot be guessed.
        if (name.empty() || name.starts_with("entity/")) {
            return std::nullopt;
        }
    }
    return drawing::paint_recipe(book, name);
}

std::vector<std::string> other_texture_ids(std::string_view id) {
    if (!drawing::is_game_texture(id)) {
        return {};
    }
    const std::string_view path = drawing::texture_path(id);
    std::vector<std::string> paths = drawing::renamed_paths(path);
    for (const auto& [from, to] : {std::pair(drawing::block_folder, drawing::legacy_folder),
                                   std::pair(drawing::legacy_folder, drawing::block_folder)}) {
        if (path.starts_with(from)) {
            paths.push_back(std::string(to).append(path.substr(from.size())));
        }
    }
    std::vector<std::string> ids;
    for (const std::string& other : paths) {
        std::string other_id = std::string(drawing::game_prefix) + other;
        if (other != path && std::ranges::find(ids, other_id) == ids.end()) {
            ids.push_back(std::move(other_id));
        }
    }
    return ids;
}

}  // namespace loam::java
