#include "core/settings/setting.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/math/box.h"

namespace loam {
namespace {

template <class Number>
std::optional<std::string> in_range(const Setting& setting, std::optional<Number> number) {
    if (!number || static_cast<double>(*number) < setting.min || static_cast<double>(*number) > setting.max) {
        return std::nullopt;
    }
    return fmt::format("{}", *number);
}

/// Nothing if the value is not among `valid_values`. Throws Error for a value of the wrong form.
std::optional<std::string> canonical_spelling(const Setting& setting, std::string_view value) {
    std::string lower = ascii_lower(trim(value));
    switch (setting.kind) {
    case Setting::Kind::toggle:
        return lower == "on" || lower == "off" ? std::optional(lower) : std::nullopt;
    case Setting::Kind::integer:
        return in_range(setting, parse_integer(trim(value)));
    case Setting::Kind::real:
        return in_range(setting, parse_real(trim(value)));
    case Setting::Kind::choice:
        return std::ranges::count(setting.choices, lower) > 0 ? std::optional(lower) : std::nullopt;
    case Setting::Kind::voxel:
        return to_string(parse_voxel_pos(value));
    case Setting::Kind::box:
        return to_string(parse_box(value));
    case Setting::Kind::layers:
    case Setting::Kind::mix:
    case Setting::Kind::blocks:
    case Setting::Kind::file:
    case Setting::Kind::text:
        break;
    }
    if (setting.check != nullptr) {
        setting.check(value);
    }
    return std::string(value);
}

}  // namespace

std::string Setting::canonical(std::string_view value) const {
    std::optional<std::string> accepted;
    try {
        accepted = canonical_spelling(*this, value);
    } catch (const Error& error) {
        throw UsageError(fmt::format("{}: {}", key, error.what()));
    }
    if (!accepted) {
        throw UsageError(fmt::format("{} cannot be \"{}\"; valid values: {}", key, value, valid_values()));
    }
    return std::move(*accepted);
}

std::string Setting::valid_values() const {
    switch (kind) {
    case Kind::toggle:
        return "on, off";
    case Kind::integer:
        return fmt::format("whole numbers from {} to {}", min, max);
    case Kind::real:
        return fmt::format("{} to {}", min, max);
    case Kind::choice:
        return join_names(choices, [](std::string_view choice) { return choice; });
    case Kind::file:
        return "the name of a file";
    case Kind::voxel:
        return "X,Y,Z";
    case Kind::box:
        return "X0,Y0,Z0:X1,Y1,Z1";
    case Kind::layers:
    case Kind::mix:
    case Kind::blocks:
    case Kind::text:
        break;
    }
    return initial.empty() ? "text" : fmt::format("text such as \"{}\"", initial);
}

Settings::Settings(std::span<const Setting> declarations, const SettingValues& values)
    : declarations_(declarations) {
    for (const Setting& setting : declarations) {
        values_.emplace(setting.key, setting.initial);
    }
    for (const auto& [key, value] : values) {
        set(key, value);
    }
}

void Settings::set(std::string_view key, std::string_view value) {
    const auto setting = std::ranges::find(declarations_, key, &Setting::key);
    if (setting == declarations_.end()) {
        const std::string keys = join_names(declarations_, [](const Setting& known) { return known.key; });
        throw UsageError(
            fmt::format("unknown key \"{}\"; valid keys: {}", key, keys.empty() ? "none" : keys));
    }
    values_.find(key)->second = setting->canonical(trim(value));
}

void Settings::assign(std::string_view assignment) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string_view::npos) {
        throw UsageError(fmt::format("\"{}\" is not of the form KEY=VALUE", assignment));
    }
    set(trim(assignment.substr(0, equals)), assignment.substr(equals + 1));
}

const std::string& Settings::text(std::string_view key) const {
    const auto found = values_.find(key);
    if (found == values_.end()) {
        throw std::logic_error(fmt::format("setting {} is not declared", key));
    }
    return found->second;
}

int Settings::choice(std::string_view key) const {
    const std::string& value = text(key);
    const std::vector<std::string_view>& choices =
        std::ranges::find(declarations_, key, &Setting::key)->choices;
    return static_cast<int>(std::ranges::find(choices, value) - choices.begin());
}

bool Settings::applies(const Setting& setting) const {
    const auto parent = std::ranges::find(declarations_, setting.parent, &Setting::key);
    if (parent != declarations_.end() && !applies(*parent)) {
        return false;
    }
    if (!setting.parent_values.empty()) {
        return std::ranges::count(setting.parent_values, text(setting.parent)) > 0;
    }
    if (parent != declarations_.end() && parent->kind == Setting::Kind::integer) {
        return integer(setting.parent) != 0;
    }
    return setting.parent.empty() || enabled(setting.parent) || choice(setting.parent) > 0;
}

int Settings::integer(std::string_view key) const {
    return static_cast<int>(parse_integer(text(key)).value());
}

double Settings::real(std::string_view key) const {
    return parse_real(text(key)).value();
}

}  // namespace loam
