#include "core/inspect/java_sign.h"

#include <fmt/format.h>

#include "core/blocks/block_name.h"
#include "core/formats/upgrade/text_components.h"
#include "core/io/modified_utf8.h"

namespace loam {
namespace {

constexpr std::size_t lines_of_a_sign = 4;
/// The releases 1.14 and 1.17.
constexpr int dyed_signs_version = 1952;
constexpr int glowing_signs_version = 2724;

std::string old_line_key(std::size_t line) {
    return fmt::format("Text{}", line + 1);
}

std::string words_of_sign_line(nbt::Value line, int version) {
    std::set<std::string> ignored;
    java::upgrade_text(line, {version, version, java::newest_version(), ignored});
    return from_modified_utf8(java::words_of_component(line));
}

nbt::Value sign_line_saying(std::string_view words, int version) {
    std::set<std::string> ignored;
    return java::literal_text(to_modified_utf8(words), {version, version, version, ignored});
}

/// One side in today's layout, with what it lacks filled in, whatever the layout of the sign.
nbt::Value side_of_sign(const nbt::Value& entity, bool is_back, int version) {
    nbt::Value side = entity[is_back ? "back_text" : "front_text"];
    if (version < java::changed::sign_sides) {
        std::vector<nbt::Value> lines;
        for (std::size_t line = 0; line < lines_of_a_sign; ++line) {
            const nbt::Value& own = entity[old_line_key(line)];
            lines.push_back(own ? own : sign_line_saying("", version));
        }
        side = nbt::make_compound({{"messages", nbt::make_list(std::move(lines))},
                                   {"color", entity["Color"]},
                                   {"has_glowing_text", entity["GlowingText"]}});
    } else if (side.type != nbt::Type::compound) {
        side =
            nbt::make_compound({{"color", nbt::make_text("black")}, {"has_glowing_text", nbt::make_byte(0)}});
    }
    if (side["messages"].type != nbt::Type::list) {
        side.set("messages", nbt::make_list({}));
    }
    side.find("messages")->children.resize(lines_of_a_sign, sign_line_saying("", version));
    return side;
}

void set_lines_of_side(nbt::Value& side, std::vector<std::string> lines, int version) {
    // The limit of the game's own protocol.
    constexpr std::size_t longest_line = 384;
    if (lines.size() > lines_of_a_sign) {
        throw Error(fmt::format("a sign has {} lines, not {}", lines_of_a_sign, lines.size()));
    }
    lines.resize(lines_of_a_sign);
    for (std::size_t index = 0; index < lines.size(); ++index) {
        if (lines[index] == words_of_sign_line(side["messages"].children[index], version)) {
            continue;
        }
        if (lines[index].size() > longest_line || lines[index].find('\n') != std::string::npos) {
            throw Error(fmt::format("line {} must be one line of at most {} bytes", index + 1, longest_line));
        }
        // Players with the chat filter on would go on seeing the old words.
        side.take("filtered_messages");
        side.find("messages")->children[index] = sign_line_saying(lines[index], version);
    }
}

}  // namespace

std::vector<SignSide> java_sign_sides(std::string_view block, const nbt::Value& entity, int version) {
    if (!matches_any("*sign", java::path_of(block)) && !entity["front_text"] && !entity["Text1"]) {
        return {};
    }
    std::vector<SignSide> sides(version < java::changed::sign_sides ? 1 : 2);
    for (std::size_t index = 0; index < sides.size(); ++index) {
        const nbt::Value side = side_of_sign(entity, index == 1, version);
        for (const nbt::Value& line : side["messages"].children) {
            sides[index].lines.push_back(words_of_sign_line(line, version));
        }
        if (version >= dyed_signs_version) {
            sides[index].colour = side["color"] ? side["color"].text() : "black";
        }
        if (version >= glowing_signs_version) {
            sides[index].glows = side["has_glowing_text"].integer() != 0;
        }
    }
    return sides;
}

void edit_java_sign(nbt::Value& entity, int version, const SignEdit& edit) {
    nbt::Value side = side_of_sign(entity, edit.is_back, version);
    if (edit.lines) {
        set_lines_of_side(side, *edit.lines, version);
    }
    if (edit.colour) {
        side.set("color", nbt::make_text(*edit.colour));
    }
    if (edit.glows) {
        side.set("has_glowing_text", nbt::make_byte(*edit.glows ? 1 : 0));
    }
    if (version >= java::changed::sign_sides) {
        entity.set(edit.is_back ? "back_text" : "front_text", std::move(side));
        if (const std::string_view other = edit.is_back ? "front_text" : "back_text"; !entity[other]) {
            entity.set(other, side_of_sign(entity, !edit.is_back, version));
        }
        return;
    }
    for (std::size_t line = 0; line < lines_of_a_sign; ++line) {
        entity.set(old_line_key(line), side["messages"].children[line]);
    }
    entity.set("Color", side["color"]);
    entity.set("GlowingText", side["has_glowing_text"]);
}

}  // namespace loam
