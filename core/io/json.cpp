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

}  // namespace

Json parse_json(std::string_view bytes) {
    const auto limit_depth = [](int depth, Json::parse_event_t, Json&) {
        if (depth > max_json_depth) {
            throw Error(fmt::format("the JSON is nested more than {} deep", max_json_depth));
        }
        return true;
    };
    try {
        return Json::parse(to_utf8(bytes), limit_depth, true, true);
    } catch (const Json::exception& error) {
        // The library's message begins with an identifier in brackets that means nothing to a user.
        const std::string_view message = error.what();
        throw Error(fmt::format("not valid JSON: {}", trim(message.substr(message.find(']') + 1))));
    }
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
