#include "core/io/json.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/base/text.h"
#include "core/io/encoding.h"

namespace loam {
namespace {

/// Far beyond any file that Loam reads, and far below what would exhaust the stack in copying a value.
constexpr int max_json_depth = 32;

std::string comma_separated(std::span<const std::string_view> names) {
    return join_names(names, [](std::string_view name) { return name; });
}

/// The library's callback could do this too, but makes parsing take quadratic time.
void check_json_depth(std::string_view text) {
    const auto skip_to = [&](std::size_t from, std::string_view ends) {
        return std::min(text.find_first_of(ends, from), text.size());
    };
    int depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char letter = text[at];
        if (letter == '"') {
            for (at = skip_to(at + 1, "\"\\"); at < text.size() && text[at] != '"';) {
                at = skip_to(at + 2, "\"\\");
            }
        } else if (letter == '/' && text.substr(at).starts_with("/*")) {
            at = std::min(text.find("*/", at + 2), text.size()) + 1;
        } else if (letter == '/') {
            at = skip_to(at, "\r\n");
        } else if (letter == ']' || letter == '}') {
            --depth;
        } else if ((letter == '[' || letter == '{') && ++depth > max_json_depth) {
            throw Error(fmt::format("the JSON is nested more than {} deep", max_json_depth));
        }
    }
}

template <class Value>
Value parse_json_as(std::string_view bytes) {
    const std::string text = to_utf8(bytes);
    check_json_depth(text);
    try {
        return Value::parse(text, nullptr, true, true);
    } catch (const Json::exception& error) {
        // The library's message begins with an identifier in brackets that means nothing to a user.
        const std::string_view message = error.what();
        throw Error(fmt::format("not valid JSON: {}", trim(message.substr(message.find(']') + 1))));
    }
}

}  // namespace

Json parse_json(std::string_view bytes) {
    return parse_json_as<Json>(bytes);
}

SortedJson parse_sorted_json(std::string_view bytes) {
    return parse_json_as<SortedJson>(bytes);
}

std::string format_json(const Json& value) {
    return value.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

void require_keys(const Json& object, std::initializer_list<std::string_view> required,
                  std::initializer_list<std::string_view> optional) {
    std::vector<std::string_view> known(required);
    known.insert(known.end(), optional);
    if (!object.is_object()) {
        throw Error("expected an object with the keys " + comma_separated(known));
    }
    for (const auto& item : object.items()) {
        if (std::ranges::count(known, item.key()) == 0) {
            throw Error(
                fmt::format("unknown key \"{}\"; valid keys: {}", item.key(), comma_separated(known)));
        }
    }
    for (const std::string_view key : required) {
        if (!object.contains(key)) {
            throw Error(fmt::format("\"{}\" is missing", key));
        }
    }
}

std::string json_text(const Json& value, std::string_view what) {
    if (!value.is_string()) {
        throw Error(fmt::format("\"{}\" must be text in quotes", what));
    }
    return value.get<std::string>();
}

bool json_flag(const Json& value, std::string_view what) {
    if (!value.is_boolean()) {
        throw Error(fmt::format("\"{}\" must be true or false", what));
    }
    return value.get<bool>();
}

int json_integer(const Json& value, std::string_view what, int min, int max) {
    const double number = value.is_number() ? value.get<double>() : std::nan("");
    if (number != std::floor(number) || number < min || number > max) {
        throw Error(fmt::format("\"{}\" must be a whole number from {} to {}", what, min, max));
    }
    return static_cast<int>(number);
}

std::string json_value(const Json& value, std::string_view what) {
    if (value.is_boolean()) {
        return value.get<bool>() ? "on" : "off";
    }
    if (value.is_number_float()) {
        return fmt::format("{}", value.get<double>());
    }
    if (!value.is_number() && !value.is_string()) {
        throw Error(fmt::format("\"{}\" must be a number, true, false or text in quotes", what));
    }
    return value.is_number() ? value.dump() : json_text(value, what);
}

SettingValues json_values(const Json& object, std::string_view what) {
    if (!object.is_object()) {
        throw Error(fmt::format("\"{}\" must be an object of keys and values", what));
    }
    SettingValues values;
    for (const auto& item : object.items()) {
        values[item.key()] = json_value(item.value(), item.key());
    }
    return values;
}

std::size_t json_choice(const Json& value, std::string_view what, std::span<const std::string_view> choices) {
    const auto found = std::ranges::find(choices, json_text(value, what));
    if (found == choices.end()) {
        throw Error(fmt::format("\"{}\" must be one of {}", what, comma_separated(choices)));
    }
    return found - choices.begin();
}

}  // namespace loam
