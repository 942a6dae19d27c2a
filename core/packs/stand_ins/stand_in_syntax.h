#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/packs/model/model_file.h"

// What the files of shapes and of block rules have in common. Their headers describe the formats. Every
// function throws Error for text that is malformed.

namespace loam::java {

using StatementWords = std::span<const std::string_view>;

/// Calls `visit` with the words of each statement, and adds the file and the line to any Error from it.
void for_each_statement(std::string_view path, std::string_view text,
                        const std::function<void(StatementWords)>& visit);

/// Evaluates a sum of products, such as `16-2*3`.
[[nodiscard]] float evaluate_sum(std::string_view text);
/// Evaluates sums that are separated by commas.
[[nodiscard]] std::vector<float> evaluate_sums(std::string_view text);

/// `stone` is a block's texture, `entity/bed/red` any other, and `#side` a reference to a variable.
[[nodiscard]] TextureVariable texture_variable_for(std::string_view value);

}  // namespace loam::java
