#pragma once

#include <optional>
#include <string>

#include "core/image/image.h"
#include "core/packs/stand_ins/texture_recipes.h"

namespace loam::java::drawing {

/// Runs the recipe for `name`, or returns nothing if `book` has none. Throws Error for a malformed layer.
[[nodiscard]] std::optional<Image> paint_recipe(const RecipeBook& book, const std::string& name);

}  // namespace loam::java::drawing
