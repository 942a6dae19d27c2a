#include "core/packs/stand_ins/texture_recipes.h"

#include <algorithm>

#include "core/base/embedded.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"

namespace loam::java::drawing {
namespace {

/// An unindented line and the indented ones after it.
struct Entry {
    std::string_view line;
    /// The words before the colon.
    std::vector<std::string_view> head;
    /// What follows the colon, split at line ends and semicolons.
    std::vector<Layer> body;
};

/// Each member's variables. The first is the family's own name, whose value is the member's name.
using Families = std::map<std::string_view, std::vector<Variables>>;

[[noreturn]] void reject_entry(std::string_view line, const std::string& cause) {
    throw Error("texture recipe `" + std::string(line) + "`: " + cause);
}

std::vector<Entry> read_entries(std::string_view text) {
    std::vector<Entry> entries;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(text.size(), line.size() + 1));
        std::string_view rest = trim(line);
        if (rest.empty() || rest.starts_with('#')) {
            continue;
        }
        if (!line.starts_with(' ') || entries.empty()) {
            const std::size_t colon = rest.find(':');
            if (colon == std::string_view::npos || colon == 0) {
                reject_entry(line, "expected a name and a colon");
            }
            entries.push_back({line, split_words(rest.substr(0, colon)), {}});
            rest.remove_prefix(colon + 1);
        }
        for (const std::string_view layer : split(rest, ';')) {
            if (!layer.empty()) {
                entries.back().body.push_back(split_words(layer));
            }
        }
    }
    return entries;
}

std::vector<Variables> read_family(const Entry& entry) {
    std::vector<Variables> members;
    for (const Layer& row : entry.body) {
        if (row.size() + 1 != entry.head.size()) {
            reject_entry(entry.line, std::string(row[0]) + " has the wrong number of columns");
        }
        Variables& member = members.emplace_back();
        for (std::size_t column = 0; column < row.size(); ++column) {
            member.emplace_back(entry.head[column + 1], row[column] == "-" ? "" : row[column]);
        }
    }
    return members;
}

Sprite read_sprite(const Entry& entry) {
    Sprite sprite;
    for (const Layer& rows : entry.body) {
        for (const std::string_view row : rows) {
            std::string& pixels = sprite.emplace_back(row);
            if (entry.head.back() == "mirrored") {
                pixels.append(row.rbegin(), row.rend());
            }
            if (pixels.size() != sprite.front().size()) {
                reject_entry(entry.line, "the rows differ in length");
            }
        }
    }
    return sprite;
}

/// Adds `recipe` under every name that `pattern` spells with its alternatives and families.
void add_names(RecipeBook& book, const Families& families, const std::string& pattern, const Recipe& recipe) {
    const std::size_t open = pattern.find_first_of("{<");
    if (open == std::string::npos) {
        if (pattern.find('*') != std::string::npos) {
            book.by_glob.emplace_back(pattern, recipe);
        } else {
            book.by_name.try_emplace(pattern, recipe);
        }
        return;
    }
    const std::size_t close = pattern.find(pattern[open] == '{' ? '}' : '>', open);
    if (close == std::string::npos) {
        reject_entry(pattern, "a bracket is not closed");
    }
    const std::string_view inside = std::string_view(pattern).substr(open + 1, close - open - 1);
    const auto with = [&](std::string_view choice) {
        return std::string(pattern).replace(open, close + 1 - open, choice);
    };
    if (pattern[open] == '{') {
        for (const std::string_view choice : split(inside, ',')) {
            add_names(book, families, with(choice), recipe);
        }
        return;
    }
    const auto family = families.find(inside);
    if (family == families.end()) {
        reject_entry(pattern, "there is no such family");
    }
    for (const Variables& member : family->second) {
        Recipe bound = recipe;
        bound.variables.insert(bound.variables.end(), member.begin(), member.end());
        add_names(book, families, with(member.front().second), bound);
    }
}

void add_entry(RecipeBook& book, Families& families, Entry entry) {
    const std::string_view kind = entry.head.size() > 1 ? entry.head[0] : "";
    bool is_new = true;
    if (kind == "family") {
        is_new = families.emplace(entry.head[1], read_family(entry)).second;
    } else if (kind == "sprite") {
        is_new = book.sprites.emplace(entry.head[1], read_sprite(entry)).second;
    } else if (kind == "part") {
        Part part{{entry.head.begin() + 2, entry.head.end()}, std::move(entry.body)};
        is_new = book.parts.emplace(entry.head[1], std::move(part)).second;
    } else {
        for (const std::string_view pattern : entry.head) {
            add_names(book, families, std::string(pattern), {book.layer_lists.size(), {}});
        }
        book.layer_lists.push_back(std::move(entry.body));
    }
    if (!is_new) {
        reject_entry(entry.line, "the name is taken");
    }
}

}  // namespace

const Recipe* RecipeBook::find(const std::string& name) const {
    if (const auto exact = by_name.find(name); exact != by_name.end()) {
        return &exact->second;
    }
    for (const auto& [glob, recipe] : by_glob) {
        if (glob_matches(glob, name)) {
            return &recipe;
        }
    }
    return nullptr;
}

RecipeBook parse_recipes(const std::vector<std::string_view>& texts) {
    RecipeBook book;
    Families families;
    for (const std::string_view text : texts) {
        for (Entry& entry : read_entries(text)) {
            add_entry(book, families, std::move(entry));
        }
    }
    return book;
}

const RecipeBook& built_in_recipes() {
    static const RecipeBook book = [] {
        // Paths are sorted, so textures.txt with its families comes before textures_*.txt.
        std::vector<std::string_view> texts;
        for (const EmbeddedFile& file : embedded_resources()) {
            if (file.path.starts_with("stand_ins/textures")) {
                texts.push_back(file.bytes);
            }
        }
        return parse_recipes(texts);
    }();
    return book;
}

std::vector<std::string_view> split_words(std::string_view text) {
    std::vector<std::string_view> words = split(text, ' ');
    std::erase(words, std::string_view());
    return words;
}

}  // namespace loam::java::drawing
