#include "core/formats/upgrade/text_components.h"

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/io/json.h"
#include "core/io/modified_utf8.h"

namespace loam::java {
namespace {

constexpr int max_component_depth = 64;

/// NBT holds Java's modified UTF-8, in which a surrogate pair is two sequences of three bytes. JSON can only
/// take those as escapes.
std::string with_surrogates_escaped(std::string_view text) {
    std::string escaped;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '\xed' && at + 2 < text.size() && (text[at + 1] & 0xe0) == 0xa0) {
            escaped += fmt::format("\\u{:04x}", 0xd000 | (text[at + 1] & 63) << 6 | (text[at + 2] & 63));
            at += 2;
        } else {
            escaped += text[at];
        }
    }
    return escaped;
}

/// The result is discarded unless the text is JSON, and a string, a list or an object.
Json parse_component(std::string_view text) {
    Json json = Json::parse(with_surrogates_escaped(text), nullptr, false);
    const bool is_component = json.is_string() || (json.is_structured() && !json.empty());
    return is_component ? std::move(json) : Json(Json::value_t::discarded);
}

void upgrade_click_event(nbt::Value& event) {
    const std::string action(event["action"].text());
    if (action == "change_page") {
        event.set("page",
                  nbt::make_int(static_cast<int>(parse_integer(event.take("value").text()).value_or(1))));
    } else if (action != "copy_to_clipboard") {
        event.rename("value", action == "open_url" ? "url" : (action == "open_file" ? "path" : "command"));
    }
}

nbt::Value component_as_nbt(const Json& json, const Upgrade& upgrade, int depth) {
    if (json.is_boolean()) {
        return nbt::make_byte(json.get<bool>() ? 1 : 0);
    }
    if (json.is_number_integer()) {
        return nbt::make_int(json.get<int>());
    }
    if (depth > max_component_depth) {
        upgrade.leave("text that is nested too deep");
    }
    if (!json.is_structured() || depth > max_component_depth) {
        return nbt::make_text(json.is_string() ? to_modified_utf8(json.get<std::string>())
                                               : (json.is_number() ? json.dump() : ""));
    }
    nbt::Value value = json.is_array() ? nbt::make_list({}) : nbt::make_compound();
    for (const auto& member : json.items()) {
        if (json.is_array()) {
            value.children.push_back(component_as_nbt(member.value(), upgrade, depth + 1));
        } else if (!member.value().is_null()) {
            value.set(member.key(), component_as_nbt(member.value(), upgrade, depth + 1));
        }
    }
    value.edit("clickEvent", upgrade_click_event);
    value.rename("clickEvent", "click_event");
    if (value["hoverEvent"]["action"].text() == "show_text") {
        value.edit("hoverEvent", [](nbt::Value& event) { event.rename("contents", "value"); });
        value.rename("hoverEvent", "hover_event");
    } else if (value["hoverEvent"]) {
        upgrade.leave("the items and mobs that text shows on hovering");
    }
    return value;
}

}  // namespace

std::string words_of_component(const nbt::Value& component) {
    std::string words(component.text());
    if (component.type == nbt::Type::list) {
        for (const nbt::Value& part : component.children) {
            words += words_of_component(part);
        }
    } else if (component.type == nbt::Type::compound) {
        words = words_of_component(component[""] ? component[""] : component["text"]) +
                words_of_component(component["extra"]);
    }
    return words;
}

nbt::Value literal_text(std::string_view plain, const Upgrade& upgrade) {
    if (upgrade.to >= changed::text) {
        return nbt::make_text(plain);
    }
    std::string escaped;
    for (const char letter : plain) {
        if (letter == '"' || letter == '\\') {
            escaped += '\\';
        }
        escaped += static_cast<unsigned char>(letter) < ' '
                       ? fmt::format("\\u{:04x}", static_cast<int>(letter))
                       : std::string(1, letter);
    }
    return nbt::make_text(fmt::format(R"({{"text":"{}"}})", escaped));
}

void upgrade_text(nbt::Value& text, const Upgrade& upgrade) {
    if (text.text().find("run_command") != std::string_view::npos) {
        upgrade.leave("the commands that a click on text runs");
    }
    const bool may_be_plain = upgrade.from < changed::lore;
    if (text.type != nbt::Type::text || !(may_be_plain || upgrade.crosses(changed::text))) {
        return;
    }
    const Json json = parse_component(text.text());
    if (json.is_discarded()) {
        // 1.8 wrote this for an empty line.
        text = literal_text(text.text() == "null" ? "" : text.text(), upgrade);
    } else if (upgrade.to >= changed::text) {
        text = component_as_nbt(json, upgrade, 0);
    }
}

}  // namespace loam::java
