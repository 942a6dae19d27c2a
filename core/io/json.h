#pragma once

#include <cstdint>
#include <initializer_list>
#include <nlohmann/json.hpp>
#include <span>
#include <string>
#include <string_view>

#include "core/base/error.h"
#include "core/settings/setting.h"

// Helpers for reading hand-written JSON. All throw Error with a message that the user can act on; `what` is
// the name of the field. nlohmann's header is slow to compile, so include this one only from .cpp files.

namespace loam {

using Json = nlohmann::ordered_json;

/// Accepts comments, and UTF-8 or UTF-16 with or without a byte-order mark.
[[nodiscard]] Json parse_json(std::string_view bytes);

/// For objects that may have very many keys, which `Json` takes quadratic time to keep in the file's order.
using SortedJson = nlohmann::json;
[[nodiscard]] SortedJson parse_sorted_json(std::string_view bytes);

/// Returns indented text that ends in a newline.
[[nodiscard]] std::string format_json(const Json& value);

/// Checks that `object` is an object with all of `required` and nothing beyond `optional`.
void require_keys(const Json& object, std::initializer_list<std::string_view> required,
                  std::initializer_list<std::string_view> optional);

[[nodiscard]] std::string json_text(const Json& value, std::string_view what);
[[nodiscard]] bool json_flag(const Json& value, std::string_view what);
[[nodiscard]] int json_integer(const Json& value, std::string_view what, int min, int max);
/// Converts a JSON string, number or boolean to a setting's text form.
[[nodiscard]] std::string json_value(const Json& value, std::string_view what);
/// Applies `json_value` to each member of an object.
[[nodiscard]] SettingValues json_values(const Json& object, std::string_view what);
/// Returns the index of the value among `choices`.
[[nodiscard]] std::size_t json_choice(const Json& value, std::string_view what,
                                      std::span<const std::string_view> choices);

}  // namespace loam
