#include "core/packs/stand_ins/shape_library.h"

#include <fmt/format.h>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/packs/stand_ins/shape_box.h"

namespace loam::java {
namespace {

std::vector<std::string> with_shape_argument(StatementWords words, std::string_view argument) {
    constexpr std::string_view parameter = "{n}";
    std::vector<std::string> replaced(words.begin(), words.end());
    for (std::string& word : replaced) {
        for (std::size_t at = word.find(parameter); at != std::string::npos; at = word.find(parameter, at)) {
            word.replace(at, parameter.size(), argument);
        }
    }
    return replaced;
}

}  // namespace

void ShapeLibrary::parse(std::string_view path, std::string_view text) {
    std::vector<Draft> drafts;
    for_each_statement(path, text, [&](StatementWords words) {
        const bool is_heading = words[0] == "shape" || words[0] == "template";
        if (is_heading) {
            const bool is_family = words.back().starts_with("n=");
            drafts.clear();
            for (const std::string_view argument : split(is_family ? words.back().substr(2) : "", ',')) {
                drafts.push_back({argument});
            }
            words = words.first(words.size() - (is_family ? 1 : 0));
        }
        if (drafts.empty() || words.size() < 2) {
            throw Error("the statement is incomplete, or outside a shape");
        }
        for (Draft& draft : drafts) {
            const std::vector<std::string> replaced = with_shape_argument(words, draft.argument);
            const std::vector<std::string_view> views(replaced.begin(), replaced.end());
            if (is_heading) {
                start(draft, views);
            } else {
                extend(draft, views);
            }
        }
    });
}

const ModelFile* ShapeLibrary::find(std::string_view id) const {
    const auto found = models_.find(id);
    return found == models_.end() ? nullptr : &found->second;
}

const std::string& ShapeLibrary::id_of(std::string_view name) const {
    const auto found = ids_.find(name);
    if (found == ids_.end()) {
        throw Error(fmt::format("there is no shape '{}'", printable(name)));
    }
    return found->second;
}

void ShapeLibrary::start(Draft& draft, StatementWords words) {
    ModelFile model;
    for (const std::string_view word : words.subspan(2)) {
        if (word.starts_with('<')) {
            model.parent = id_of(word.substr(1));
        } else {
            const auto [variable, value] = key_and_value(word);
            model.textures.emplace(variable, texture_variable_for(value));
        }
    }
    const std::string id =
        std::string(words[0] == "shape" ? "loam:block/" : "minecraft:block/").append(words[1]);
    if (!ids_.emplace(words[1], id).second) {
        throw Error(fmt::format("there already is a shape '{}'", words[1]));
    }
    draft.model = &models_.emplace(id, std::move(model)).first->second;
}

void ShapeLibrary::extend(Draft& draft, StatementWords words) const {
    if (words[0] == "with") {
        draft.options.assign(words.begin() + 1, words.end());
        return;
    }
    std::vector<std::string_view> arguments(words.begin() + 1, words.end());
    arguments.insert(arguments.end(), draft.options.begin(), draft.options.end());
    std::vector<ModelElement> added;
    if (words[0] == "box") {
        added = parse_shape_box(arguments);
    } else if (words[0] == "use") {
        const ModelFile& used = *find(id_of(arguments[0]));
        if (!used.elements) {
            throw Error(fmt::format("'{}' has no boxes of its own", arguments[0]));
        }
        added = with_box_options(*used.elements, std::span(arguments).subspan(1));
        draft.model->textures.insert(used.textures.begin(), used.textures.end());
    } else {
        throw Error(fmt::format("'{}' is not a statement", words[0]));
    }
    std::vector<ModelElement>& elements =
        draft.model->elements ? *draft.model->elements : draft.model->elements.emplace();
    elements.insert(elements.end(), added.begin(), added.end());
}

}  // namespace loam::java
